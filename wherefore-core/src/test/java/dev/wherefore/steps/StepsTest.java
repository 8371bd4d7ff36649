package dev.wherefore.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class StepsTest {
  private static final int VARIABLES = 5;

  @Property(tries = 500, seed = "61")
  void everyStepIsSoundAndCheapestAndTheyEndAtAllThatFollows(
      @ForAll long seed, @ForAll Steps.Algorithm algorithm) {
    replay(new Random(seed), algorithm, false, 0);
  }

  @Property(tries = 200, seed = "62")
  void aStepThatIsOutOfTimeIsMinimal(@ForAll long seed) {
    replay(new Random(seed), Steps.Algorithm.AUTO, true, 0);
  }

  /** Idle constraints make the rest a small part, which is then searched by neighbourhoods. */
  @Property(tries = 600, seed = "65")
  void stepsInASmallPartOfAFormulaAreCheapest(@ForAll long seed) {
    Random random = new Random(seed);
    replay(random, Steps.Algorithm.AUTO, false, 30 + random.nextInt(200));
  }

  private static Formula padded(Formula formula, int idle) {
    Formula.Builder builder = Formula.builder().variables(20);
    formula.hardClauses().forEach(builder::hard);
    for (Item item : formula.items()) {
      item.clauses().forEach(clause -> builder.group(item.number(), clause));
      builder.weight(item.number(), item.weight());
    }
    int free = builder.newVariable();
    IntStream.range(0, idle).forEach(unused -> builder.soft(1_000_000, free, -free));
    return builder.build();
  }

  @Test
  void workOnSparseRulesIsLinear() {
    Map<String, IntFunction<int[]>> shapes =
        Map.of(
            "chain", head -> new int[] {1 - head, head},
            "star", head -> new int[] {-1, head},
            "tree", head -> new int[] {-(head / 2), head},
            "ladder", head -> new int[] {1 - head, -Math.max(1, head - 2), head});
    shapes.forEach(
        (name, rule) -> {
          long small = oracleCalls(rule, 500);
          long large = oracleCalls(rule, 2000);
          assertTrue(large < 4.5 * small && large < 100 * 2000, name + ": " + small + ", " + large);
        });
  }

  private static long oracleCalls(IntFunction<int[]> rule, int rules) {
    Formula.Builder builder = Formula.builder();
    IntStream.rangeClosed(2, rules + 1).forEach(head -> builder.soft(1, rule.apply(head)));
    Outcome<Step> outcome =
        Steps.explain(StepProblem.of(builder.build(), 1), Options.defaults(), step -> {});
    assertEquals(rules, outcome.count());
    return outcome.statistics().get("SAT calls");
  }

  /** Long derivations, in which a bound must outlive several steps. */
  @Property(tries = 300, seed = "64")
  void stepsStayCheapestAsFactsPileUp(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 8;
    Formula.Builder builder = Formula.builder();
    for (int head = 2; head <= variables; head++) {
      for (int rule = random.nextInt(2); rule < 2; rule++) {
        int[] body = random.ints(1 + random.nextInt(2), 1 - head, 0).distinct().toArray();
        builder.soft(1 + random.nextInt(4), IntArrays.concat(body, head));
      }
    }
    Formula formula = builder.build();
    List<Integer> known = new ArrayList<>(List.of(1));
    for (Step step :
        explain(StepProblem.of(padded(formula, random.nextInt(300)), 1), Steps.Algorithm.AUTO)) {
      assertEquals(cheapestRule(formula, known), step.cost().intValueExact());
      known.addAll(step.derived());
    }
    assertEquals(variables, known.size());
  }

  /** A step over definite rules holds one with a known body and a new head, which suffices. */
  private static int cheapestRule(Formula formula, List<Integer> known) {
    int cheapest = Integer.MAX_VALUE;
    for (Item item : formula.items()) {
      int[] rule = item.clauses().get(0);
      if (!IntArrays.any(rule, literal -> known.contains(Math.abs(literal)) == (literal > 0))) {
        cheapest = Math.min(cheapest, item.weight().intValueExact() + rule.length - 1);
      }
    }
    return cheapest;
  }

  private static void replay(Random random, Steps.Algorithm algorithm, boolean hurried, int idle) {
    Formula formula =
        RandomFormulas.formula(random, VARIABLES, random.nextInt(6), 1 + random.nextInt(6), false);
    int[] given = RandomFormulas.clause(random, VARIABLES, random.nextInt(3), false);
    IntFunction<BigDecimal> factWeight =
        random.nextBoolean()
            ? fact -> BigDecimal.ONE
            : fact -> BigDecimal.valueOf(Math.floorMod(fact, 3));
    StepProblem problem =
        StepProblem.of(idle == 0 ? formula : padded(formula, idle), given)
            .withFactWeights(factWeight);
    List<Step> steps =
        explain(hurried ? problem.withStepTimeLimit(Duration.ZERO) : problem, algorithm);
    List<Integer> known = new ArrayList<>(problem.given());
    for (Step step : steps) {
      assertTrue(known.containsAll(step.facts()));
      List<Integer> derived = step.isContradiction() ? List.of(0) : step.derived();
      assertEquals(derived, news(formula, step.constraints(), step.facts(), known));
      assertEquals(!hurried, step.isCheapest());
      int members = step.constraints().size() + step.facts().size();
      for (int i = 0; i < members; i++) {
        assertEquals(
            List.of(),
            news(
                formula,
                pick(step.constraints(), ~(1 << i)),
                pick(step.facts(), ~(1 << i) >> step.constraints().size()),
                known));
      }
      assertEquals(0, step.cost().compareTo(cost(step.constraints(), step.facts(), factWeight)));
      for (int set = 0; !hurried && set < 1 << (formula.items().size() + known.size()); set++) {
        List<Item> items = pick(formula.items(), set);
        List<Integer> facts = pick(known, set >> formula.items().size());
        if (cost(items, facts, factWeight).compareTo(step.cost()) < 0) {
          assertEquals(List.of(), news(formula, items, facts, known));
        }
      }
      known.addAll(step.derived());
    }
    if (steps.isEmpty() || !steps.get(steps.size() - 1).isContradiction()) {
      assertEquals(List.of(), news(formula, formula.items(), known, known));
    }
  }

  @Property(tries = 300, seed = "63")
  void aGoalKeepsExactlyTheStepsThatItNeeds(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomFormulas.formula(random, VARIABLES, 4, 5, true);
    int goal = RandomFormulas.literal(random, VARIABLES);
    List<Step> steps = explain(StepProblem.of(formula).withGoal(goal), Steps.Algorithm.AUTO);
    List<Integer> all = news(formula, formula.items(), List.of(), List.of());
    assertEquals(all.contains(goal) || all.contains(0), !steps.isEmpty());
    List<Integer> known = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      assertTrue(known.containsAll(step.facts()));
      known.addAll(step.derived());
      boolean usedLater =
          steps.stream()
              .skip(i + 1)
              .anyMatch(later -> !Collections.disjoint(later.facts(), step.derived()));
      assertTrue(
          i == steps.size() - 1 ? step.isContradiction() || known.contains(goal) : usedLater);
    }
  }

  @Test
  void theCallersWeightsDecide() {
    Formula formula = Formula.builder().soft(1, 1).soft(5, 2).build();
    StepProblem problem =
        StepProblem.of(formula).withWeights(item -> BigDecimal.valueOf(10 - item.number()));
    assertEquals(List.of(2), explain(problem, Steps.Algorithm.AUTO).get(0).derived());
    assertThrows(
        IllegalArgumentException.class,
        () ->
            explain(
                problem
                    .withFactWeights(BigDecimal::valueOf)
                    .withWeights(item -> BigDecimal.ONE.negate()),
                Steps.Algorithm.AUTO));
  }

  private static List<Step> explain(StepProblem problem, Steps.Algorithm algorithm) {
    List<Step> steps = new ArrayList<>();
    assertEquals(
        Status.COMPLETE,
        Steps.explain(problem, algorithm, Options.defaults().withVerify(true), steps::add)
            .status());
    return steps;
  }

  private static <T> List<T> pick(List<T> all, int set) {
    return IntStream.range(0, all.size())
        .filter(i -> (set >> i & 1) == 1)
        .mapToObj(all::get)
        .toList();
  }

  private static BigDecimal cost(
      List<Item> items, List<Integer> facts, IntFunction<BigDecimal> factWeight) {
    return Stream.concat(items.stream().map(Item::weight), facts.stream().map(factWeight::apply))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the new facts that follow, or 0 for a contradiction. */
  private static List<Integer> news(
      Formula formula, List<Item> items, List<Integer> facts, List<Integer> known) {
    List<int[]> clauses = new ArrayList<>(formula.hardClauses());
    items.forEach(item -> clauses.addAll(item.clauses()));
    facts.forEach(fact -> clauses.add(new int[] {fact}));
    int[] models = BruteForce.models(VARIABLES, clauses);
    if (models.length == 0) {
      return List.of(0);
    }
    return IntStream.rangeClosed(1, VARIABLES)
        .filter(variable -> !known.contains(variable) && !known.contains(-variable))
        .flatMap(variable -> IntStream.of(variable, -variable))
        .filter(
            literal ->
                Arrays.stream(models)
                    .allMatch(bits -> BruteForce.satisfies(bits, List.of(new int[] {literal}))))
        .boxed()
        .toList();
  }
}
