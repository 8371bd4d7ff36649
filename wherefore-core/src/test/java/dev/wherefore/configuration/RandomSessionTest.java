package dev.wherefore.configuration;

import static dev.wherefore.testing.TruthTable.meet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.TruthTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random calls on one session, with every answer compared with a truth table after every step. */
@DrawnThresholds
class RandomSessionTest {
  private static final int VARIABLES = 7;
  private static final TruthTable TABLE = new TruthTable(VARIABLES);
  private static final Options ONE = Options.defaults().withThreads(1);

  /** What the session should hold: weights by literal, and the rows of each added constraint. */
  private record State(Map<Integer, Integer> choices, Map<Item, BitSet> added) {
    State copy() {
      return new State(new LinkedHashMap<>(choices), new LinkedHashMap<>(added));
    }
  }

  private record Condition(String text, IntPredicate meaning) {}

  private Random random;
  private Session session;
  private State state;
  private BitSet hard;
  private Map<Item, BitSet> items;

  @Property(tries = 60, seed = "19")
  void everyAnswerIsRight(@ForAll long seed) {
    random = new Random(seed);
    Formula.Builder builder = Formula.builder().variables(VARIABLES);
    builder.hard(RandomFormulas.clause(random, VARIABLES, 3, false));
    for (int item = 1; item <= 6; item++) {
      do {
        builder.group(item, RandomFormulas.clause(random, VARIABLES, 2, false));
      } while (random.nextInt(3) == 0);
      builder.weight(item, BigDecimal.valueOf(random.nextInt(4)));
    }
    Formula model = builder.build();
    hard = TABLE.of(model.hardClauses());
    items = new LinkedHashMap<>();
    model.items().forEach(item -> items.put(item, TABLE.of(item.clauses())));
    session = Session.of(model);
    state = new State(new LinkedHashMap<>(), new LinkedHashMap<>());
    List<Map.Entry<Snapshot, State>> saved = new ArrayList<>();
    for (int step = 0; step < 25; step++) {
      saved.add(Map.entry(session.save(), state.copy()));
      change(saved);
      if (random.nextInt(4) == 0) {
        stopHalfway();
      }
      // Some changes pile up before the next question.
      if (random.nextInt(5) > 0) {
        checkForced();
      }
      checkReason(1 + random.nextInt(VARIABLES), random.nextBoolean());
      checkRepairs(RandomFormulas.literal(random, VARIABLES));
    }
  }

  private static String name(int literal) {
    return "x" + Math.abs(literal);
  }

  private static int literal(Choice choice) {
    return Integer.parseInt(choice.name().substring(1)) * (choice.value() ? 1 : -1);
  }

  private void change(List<Map.Entry<Snapshot, State>> saved) {
    int literal = RandomFormulas.literal(random, VARIABLES);
    int kind = random.nextInt(12);
    if (kind < 9) {
      boolean had = state.choices.keySet().removeAll(Set.of(literal, -literal));
      if (kind < 5) {
        state.choices.put(literal, random.nextInt(4));
        session.choose(name(literal), literal > 0, BigDecimal.valueOf(state.choices.get(literal)));
      } else {
        assertEquals(had, session.retract(name(literal)));
      }
    } else if (kind == 9 && state.added.size() < 2) {
      Condition condition = condition(3);
      state.added.put(session.add("mine", condition.text), TABLE.where(condition.meaning));
    } else {
      Map.Entry<Snapshot, State> earlier = saved.get(random.nextInt(saved.size()));
      session.restore(earlier.getKey());
      state = earlier.getValue().copy();
    }
  }

  private Condition condition(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      int literal = RandomFormulas.literal(random, VARIABLES);
      return new Condition((literal < 0 ? "not " : "") + name(literal), TABLE.of(literal)::get);
    }
    Condition left = condition(depth - 1);
    Condition right = condition(depth - 1);
    int kind = random.nextInt(4);
    IntPredicate a = left.meaning;
    IntPredicate b = right.meaning;
    IntPredicate same = row -> a.test(row) == b.test(row);
    List<String> signs =
        random.nextBoolean()
            ? List.of("&", "|", "=>", "<=>")
            : List.of(" and ", " or ", " implies ", " iff ");
    return new Condition(
        "(" + left.text + signs.get(kind) + right.text + ")",
        List.of(a.and(b), a.or(b), a.negate().or(b), same).get(kind));
  }

  private BitSet solutions(Collection<Integer> literals) {
    BitSet rows = meet(meet(hard, items.values()), state.added.values());
    return meet(rows, literals.stream().map(TABLE::of).toList());
  }

  private List<String> forced(int sign) {
    BitSet rows = solutions(state.choices.keySet());
    return IntStream.rangeClosed(1, VARIABLES)
        .filter(variable -> !rows.intersects(TABLE.of(-sign * variable)))
        .mapToObj(RandomSessionTest::name)
        .toList();
  }

  private void stopHalfway() {
    AtomicInteger polls = new AtomicInteger(random.nextInt(8));
    Options brief = ONE.withBudget(Budget.unlimited().until(() -> polls.decrementAndGet() < 0));
    switch (random.nextInt(3)) {
      case 0 -> session.cheapestWhy(name(1), brief);
      case 1 -> session.cheapestRepair(name(1), true, brief);
      default ->
          session
              .forced(brief)
              .best()
              .ifPresent(
                  some ->
                      assertTrue(
                          forced(1).containsAll(some.trueNames())
                              && forced(-1).containsAll(some.falseNames())));
    }
  }

  private void checkForced() {
    Outcome<Forced> outcome = session.forced(ONE.withVerify(random.nextInt(10) == 0));
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(
        solutions(state.choices.keySet()).isEmpty()
            ? Optional.empty()
            : Optional.of(List.of(forced(1), forced(-1))),
        outcome.best().map(found -> List.of(found.trueNames(), found.falseNames())));
  }

  private void checkReason(int variable, boolean cheapest) {
    String name = name(variable);
    Options options = ONE.withVerify(true);
    Outcome<Reason> outcome =
        cheapest ? session.cheapestWhy(name, options) : session.why(name, options);
    boolean isTrue = forced(1).contains(name);
    boolean isFalse = forced(-1).contains(name);
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(isTrue || isFalse, outcome.best().isPresent());
    assertEquals(isTrue && isFalse, session.conflict(ONE).best().isPresent());
    if (outcome.best().isEmpty()) {
      return;
    }
    Reason reason = outcome.best().get();
    assertEquals(isTrue && isFalse ? Optional.empty() : Optional.of(isTrue), reason.value());
    BitSet against =
        isTrue && isFalse ? hard : meet(hard, List.of(TABLE.of(isTrue ? -variable : variable)));
    Map<Item, BitSet> constraints = new LinkedHashMap<>(items);
    constraints.putAll(state.added);
    List<BitSet> members = new ArrayList<>();
    reason.constraints().forEach(item -> members.add(constraints.get(item)));
    for (Choice choice : reason.choices()) {
      assertEquals(state.choices.get(literal(choice)), choice.weight().intValue());
      members.add(TABLE.of(literal(choice)));
    }
    TruthTable.assertMinimalCore(against, members);
    if (cheapest && !meet(hard, items.values()).isEmpty()) {
      List<BitSet> all = new ArrayList<>(constraints.values());
      List<Double> weights = new ArrayList<>();
      constraints.keySet().forEach(item -> weights.add(item.weight().doubleValue()));
      state.choices.keySet().forEach(literal -> all.add(TABLE.of(literal)));
      state.choices.values().forEach(weight -> weights.add((double) weight));
      assertEquals(TruthTable.cheapestCore(against, all, weights), reason.cost().doubleValue());
      assertEquals(0, reason.cost().compareTo(outcome.lowerBound()));
    }
  }

  private void checkRepairs(int wanted) {
    // Each solution with the wanted value gives up some choices; the repairs are the least of
    // those.
    Set<Set<Integer>> givenUp = new HashSet<>();
    for (int row : solutions(List.of(wanted)).stream().toArray()) {
      givenUp.add(
          state.choices.keySet().stream()
              .filter(literal -> (row >> (Math.abs(literal) - 1) & 1) == 1 != literal > 0)
              .collect(Collectors.toSet()));
    }
    Set<Set<Integer>> minimal = new HashSet<>(givenUp);
    minimal.removeIf(set -> givenUp.stream().anyMatch(s -> !s.equals(set) && set.containsAll(s)));
    List<Set<Integer>> found = new ArrayList<>();
    session.repairs(name(wanted), wanted > 0, ONE, repair -> found.add(literals(repair)));
    assertEquals(minimal, Set.copyOf(found));
    assertEquals(
        minimal.stream().map(this::cost).sorted().toList(),
        found.stream().map(this::cost).toList());
    Optional<Set<Integer>> best =
        session
            .cheapestRepair(name(wanted), wanted > 0, ONE)
            .best()
            .map(RandomSessionTest::literals);
    assertEquals(found.stream().findFirst().map(this::cost), best.map(this::cost));
    best.ifPresent(repair -> assertTrue(minimal.contains(repair)));
  }

  private static Set<Integer> literals(Subset<Choice> repair) {
    return repair.members().stream().map(RandomSessionTest::literal).collect(Collectors.toSet());
  }

  private int cost(Set<Integer> literals) {
    return literals.stream().mapToInt(state.choices::get).sum();
  }
}
