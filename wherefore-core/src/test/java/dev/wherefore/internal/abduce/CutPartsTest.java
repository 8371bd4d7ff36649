package dev.wherefore.internal.abduce;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.Thresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The parts of the search by cuts, each against its own contract. */
class CutPartsTest {
  private static final class Sample {
    final Context context = new Context(AbductionProblems.ALONE);
    final Task task;
    final Theory theory;
    final Theory observed;

    Sample(AbductionProblem problem) {
      task =
          new Task(
              FormulaSystem.of(problem.formula())
                  .observing(problem.manifestations())
                  .clauses(Budget.unlimited()));
      theory = new Theory(task, context);
      observed = new Theory(task, context, task.manifestations);
    }

    Forced forced() {
      assertTrue(observed.allows(new int[0]));
      return new Forced(task, theory, observed);
    }

    Cuts cuts() {
      return new Cuts(task, forced(), new Residuals(observed.oracle()), theory, true, context);
    }

    long calls() {
      return context.statistics().counter("SAT calls").get();
    }
  }

  /** The manifestations say that the first variables are false. */
  private static Sample denying(Formula.Builder builder, int... variables) {
    return new Sample(
        AbductionProblem.of(
            builder.build(), Arrays.stream(variables).mapToObj(x -> new int[] {-x}).toList()));
  }

  private static List<String> shown(List<Cut> cuts) {
    return cuts.stream().map(cut -> Arrays.toString(cut.hypotheses())).toList();
  }

  @Test
  void aPoolPassesEachCutToEachReaderOnce() {
    CutPool pool = new CutPool();
    List<Cut> early = new ArrayList<>();
    List<Cut> late = new ArrayList<>();
    Runnable feed = pool.feed(early::add);
    for (int item = 0; item < 3; item++) {
      pool.add(new Cut(new int[] {item}));
      feed.run();
    }
    pool.feed(late::add).run();
    assertEquals(List.of("[0]", "[1]", "[2]"), shown(early));
    assertEquals(shown(early), shown(late));
  }

  @Test
  void theClausesOfACutAskForAHypothesisWithAllItsDetoursBlocked() {
    SatOracle oracle = new Context(AbductionProblems.ALONE).newOracle(5);
    CutClauses clauses = new CutClauses(oracle, item -> item + 1);
    Cut cut = new Cut(new int[] {0, 1}, List.of(List.of(new int[] {2, 3}, new int[] {4})));
    clauses.add(cut);
    clauses.add(cut);
    assertEquals(5 + 2 + 1, oracle.newVariable(), "two gates, which both cuts share");
    for (int set = 0; set < 32; set++) {
      int mask = set;
      int[] picks = IntArrays.map(IntArrays.range(5), i -> (mask >> i & 1) == 1 ? i + 1 : -i - 1);
      assertEquals(
          picks[1] > 0 || (picks[0] > 0 && (picks[2] > 0 || picks[3] > 0) && picks[4] > 0),
          oracle.isSatisfiable(picks));
    }
  }

  @Property(tries = 60, seed = "1")
  void whatIsForcedHoldsInEveryModel(@ForAll long seed) {
    Sample sample = new Sample(RandomFormulas.abduction(new Random(seed), 5, 6));
    if (!sample.observed.allows(new int[0])) {
      return;
    }
    Forced forced = sample.forced();
    Instance instance = sample.task.instance;
    int[] none = {};
    for (int variable = 1; variable <= instance.variables(); variable++) {
      for (int literal : new int[] {variable, -variable}) {
        assertEquals(sample.theory.entails(none, new int[] {literal}), forced.byTheory(literal));
        assertEquals(
            sample.observed.entails(none, new int[] {literal}), forced.byObservations(literal));
      }
    }
    assertEquals(
        sample.task.manifestations.stream().filter(m -> !sample.theory.entails(none, m)).toList(),
        forced.goals);
    for (int item : sample.task.hypotheses()) {
      List<int[]> clauses = instance.item(item);
      if (clauses.size() == 1 && clauses.get(0).length == 1) {
        assertEquals(
            sample.observed.allows(new int[] {item})
                && !sample.theory.entails(none, clauses.get(0)),
            IntArrays.contains(forced.hypotheses, item));
      }
    }
  }

  @Test
  void aResidualIsExaminedOnceAndKeepsThePartThatIsEntailed() {
    Sample sample = denying(Formula.builder().hard(1, 2).hard(3).hard(4, 5, 6, -7), 7);
    Residuals residuals = new Residuals(sample.observed.oracle());
    List<int[]> clauses = List.of(new int[] {1, 2, 4, 7}, new int[] {3, 4, 7}, new int[] {4, 5, 7});
    List<Residuals.Residual> all =
        IntStream.range(0, 3).mapToObj(clause -> new Residuals.Residual(clause, 7)).toList();
    Thresholds.with(
        Map.of(Threshold.RESIDUAL_LENGTH, 3), () -> assertFalse(residuals.examine(all, clauses)));
    assertEquals(2, sample.calls());
    Thresholds.with(
        Map.of(Threshold.RESIDUALS_UNDECIDED, 0),
        () -> assertFalse(residuals.examine(all, clauses)));
    Thresholds.with(
        Map.of(Threshold.RESIDUAL_LENGTH, 4), () -> assertTrue(residuals.examine(all, clauses)));
    assertFalse(residuals.examine(all, clauses));
    assertEquals(3, sample.calls());
    assertArrayEquals(new int[] {1, 2}, IntArrays.sorted(residuals.entailedPart(0, 7)));
    assertArrayEquals(new int[0], residuals.entailedPart(1, 7), "the backbone has units");
    assertArrayEquals(new int[0], residuals.entailedPart(2, 7));
  }

  @Test
  void oneModelRefutesManyResiduals() {
    Sample sample = denying(Formula.builder().hard(1, 2).hard(3, 4, -5), 5);
    List<Residuals.Residual> two =
        List.of(new Residuals.Residual(0, 5), new Residuals.Residual(1, 5));
    assertFalse(
        new Residuals(sample.observed.oracle())
            .examine(two, List.of(new int[] {3, 4, 5}, new int[] {3, 5})));
    assertEquals(1, sample.calls());
  }

  /** Variable 1 needs one of each pair, and each hypothesis leaves a variable out. */
  private static Formula.Builder pairs(int count) {
    Formula.Builder builder = Formula.builder();
    for (int a = 2; a < 2 + 2 * count; a += 2) {
      builder.hard(-1, a, a + 1).soft(1, -a).soft(1, -a - 1);
    }
    return builder;
  }

  @Test
  void twoOppositeCutsGiveADetourAroundEveryChoice() {
    Cuts cuts = denying(pairs(4), 1).cuts();
    int[] evens = {0, 2, 4, 6};
    int[] odds = {1, 3, 5, 7};
    assertArrayEquals(odds, cuts.missedBy(evens).get(0).hypotheses());
    assertArrayEquals(evens, cuts.missedBy(odds).get(0).hypotheses());
    for (int round = 0; round < 3; round++) {
      Cut cut = cuts.missedBy(evens).get(0);
      assertEquals(
          List.of("[[0]]", "[[2]]", "[[4]]", "[[6]]"),
          cut.detours().stream().map(one -> Arrays.deepToString(one.toArray())).toList());
    }
  }

  @Test
  void aProofIsRememberedAndAnEqualCutIsNotFoundTwice() {
    Formula.Builder builder = Formula.builder().hard(-1, 3, 4).hard(-2, 3, 4).hard(5, 6, 7);
    Sample sample = denying(builder.soft(1, -3).soft(1, -4).soft(1, 5), 1, 2);
    Cuts cuts = sample.cuts();
    assertEquals(List.of("[1]"), shown(cuts.missedBy(new int[] {0})));
    assertEquals(1, sample.context.statistics().counter("cuts").get());
    assertEquals(List.of(), cuts.missedBy(new int[] {0, 1, 2}));
    long calls = sample.calls();
    assertEquals(List.of(), cuts.missedBy(new int[] {0, 1}));
    assertEquals(calls, sample.calls());
  }

  @Test
  void dualAscentFindsDisjointCutsUntilNoWeightIsLeft() {
    Formula.Builder builder = Formula.builder().hard(-1, 2, 3, 4);
    Cuts cuts = denying(builder.soft(1, -2).soft(2, -3).soft(3, -4), 1).cuts();
    assertEquals(
        List.of("[0]", "[1]", "[2]"), shown(cuts.byDualAscent()).stream().sorted().toList());
  }

  @Test
  void cutsAreLocalForManyManifestationsOfASmallTheory() {
    for (int[] sizes : new int[][] {{63, 0, 0}, {64, 0, 1}, {64, 960, 1}, {64, 961, 0}}) {
      Formula.Builder builder = Formula.builder();
      int[] goals = IntStream.rangeClosed(1, sizes[0]).toArray();
      Arrays.stream(goals).forEach(goal -> builder.soft(1, -goal));
      IntStream.range(0, sizes[1]).forEach(copy -> builder.hard(-1, -2));
      Sample sample = denying(builder, goals);
      assertEquals(sizes[2] == 1, LocalCuts.pays(sample.task, sample.forced()));
    }
  }

  @Test
  void aLocalPatchSparesTheCandidateAndARoundOfThemEnds() {
    Sample sample = denying(pairs(3), 1);
    Forced forced = sample.forced();
    LocalPatches patches =
        new LocalPatches(
            sample.task, forced, new Residuals(sample.observed.oracle()), false, sample.context);
    int[] failing = patches.encoding.failing(forced.goals.get(0));
    assertNull(patches.thoroughly(failing, new int[] {0, 1}));
    Thresholds.with(
        Map.of(Threshold.LOCAL_PATCH_PASSES, 1, Threshold.LOCAL_PATCH_ATTEMPTS, 1),
        () -> {
          for (int[] candidate : new int[][] {{0, 2, 4}, {1, 3, 5}, {0, 3, 4}}) {
            patches.beginRound();
            assertFalse(patches.isRoundOver());
            for (int again = 0; again < 3; again++) {
              assertArrayEquals(
                  IntArrays.complement(candidate, 6),
                  requireNonNull(patches.thoroughly(failing, candidate)).cut());
            }
            assertTrue(patches.isRoundOver());
          }
        });
  }

  @Test
  void aConfinedPatchDoesNotSpreadToAnotherManifestation() {
    Sample sample = denying(Formula.builder().hard(-1, 2).hard(-2, 3).soft(1, -3), 1, 2);
    Forced forced = sample.forced();
    for (boolean confined : new boolean[] {false, true}) {
      LocalPatches patches =
          new LocalPatches(
              sample.task,
              forced,
              new Residuals(sample.observed.oracle()),
              confined,
              sample.context);
      int[] failing = patches.encoding.failing(new int[] {-1});
      assertEquals(confined, patches.quickly(failing, new int[0]) == null);
    }
  }

  @Test
  void thePatchesOfALongClauseTakeLinearlyManyLiterals() {
    int[] all = IntStream.rangeClosed(2, 41).toArray();
    Formula.Builder builder = Formula.builder().hard(all);
    Arrays.stream(all).forEach(x -> builder.hard(-1, -x, x + 40));
    PatchGraph graph = denying(builder, 1).cuts().encoding.graph;
    assertTrue(graph.options.stream().mapToInt(options -> options.length).sum() < 8 * all.length);
  }

  @Test
  void shrinkingDropsCostlyHypothesesFirstAndCallsOnlyForThoseInAProof() {
    Formula.Builder builder = Formula.builder().hard(-1, 2).hard(-1, 3).hard(4, 5, 6);
    Sample sample = denying(builder.soft(5, -2).soft(1, -3).soft(9, 4).soft(9, 5), 1);
    assertArrayEquals(
        new int[] {1}, sample.theory.shrink(sample.task.hypotheses(), sample.task.manifestations));
    assertEquals(2, sample.calls());
    assertThrows(
        IllegalStateException.class,
        () -> sample.theory.shrink(new int[] {2}, sample.task.manifestations));
  }

  private static List<String> localCuts(Sample sample, int... candidate) {
    Residuals residuals = new Residuals(sample.observed.oracle());
    return shown(
        new LocalCuts(sample.task, sample.forced(), residuals, sample.context).missedBy(candidate));
  }

  @Test
  void aRoundOfLocalCutsHasOneForEachCauseOfFailure() {
    // Manifestations 1 and 2 fail together, and so do 4 and 5. No patch of theirs is confined.
    Formula.Builder cycles = Formula.builder().hard(-1, 2).hard(-2, 1).hard(-2, 3).soft(1, -3);
    cycles.hard(-4, 5).hard(-5, 4).hard(-5, 6).soft(1, -6);
    assertEquals(List.of("[0]", "[1]"), localCuts(denying(cycles, 1, 2, 4, 5)));
    assertEquals(List.of("[1]"), localCuts(denying(cycles, 1, 2, 4, 5), 0));
    assertEquals(List.of(), localCuts(denying(cycles, 1, 2, 4, 5), 0, 1));
    Formula.Builder apart = Formula.builder().hard(-1, 3).soft(1, -3).hard(-2, 4).soft(1, -4);
    Sample confined = denying(apart, 1, 2);
    assertEquals(List.of("[0]", "[1]"), localCuts(confined));
    assertEquals(2, confined.calls(), "one patch each, beside the calls of the Horn oracle");
    Thresholds.with(
        Map.of(Threshold.LOCAL_PATCH_PASSES, 0),
        () -> {
          assertEquals(List.of("[0]"), localCuts(denying(cycles, 1, 2, 4, 5)));
          assertEquals(List.of("[0]"), localCuts(denying(apart, 1, 2)));
        });
  }

  @Test
  void aQuickPatchIsShrunkAndGivesUpAfterItsAttempts() {
    int[] sizes = new int[2];
    for (int seed = 0; seed < 10; seed++) {
      Sample sample = new Sample(AbductionProblems.packages(new Random(seed), 24, 1));
      Residuals residuals = new Residuals(sample.observed.oracle());
      LocalPatches patches =
          new LocalPatches(sample.task, sample.forced(), residuals, false, sample.context);
      int[] failing = patches.encoding.failing(new int[] {-1});
      Thresholds.with(
          Map.of(Threshold.LOCAL_PATCH_SHRUNK, 0, Threshold.LOCAL_PATCH_ATTEMPTS, 1),
          () -> {
            int[] cut = requireNonNull(patches.quickly(failing, new int[0])).cut();
            sizes[0] += cut.length;
            long calls = sample.calls();
            assertNull(patches.quickly(failing, sample.task.hypotheses()));
            assertEquals(calls + 1, sample.calls());
          });
      sizes[1] += requireNonNull(patches.quickly(failing, new int[0])).cut().length;
    }
    assertTrue(sizes[1] < 0.9 * sizes[0], () -> Arrays.toString(sizes));
  }

  @Test
  void patchesLeaveOutWhatTheTheoryDecidesAndTryWhatIsObservedFirst() {
    Formula.Builder builder = Formula.builder().hard(-5).hard(6).hard(-1, 6, 7);
    PatchEncoding encoding = denying(builder.hard(-1, 2, 5, -3), 1, 3).cuts().encoding;
    assertEquals(2, encoding.graph.options.size());
    int[] options = encoding.graph.options.get(0);
    assertArrayEquals(encoding.failing(new int[] {3, -2}), options);
    int other = encoding.failing(new int[] {-3})[0];
    for (int[] pair : new int[][] {{other, options[0]}, {options[0], other}}) {
      int[] row = encoding.graph.opposites.row(pair[0]);
      assertArrayEquals(new int[] {pair[1]}, Arrays.copyOfRange(row, 1, row[0]));
    }
  }
}
