package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Counting and ranking of explanations, conflicts and repairs. */
@DrawnThresholds
class FamiliesTest {
  private static final Options ALONE = Options.defaults().withThreads(1);

  /** Rules with cycles, nogoods and modules, which have many minimal sets; or any clauses. */
  private static AbductionProblem problem(Random random) {
    if (random.nextInt(4) == 0) {
      return RandomFormulas.abduction(random, 2 + random.nextInt(7), 9);
    }
    int variables = 4 + random.nextInt(8);
    boolean tree = random.nextBoolean();
    Formula.Builder builder = Formula.builder().variables(variables);
    int items = 5 + random.nextInt(6);
    for (int rule = 0; rule < items + random.nextInt(variables); rule++) {
      int head = rule < variables ? variables - rule : 1 + random.nextInt(variables);
      int[] clause = {head};
      for (int k = random.nextInt(3) + (rule < items ? -1 : 1); k > 0; k--) {
        int child = 2 * head + random.nextInt(2);
        int premise = tree && child <= variables ? child : 1 + random.nextInt(variables);
        clause = IntArrays.concat(clause, -premise);
      }
      if (rule < items) {
        builder.soft(random.nextInt(5), clause);
      } else {
        builder.hard(clause);
      }
    }
    for (int nogoods = random.nextInt(3); nogoods > 0; nogoods--) {
      builder.hard(random.ints(2 + random.nextInt(2), 1, variables + 1).map(v -> -v).toArray());
    }
    return AbductionProblem.of(
        builder.build(),
        random.ints(1 + random.nextInt(3), 1, 4).mapToObj(goal -> new int[] {goal}).toList());
  }

  /** The theory with the manifestations denied. */
  private static Formula denied(AbductionProblem problem) {
    return with(
        problem.formula(), problem.manifestations().stream().mapToInt(goal -> -goal[0]).toArray());
  }

  private static Formula with(Formula formula, int[]... hard) {
    Formula.Builder builder = Formula.builder().variables(formula.variables());
    formula.hardClauses().forEach(builder::hard);
    List.of(hard).forEach(builder::hard);
    for (Item item : formula.items()) {
      item.clauses().forEach(clause -> builder.group(item.number(), clause));
      builder.weight(item.number(), item.weight());
    }
    return builder.build();
  }

  private static Set<Integer> explanations(AbductionProblem problem) {
    return new BruteForce(problem.formula()).explanations(problem.manifestations());
  }

  private static Set<Integer> conflicts(Formula formula) {
    BruteForce truth = new BruteForce(formula);
    boolean[] consistent = truth.satisfiable(bits -> true);
    return truth.minimal(set -> !consistent[set]);
  }

  /** Sizes under their own number, and shares under the negative of the item's. */
  private static Map<Integer, BigInteger> figures(Set<Integer> sets) {
    Map<Integer, BigInteger> figures = new TreeMap<>();
    for (int set : sets) {
      figures.merge(Integer.bitCount(set), BigInteger.ONE, BigInteger::add);
      for (int item : IntArrays.filter(IntArrays.range(30), i -> (set >> i & 1) == 1)) {
        figures.merge(-item - 1, BigInteger.ONE, BigInteger::add);
      }
    }
    return figures;
  }

  private static Map<Integer, BigInteger> figures(Family<Item> family) {
    Map<Integer, BigInteger> figures = new TreeMap<>(family.sizes());
    family.shares().forEach((item, share) -> figures.put(-item.number(), share));
    return figures;
  }

  private static void assertCounts(Set<Integer> truth, Outcome<Family<Item>> outcome) {
    Family<Item> family = outcome.best().orElseThrow();
    assertEquals(Status.COMPLETE, outcome.status());
    assertTrue(family.isExact());
    assertEquals(BigInteger.valueOf(truth.size()), family.count());
    assertEquals(figures(truth), figures(family));
    assertEquals(truth.isEmpty(), outcome.reason().isPresent());
    List<Integer> numbers = family.shares().keySet().stream().map(Item::number).toList();
    assertEquals(numbers.stream().sorted().toList(), numbers);
  }

  @Property(tries = 3000, seed = "1")
  void countsAgreeWithBruteForce(@ForAll long seed) {
    AbductionProblem problem = problem(new Random(seed));
    Options options = ALONE.withVerify(seed % 4 == 0);
    assertCounts(explanations(problem), Abduction.count(problem, options));
    Formula formula = denied(problem);
    assertCounts(conflicts(formula), Mus.count(formula, options));
    assertCounts(new BruteForce(formula).repairs(), Mcs.count(formula, options));
  }

  @Property(tries = 1500, seed = "2")
  void aCountThatIsStoppedIsALowerBound(@ForAll long seed) {
    Random random = new Random(seed);
    AbductionProblem problem = problem(random);
    Formula formula = denied(problem);
    assertBounds(explanations(problem), random, options -> Abduction.count(problem, options));
    assertBounds(conflicts(formula), random, options -> Mus.count(formula, options));
    assertBounds(new BruteForce(formula).repairs(), random, options -> Mcs.count(formula, options));
  }

  private static void assertBounds(
      Set<Integer> truth, Random random, Function<Options, Outcome<Family<Item>>> count) {
    AtomicInteger looks = new AtomicInteger(random.nextInt(1 << random.nextInt(9)));
    Outcome<Family<Item>> outcome =
        count.apply(ALONE.withBudget(Budget.unlimited().until(() -> looks.decrementAndGet() < 0)));
    Family<Item> family = outcome.best().orElseThrow();
    Map<Integer, BigInteger> all = figures(truth);
    assertEquals(family.isExact() ? Status.COMPLETE : Status.OUT_OF_TIME, outcome.status());
    assertTrue(!family.isExact() || all.equals(figures(family)));
    figures(family)
        .forEach((key, n) -> assertTrue(n.compareTo(all.getOrDefault(key, BigInteger.ZERO)) <= 0));
  }

  @Property(tries = 2500, seed = "3")
  void listingsHaveEachSetOnceAndRankByCost(@ForAll long seed) {
    AbductionProblem problem = problem(new Random(seed));
    List<Integer> truth = List.copyOf(explanations(problem));
    List<Explanation> ranked = new ArrayList<>();
    assertEquals(Status.COMPLETE, Abduction.byCost(problem, ALONE, ranked::add).status());
    assertEquals(truth, masks(ranked));
    List<BigDecimal> costs = ranked.stream().map(Explanation::cost).toList();
    assertEquals(costs.stream().sorted().toList(), costs);

    List<Explanation> all = new ArrayList<>();
    Abduction.all(problem, ALONE, all::add);
    assertEquals(truth, masks(all));
    Formula formula = denied(problem);
    List<Integer> conflicts = new ArrayList<>();
    Mus.all(formula, ALONE, set -> conflicts.add(BruteForce.mask(set.members())));
    assertEquals(List.copyOf(conflicts(formula)), conflicts.stream().sorted().toList());
  }

  private static List<Integer> masks(List<Explanation> found) {
    return found.stream().map(one -> BruteForce.mask(one.hypotheses())).sorted().toList();
  }

  @Property(tries = 500, seed = "4")
  void inputsActAsPartOfTheTheory(@ForAll long seed) {
    Random random = new Random(seed);
    AbductionProblem problem = problem(random);
    int input = RandomFormulas.literal(random, problem.formula().variables());
    BruteForce truth = new BruteForce(with(problem.formula(), new int[] {input}));
    Set<Integer> sets = truth.explanations(problem.manifestations());
    AbductionProblem given = problem.withInputs(input);
    Options options = ALONE.withVerify(true);
    assertCounts(sets, Abduction.count(given, options));
    for (Abduction.Algorithm algorithm :
        List.of(Abduction.Algorithm.AUTO, Abduction.Algorithm.HYPER)) {
      assertEquals(
          truth.leastCost(sets),
          Abduction.cheapest(given, algorithm, options)
              .best()
              .map(e -> e.cost().stripTrailingZeros()));
    }
  }

  /** Each train is lost by a or by b. Where they are tied, no two neighbours are both lost by a. */
  private static AbductionProblem trains(int count, boolean tied) {
    AbductionProblem.Builder builder = AbductionProblem.builder().observe("all");
    List<String> lost = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lost.add("lost" + i);
      builder.hypothesis(1, "a" + i).rule(List.of("a" + i), "lost" + i);
      builder.hypothesis(2, "b" + i).rule(List.of("b" + i), "lost" + i);
      if (tied && i > 0) {
        builder.forbid("a" + (i - 1), "a" + i);
      }
    }
    return builder.rule(lost, "all").build();
  }

  @Test
  void countsWhatCannotBeListed() {
    Family<Item> free = Abduction.count(trains(100, false), ALONE).best().orElseThrow();
    assertEquals(Map.of(100, BigInteger.TWO.pow(100)), free.sizes());
    assertEquals(Set.of(BigInteger.TWO.pow(99)), Set.copyOf(free.shares().values()));
    // The 82nd Fibonacci number.
    assertEquals(
        new BigInteger("61305790721611591"),
        Abduction.count(trains(80, true), ALONE).best().orElseThrow().count());
    Formula denied = denied(trains(100, false));
    assertEquals(free.count(), Mus.count(denied, ALONE).best().orElseThrow().count());
    assertEquals(
        Map.of(2, BigInteger.valueOf(100)), Mcs.count(denied, ALONE).best().orElseThrow().sizes());
  }

  @Test
  void listsTheFirstOfVeryMany() {
    Options few = ALONE.withMaxResults(500).withVerify(true);
    for (boolean tied : new boolean[] {false, true}) {
      Set<List<String>> found = new HashSet<>();
      Abduction.all(trains(60, tied), few, one -> found.add(one.names()));
      assertEquals(500, found.size());
    }
    assertEquals(500, Mus.all(denied(trains(60, false)), few, one -> {}).count());
    List<Integer> costs = new ArrayList<>();
    Abduction.byCost(trains(60, true), few, one -> costs.add(one.cost().intValueExact()));
    // Thirty times a can be placed in 31 ways.
    assertEquals(List.of(90, 90, 91), List.of(costs.get(0), costs.get(30), costs.get(31)));
  }

  /**
   * Two rails with a switch of four ways between each pair of stages: one module, with long sets.
   */
  @Test
  void longExplanationsNeedNoSampling() {
    AbductionProblem.Builder builder = AbductionProblem.builder().clause("a0").clause("b0");
    for (int stage = 0; stage < 1000; stage++) {
      for (String way : List.of("aa", "ab", "ba", "bb")) {
        builder.hypothesis(1, way + stage);
        builder.rule(
            List.of(way + stage, way.substring(0, 1) + stage), way.substring(1) + (stage + 1));
      }
    }
    AbductionProblem problem = builder.observe("a1000").build();
    Outcome<Family<Item>> counted = Abduction.count(problem, ALONE);
    assertEquals(Map.of(1000, BigInteger.TWO.pow(1000)), counted.best().orElseThrow().sizes());
    assertFalse(counted.statistics().containsKey("regions"));
    assertEquals(200, Abduction.all(problem, ALONE.withMaxResults(200), one -> {}).count());
  }

  @Test
  void countsOnAnyOracle() {
    Constraints<Integer> loads =
        Constraints.ofPredicate(
            List.of(1, 2, 3, 4), some -> some.stream().mapToInt(i -> i).sum() < 6);
    Family<Integer> conflicts = Mus.count(loads, ALONE).best().orElseThrow();
    assertEquals(Map.of(2, BigInteger.TWO, 3, BigInteger.ONE), conflicts.sizes());
    assertEquals(BigInteger.ONE, conflicts.shares().get(1));
    // Any two of them hit those three, but for 1 with 2 or with 3.
    assertEquals(
        Map.of(2, BigInteger.valueOf(4)), Mcs.count(loads, ALONE).best().orElseThrow().sizes());
  }

  @Test
  void ranksByProbability() {
    AbductionProblem problem =
        AbductionProblem.builder()
            .hypothesisWithProbability(new BigDecimal("1e-4"), "pipe")
            .hypothesisWithProbability(new BigDecimal("0.02"), "pump")
            .hypothesisWithProbability(new BigDecimal("0.03"), "spare")
            .rule(List.of("pipe"), "dry")
            .rule(List.of("pump", "spare"), "dry")
            .observe("dry")
            .build();
    List<Explanation> ranked = new ArrayList<>();
    Abduction.byCost(problem, ALONE, ranked::add);
    assertEquals(
        List.of(new BigDecimal("0.0006"), new BigDecimal("0.0001")),
        ranked.stream().map(one -> one.probability().orElseThrow()).toList());
    assertEquals(BigDecimal.valueOf(4), ranked.get(1).cost());
    assertFalse(
        Abduction.cheapest(trains(1, false), ALONE).best().orElseThrow().probability().isPresent());
    for (String wrong : List.of("0", "1.5", "-0.1", "1e-999")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> AbductionProblem.builder().hypothesisWithProbability(new BigDecimal(wrong), "x"));
    }
  }
}
