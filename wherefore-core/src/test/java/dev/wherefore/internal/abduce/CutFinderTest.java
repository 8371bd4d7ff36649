package dev.wherefore.internal.abduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.Thresholds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class CutFinderTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Test
  void everyExplanationHitsEveryCut() {
    Thresholds.with(Map.of(Threshold.CUTS_BEFORE_REVIEW, 1), CutFinderTest::checkCuts);
  }

  private static void checkCuts() {
    long detours = 0;
    long encodings = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      AbductionProblem problem =
          seed % 3 == 0 ? RandomFormulas.abduction(random, 8, 10) : dependencies(random);
      Task task =
          new Task(
              FormulaSystem.of(problem.formula())
                  .observing(problem.manifestations())
                  .clauses(Budget.unlimited()));
      Context context = new Context(ONE_THREAD);
      Theory observed = new Theory(task, context, task.manifestations);
      if (!observed.allows(new int[0])) {
        continue;
      }
      Theory theory = new Theory(task, context);
      Forced forced = new Forced(task, theory, observed);
      CutFinder finder =
          seed % 4 == 0
              ? new LocalCuts(task, forced, new Residuals(observed.oracle()), context)
              : new RefinedCuts(task, forced, theory, observed, context);
      Set<Integer> truth = new BruteForce(problem.formula()).explanations(problem.manifestations());
      for (int round = 0; round < 25; round++) {
        int half = random.nextInt();
        int mask = half & random.nextInt();
        int[] candidate = IntArrays.filter(task.hypotheses(), item -> holds(mask, item));
        if (observed.allows(candidate)) {
          List<Cut> cuts = finder.missedBy(candidate);
          boolean explains = truth.stream().anyMatch(set -> (set & ~mask) == 0);
          assertEquals(explains, cuts.isEmpty(), "seed " + seed);
          assertFalse(!explains && hits(mask, cuts.get(0)), "seed " + seed);
          for (Cut cut : cuts) {
            assertTrue(truth.stream().allMatch(set -> hits(set, cut)), "seed " + seed);
            detours += cut.detours().stream().mapToInt(List::size).sum();
          }
        }
      }
      encodings += context.statistics().counter("patch encodings").get();
    }
    assertTrue(detours > 100 && encodings > 30, detours + " detours, " + encodings + " encodings");
  }

  /** Packages that need one of two others, or conflict. Each hypothesis leaves one out. */
  private static AbductionProblem dependencies(Random random) {
    int packages = 10;
    Formula.Builder builder = Formula.builder();
    for (int i = 0; i < 12; i++) {
      int[] some = random.ints(2, packages + 1).distinct().limit(3).toArray();
      switch (i < 2 ? 0 : random.nextInt(7)) {
        case 0 -> builder.hard(-1, some[0], some[1]);
        case 1, 2 -> builder.hard(-some[0], -some[1]);
        case 3 -> builder.hard(some[0], some[1]);
        default -> builder.hard(-some[0], some[1], some[2]);
      }
    }
    for (int variable = 2; variable <= packages; variable++) {
      builder.soft(1 + random.nextInt(5), -variable);
    }
    return AbductionProblem.of(builder.build(), List.of(new int[] {-1}));
  }

  private static boolean holds(int set, int item) {
    return (set >> item & 1) == 1;
  }

  private static boolean hits(int set, Cut cut) {
    for (int place = 0; place < cut.hypotheses().length; place++) {
      List<int[]> detours = place < cut.detours().size() ? cut.detours().get(place) : List.of();
      if (holds(set, cut.hypotheses()[place])
          && detours.stream().allMatch(one -> IntArrays.any(one, item -> holds(set, item)))) {
        return true;
      }
    }
    return false;
  }

  @Test
  void choicesThatEveryModelMakesDoNotMultiplyCuts() {
    int choices = 30;
    Formula.Builder builder = Formula.builder().hard(-1, 2).soft(1000, -2);
    for (int a = 3; a < 3 + 3 * choices; a += 3) {
      builder.hard(-1, a, a + 1).hard(a, a + 1, a + 2).hard(a, a + 1, -a - 2);
      builder.soft(1, -a).soft(1, -a - 1);
    }
    Outcome<Explanation> outcome =
        Abduction.cheapest(
            AbductionProblem.of(builder.build(), List.of(new int[] {-1})), ONE_THREAD);
    assertEquals(BigDecimal.valueOf(1000), outcome.best().orElseThrow().cost());
    assertTrue(outcome.statistics().get("cuts") < 200, outcome.statistics().toString());
  }

  /** The same choice as plain MaxSAT, where a variable picks its hypothesis, gives the cost. */
  @Property(tries = 15, seed = "1")
  void manyObservationsOnAConnectedTheory(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 70;
    Formula.Builder builder = Formula.builder();
    Formula.Builder direct = Formula.builder().hard(-3 * count - 2).hard(-3 * count - 5);
    List<int[]> observations = new ArrayList<>();
    for (int goal = 1; goal < 3 * count; goal += 3) {
      observations.add(new int[] {-goal});
      builder.hard(-goal, goal + 1).hard(-goal, goal + 2, goal + 4);
      direct.hard(goal + 1, goal + 2).hard(goal + 1, goal + 4);
      for (int variable = goal + 1; variable <= goal + 2; variable++) {
        int weight = random.nextInt(5);
        builder.soft(weight, -variable);
        direct.soft(weight, -variable);
      }
      if (random.nextInt(3) == 0 && goal < 3 * count - 9) {
        builder.hard(goal + 2, goal + 5, goal + 7);
        direct.hard(-goal - 2, -goal - 5, -goal - 7);
      }
    }
    AbductionProblem problem = AbductionProblem.of(builder.build(), observations);
    assertEquals(
        MaxSat.solve(direct.build(), ONE_THREAD).best().map(Assignment::cost),
        Abduction.cheapest(problem, ONE_THREAD.withVerify(true)).best().map(Explanation::cost));
  }
}
