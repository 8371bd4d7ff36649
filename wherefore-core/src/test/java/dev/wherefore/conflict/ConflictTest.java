package dev.wherefore.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Mus.Algorithm;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.testing.Agreement;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@DrawnThresholds
class ConflictTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1).withVerify(true);

  /** A random formula, seen as clauses or through a predicate, with what brute force says of it. */
  private static final class Case {
    final Random random;
    final Formula formula;
    final Constraints<Item> constraints;
    final BruteForce truth;
    final boolean[] consistent;
    final Set<Integer> conflicts;

    Case(long seed, boolean horn) {
      random = new Random(seed);
      int variables = 1 + random.nextInt(7);
      int hard = random.nextInt(2 * variables);
      formula =
          RandomFormulas.formula(
              random, variables, hard, random.nextInt(11), horn || random.nextInt(4) == 0);
      truth = new BruteForce(formula);
      consistent = truth.satisfiable(bits -> true);
      conflicts = truth.minimal(set -> !consistent[set]);
      constraints =
          horn || random.nextInt(4) > 0
              ? Constraints.of(formula)
              : Constraints.ofPredicate(
                      formula.items(), items -> consistent[BruteForce.mask(items)])
                  .withWeights(Item::weight);
    }

    void checkOne(Set<Integer> expected, Outcome<Subset<Item>> outcome) {
      assertEquals(Status.COMPLETE, outcome.status());
      assertEquals(expected.isEmpty(), outcome.reason().isPresent());
      assertEquals(expected.isEmpty(), outcome.best().isEmpty());
      outcome
          .best()
          .ifPresent(best -> assertTrue(expected.contains(BruteForce.mask(best.members()))));
      assertTrue(
          truth.leastCost(expected).orElse(BigDecimal.ZERO).compareTo(outcome.lowerBound()) >= 0);
    }

    void checkCheapest(Set<Integer> expected, Function<Options, Outcome<Subset<Item>>> search) {
      Optional<BigDecimal> least = truth.leastCost(expected);
      Outcome<Subset<Item>> outcome = search.apply(Agreement.watched(OPTIONS, least));
      checkOne(expected, outcome);
      assertEquals(least, outcome.best().map(best -> best.cost().stripTrailingZeros()));
    }

    /** Returns the costs in the order in which they were listed. */
    List<BigDecimal> checkAll(
        Set<Integer> expected, Function<Consumer<Subset<Item>>, Outcome<Subset<Item>>> search) {
      List<Subset<Item>> listed = new ArrayList<>();
      checkOne(expected, search.apply(listed::add));
      assertEquals(
          List.copyOf(expected),
          listed.stream().map(set -> BruteForce.mask(set.members())).sorted().toList());
      return listed.stream().map(Subset::cost).toList();
    }
  }

  @Property(tries = 2000, seed = "1")
  void oneConflictAndOneRepairAreMinimal(@ForAll long seed) {
    Case given = new Case(seed, false);
    given.checkOne(given.conflicts, Mus.one(given.constraints, OPTIONS));
    given.checkOne(given.truth.repairs(), Mcs.one(given.constraints, OPTIONS));
  }

  @Property(tries = 500, seed = "2")
  void quickXplainAvoidsTheLastItems(@ForAll long seed) {
    Case given = new Case(seed, false);
    assertEquals(
        given.conflicts.stream().min(Comparator.naturalOrder()),
        Mus.one(given.constraints, Algorithm.QUICKXPLAIN, OPTIONS)
            .best()
            .map(b -> BruteForce.mask(b.members())));
  }

  @Property(tries = 2000, seed = "3")
  void listsEachConflictAndEachRepairOnce(@ForAll long seed) {
    Case given = new Case(seed, false);
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.MARCO)) {
      given.checkAll(given.conflicts, each -> Mus.all(given.constraints, algorithm, OPTIONS, each));
    }
    given.checkAll(given.truth.repairs(), each -> Mcs.all(given.constraints, OPTIONS, each));
  }

  @Property(tries = 2000, seed = "4")
  void listsEachHornConflictOnce(@ForAll long seed) {
    Case given = new Case(seed, true);
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.HGMUS)) {
      given.checkAll(given.conflicts, each -> Mus.all(given.constraints, algorithm, OPTIONS, each));
    }
  }

  /** Dense rules with cycles, too many for brute force, so that regions grow in several rounds. */
  @Property(tries = 150, seed = "8")
  void theHornDefaultAgreesWithHgmusOnLargerInput(@ForAll long seed) {
    Random random = new Random(seed);
    int atoms = 8 + random.nextInt(10);
    int axioms = 14 + random.nextInt(10);
    Formula.Builder builder = Formula.builder().hard(1).hard(-atoms);
    for (int rule = 0; rule < 4 * atoms; rule++) {
      IntList clause = IntList.of(1 + random.nextInt(atoms), -atoms - 1 - random.nextInt(axioms));
      random.ints(1 + random.nextInt(5) / 2, 1, atoms + 1).forEach(atom -> clause.add(-atom));
      builder.hard(clause.toArray());
    }
    IntStream.rangeClosed(1, axioms).forEach(axiom -> builder.soft(1, atoms + axiom));
    Constraints<Item> constraints = Constraints.of(builder.build());
    assertEquals(listed(constraints, Algorithm.HGMUS), listed(constraints, Algorithm.AUTO));
  }

  /** Beyond 128 items, several share a bit in the signatures of sets. */
  @Property(tries = 10, seed = "10")
  void theHornDefaultAgreesWithHgmusWhereSignaturesCollide(@ForAll long seed) {
    Random random = new Random(seed);
    int atoms = 6;
    int next = atoms;
    Formula.Builder builder = Formula.builder().hard(1).hard(-atoms);
    List<Integer> links = new ArrayList<>();
    for (int link = 0; link < 10; link++) {
      int[] parts = IntStream.rangeClosed(next + 1, next + 20).toArray();
      IntStream.of(parts).forEach(part -> builder.soft(1, part));
      next += 21;
      builder.hard(IntArrays.concat(IntArrays.negated(parts), next));
      links.add(next);
    }
    for (int rule = 0; rule < 18; rule++) {
      int head = 2 + rule % (atoms - 1);
      builder.hard(
          head, 1 - head, -1 - random.nextInt(head - 1), -links.get(random.nextInt(links.size())));
    }
    Formula formula = builder.build();
    Set<Set<Integer>> found = new HashSet<>();
    Consumer<Subset<Item>> asLinks =
        set ->
            assertTrue(
                found.add(
                    set.members().stream()
                        .map(i -> (i.number() - 1) / 20)
                        .collect(Collectors.toSet())));
    Mus.all(Constraints.of(formula), OPTIONS, asLinks);
    Constraints<Integer> whole =
        Constraints.ofClauses(
            IntStream.range(0, 10).boxed().toList(),
            link -> List.of(new int[] {links.get(link)}),
            formula.hardClauses());
    Set<Set<Integer>> expected = new HashSet<>();
    Mus.all(whole, Algorithm.HGMUS, OPTIONS, set -> expected.add(Set.copyOf(set.members())));
    assertEquals(expected, found);
  }

  /** Regions with so many repairs that MUS rotation gets its turns. */
  @Property(tries = 6, seed = "9")
  void theGeneralDefaultAgreesWithMarcoOnLargerInput(@ForAll long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = Formula.builder();
    int blocks = 7;
    for (int block = 0; block < blocks; block++) {
      int x = 3 * block + 1;
      builder.hard(x, x + 1, x + 2).soft(1, -x).soft(1, -x - 1).soft(1, -x - 2);
      builder.soft(1, -x, -((x + 2) % (3 * blocks) + 1), -1 - random.nextInt(3 * blocks));
    }
    builder.soft(1, 1 + random.nextInt(3 * blocks), 1 + random.nextInt(3 * blocks));
    Constraints<Item> constraints = Constraints.of(builder.build());
    assertEquals(listed(constraints, Algorithm.MARCO), listed(constraints, Algorithm.AUTO));
  }

  private static List<Integer> listed(Constraints<Item> constraints, Algorithm algorithm) {
    List<Integer> sets = new ArrayList<>();
    Outcome<Subset<Item>> outcome =
        Mus.all(
            constraints,
            algorithm,
            Options.defaults(),
            set -> sets.add(BruteForce.mask(set.members())));
    assertEquals(Status.COMPLETE, outcome.status());
    return sets.stream().sorted().toList();
  }

  @Property(tries = 1000, seed = "5")
  void findsTheCheapestConflictAndRepair(@ForAll long seed) {
    Case given = new Case(seed, false);
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.OMUS, Algorithm.OMUS_DELAYED)) {
      given.checkCheapest(
          given.conflicts, options -> Mus.cheapest(given.constraints, algorithm, options));
    }
    given.checkCheapest(given.truth.repairs(), options -> Mcs.cheapest(given.constraints, options));
  }

  @Property(tries = 700, seed = "6")
  void listsByRisingCost(@ForAll long seed, @ForAll boolean delayed) {
    Case given = new Case(seed, false);
    Algorithm algorithm = delayed ? Algorithm.OMUS_DELAYED : Algorithm.AUTO;
    for (List<BigDecimal> costs :
        List.of(
            given.checkAll(
                given.conflicts, each -> Mus.byCost(given.constraints, algorithm, OPTIONS, each)),
            given.checkAll(
                given.truth.repairs(), each -> Mcs.byCost(given.constraints, OPTIONS, each)))) {
      assertEquals(costs.stream().sorted().toList(), costs);
    }
  }

  @Property(tries = 400, seed = "7")
  void aSeriesIsRightForEverySelection(@ForAll long seed) {
    Case given = new Case(seed, false);
    CheapestMusSeries<Item> series =
        new CheapestMusSeries<>(given.constraints, Algorithm.OMUS_DELAYED);
    for (int call = 0; call < 5; call++) {
      int left = given.random.ints(2).reduce(-1, (a, b) -> a & b);
      given.checkCheapest(
          given.conflicts.stream().filter(set -> (set & left) == 0).collect(Collectors.toSet()),
          options ->
              series.cheapest(item -> (BruteForce.mask(List.of(item)) & left) == 0, options));
    }
  }

  @Test
  void aSeriesReusesWhatItHasSeen() {
    CheapestMusSeries<Item> series =
        new CheapestMusSeries<>(Constraints.of(pairs(4)), Algorithm.OMUS);
    long first = series.cheapest(item -> true, OPTIONS).statistics().get("iterations");
    long second = series.cheapest(item -> true, OPTIONS).statistics().get("iterations");
    assertTrue(2 * second < first, second + " after " + first);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "MARCO"})
  void separateConflictsDoNotMultiply(Algorithm algorithm) {
    Constraints<Item> constraints = Constraints.of(pairs(40));
    assertEquals(40, Mus.all(constraints, algorithm, OPTIONS, set -> {}).count());
    assertEquals(40, Mus.byCost(constraints, OPTIONS, set -> {}).count());
    assertEquals(BigDecimal.valueOf(40), Mcs.cheapest(constraints, OPTIONS).lowerBound());
  }

  /** Returns separate conflicts of two items each, which are not Horn. */
  private static Formula pairs(int count) {
    Formula.Builder builder = Formula.builder();
    for (int x = 1; x < 2 * count; x += 2) {
      builder.hard(x, x + 1).soft(1, -x).soft(1, -x - 1);
    }
    return builder.build();
  }

  @Test
  void rotationProvesAChainMinimalWithAFewCalls() {
    Formula.Builder builder = Formula.builder().soft(1, 1, 2).soft(1, -1).soft(1, -5000);
    IntStream.range(2, 5000).forEach(x -> builder.soft(1, -x, x + 1));
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(builder.build()), Options.defaults());
    assertEquals(5001, outcome.best().orElseThrow().members().size());
    assertTrue(outcome.statistics().get("SAT calls") < 5);
  }

  @Test
  void takesAndReturnsTheCallersOwnObjects() {
    Map<String, List<int[]>> rules =
        Map.of("on", List.of(new int[] {1}), "off", List.of(new int[] {-2}), "idle", List.of());
    Constraints<String> constraints =
        Constraints.ofClauses(List.of("on", "idle", "off"), rules::get, List.of(new int[] {-1, 2}))
            .withWeights(name -> BigDecimal.valueOf(name.length()));
    assertEquals(
        List.of("on", "off"), Mus.one(constraints, OPTIONS).best().orElseThrow().members());
    assertEquals(List.of("on"), Mcs.cheapest(constraints, OPTIONS).best().orElseThrow().members());
  }

  @Test
  void verifyingRejectsWhatIsNoConflictOrNotMinimal() {
    Constraints<Item> constraints = Constraints.of(pairs(2));
    for (int[] wrong : new int[][] {{0}, {0, 1, 2}}) {

      assertThrows(
          VerificationException.class,
          () -> constraints.conflicts(OPTIONS).any((context, each) -> each.accept(wrong)));
    }
  }
}
