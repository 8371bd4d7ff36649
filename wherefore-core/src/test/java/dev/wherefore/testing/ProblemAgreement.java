package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.reduction.Problem;
import dev.wherefore.reduction.Solution;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each reduction against all subsets, on a seeded small input. */
public final class ProblemAgreement {
  private final Random random;
  private final MaxSat.Algorithm algorithm;
  private final int size;
  private final List<BigDecimal> weights;

  private ProblemAgreement(long seed, MaxSat.Algorithm algorithm) {
    random = new Random(seed);
    this.algorithm = algorithm;
    size = 1 + random.nextInt(9);
    weights = numbers(size, 0);
  }

  public static void check(long seed, MaxSat.Algorithm algorithm) {
    ProblemAgreement agreement = new ProblemAgreement(seed, algorithm);
    agreement.graphs();
    agreement.sets();
    agreement.coalitions();
    agreement.decisions();
  }

  private List<BigDecimal> numbers(int count, int least) {
    int scale = random.nextInt(3);
    return random
        .ints(count, least, 2 + random.nextInt(40))
        .mapToObj(units -> BigDecimal.valueOf(units, scale))
        .toList();
  }

  private List<int[]> sets(int count, IntSupplier length, int elements) {
    return Stream.generate(() -> random.ints(length.getAsInt(), 1, elements + 1).toArray())
        .limit(count)
        .toList();
  }

  private static int mask(int... members) {
    return IntStream.of(members).map(member -> 1 << (member - 1)).reduce(0, (a, b) -> a | b);
  }

  private IntStream members(int mask) {
    return IntStream.range(0, size).filter(i -> (mask >> i & 1) == 1);
  }

  private BigDecimal sum(List<BigDecimal> numbers, int mask) {
    return members(mask).mapToObj(numbers::get).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void graphs() {
    List<int[]> edges = sets(random.nextInt(size * size / 2 + 2), () -> 2, size);
    List<Integer> masks = edges.stream().map(ProblemAgreement::mask).toList();
    IntUnaryOperator around =
        vertex ->
            masks.stream()
                .filter(edge -> (edge >> vertex & 1) == 1)
                .reduce(1 << vertex, (a, b) -> a | b);
    agree(
        Problem.vertexCover(weights, edges),
        true,
        set -> masks.stream().allMatch(edge -> (edge & set) != 0));
    agree(
        Problem.independentSet(weights, edges),
        false,
        set -> masks.stream().allMatch(edge -> (edge & ~set) != 0));
    agree(
        Problem.clique(weights, edges),
        false,
        set -> members(set).allMatch(vertex -> (set & ~around.applyAsInt(vertex)) == 0));
    agree(
        Problem.dominatingSet(weights, edges),
        true,
        set -> members(-1).allMatch(vertex -> (set & around.applyAsInt(vertex)) != 0));
  }

  private void sets() {
    List<int[]> sets = sets(size, () -> random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(4), size);
    IntUnaryOperator union =
        set -> members(set).map(i -> mask(sets.get(i))).reduce(0, (a, b) -> a | b);
    agree(
        Problem.hittingSet(weights, sets),
        true,
        set -> sets.stream().allMatch(one -> (mask(one) & set) != 0));
    agree(
        Problem.setCover(weights, sets, size),
        true,
        set -> Integer.bitCount(union.applyAsInt(set)) == size);
    agree(
        Problem.setPacking(weights, sets),
        false,
        set ->
            members(set).map(i -> Integer.bitCount(mask(sets.get(i)))).sum()
                == Integer.bitCount(union.applyAsInt(set)));
    List<BigDecimal> sizes = numbers(size, 0);
    BigDecimal capacity = sum(sizes, random.nextInt(1 << size));
    agree(
        Problem.knapsack(weights, sizes, capacity),
        false,
        set -> sum(sizes, set).compareTo(capacity) <= 0);
  }

  private void agree(Problem problem, boolean least, IntPredicate legal) {
    Comparator<BigDecimal> order = least ? Comparator.naturalOrder() : Comparator.reverseOrder();
    Optional<BigDecimal> best =
        IntStream.range(0, 1 << size).filter(legal).mapToObj(set -> sum(weights, set)).min(order);
    Optional<Solution> found = solve(problem);
    assertEquals(best.map(Decimals::plain), found.map(Solution::value));
    found.ifPresent(
        solution ->
            assertTrue(legal.test(mask(solution.members().stream().mapToInt(i -> i).toArray()))));
  }

  private Optional<Solution> solve(Problem problem) {
    assertTrue(new Instance(problem.formula(), List.of()).isHorn());
    Outcome<Solution> outcome = problem.solve(algorithm, Options.defaults().withThreads(1));
    assertEquals(Status.COMPLETE, outcome.status());
    return outcome.best();
  }

  private void coalitions() {
    List<BigDecimal> values = numbers(size, -20);
    List<int[]> rules = sets(size, () -> 1 + random.nextInt(4), 4);
    rules.forEach(
        rule -> Arrays.setAll(rule, i -> i > 0 && random.nextInt(3) == 0 ? -rule[i] : rule[i]));
    // Two bits of a partition hold the coalition of each agent.
    Optional<BigDecimal> best =
        IntStream.range(0, 256)
            .mapToObj(
                partition -> {
                  IntUnaryOperator of = agent -> partition >> (2 * Math.abs(agent) - 2) & 3;
                  return members(-1)
                      .filter(
                          i ->
                              IntStream.of(rules.get(i))
                                  .allMatch(
                                      agent ->
                                          (of.applyAsInt(agent) == of.applyAsInt(rules.get(i)[0]))
                                              == (agent > 0)))
                      .mapToObj(values::get)
                      .reduce(BigDecimal.ZERO, BigDecimal::add);
                })
            .max(Comparator.naturalOrder());
    assertEquals(
        best.map(Decimals::plain),
        solve(Problem.coalitions(values, rules, List.of("a", "b", "c", "d"))).map(Solution::value));
  }

  private void decisions() {
    Formula formula = RandomFormulas.formula(random, 7, random.nextInt(25), 0, false);
    int[] models = BruteForce.models(7, formula.hardClauses());
    assertEquals(models.length > 0, solve(Problem.sat(formula)).isPresent());
    assertEquals(
        IntArrays.any(
            models, bits -> Integer.bitCount(bits & 7) == 1 && Integer.bitCount(bits & 56) == 1),
        solve(Problem.csp(formula, List.of(new int[] {1, 2, 3}, new int[] {4, 5, 6}))).isPresent());
    int pigeons = 1 + random.nextInt(4);
    int holes = 1 + random.nextInt(4);
    assertEquals(pigeons <= holes, solve(Problem.pigeonhole(pigeons, holes)).isPresent());
  }
}
