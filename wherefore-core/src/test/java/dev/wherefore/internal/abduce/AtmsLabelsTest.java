package dev.wherefore.internal.abduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.Thresholds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AtmsLabelsTest {
  private static final Options ALONE = AbductionProblems.ALONE;
  private static final int[] GOALS = {1, 2, 3, 4};

  @Property(tries = 60, seed = "1")
  void labelsAloneGiveACheapestMinimalExplanation(@ForAll long seed) {
    Formula theory = AbductionProblems.causes(new Random(seed), 10);
    Outcome<Explanation> outcome =
        CompiledAbduction.of(theory, ALONE).cheapest(GOALS, ALONE.withVerify(true));
    assertEquals(
        Abduction.cheapest(AbductionProblem.of(theory, Clauses.units(GOALS)), ALONE)
            .best()
            .map(Explanation::cost),
        outcome.best().map(Explanation::cost));
    assertNull(outcome.statistics().get("iterations"));
  }

  /** Returns the least limit on the work, up to 50, under which a search ends. */
  private static int work(Formula theory) {
    Task task = new Task(FormulaSystem.of(theory).clauses(Budget.unlimited()));
    int[] goals = {1, 2};
    for (int limit = 0; limit < 50; limit++) {
      AtomicReference<AtmsLabels> labels = new AtomicReference<>();
      Thresholds.with(
          Map.of(Threshold.ATMS_WORK, limit),
          () -> labels.set(AtmsLabels.of(task, new Context(ALONE))));
      if (labels.get().solve(task, goals)) {
        assertTrue(task.bounds.isClosed());
        return limit;
      }
      assertNull(task.bounds.best());
    }
    return 50;
  }

  @Test
  void branchesOnTheCostliestGoalAndGivesUpAtItsLimit() {
    // The cause of 2 gives 1 as well, so the two of 1 are never tried.
    Formula.Builder builder = Formula.builder().hard(1, -5).hard(1, -6).hard(1, -7).hard(2, -7);
    builder.hard(2, -8).soft(1, 5).soft(1, 6).soft(3, 7).soft(4, 8);
    assertEquals(2 * (1 + 4 + 3) + 1, work(builder.build()));
  }

  @Test
  void warnsWhereItHasNoLabels() {
    List<String> warnings = new ArrayList<>();
    Options heard = ALONE.withWarnings(warnings::add);
    Formula horn = AbductionProblems.causes(new Random(0), 10);
    CompiledAbduction unused = CompiledAbduction.of(horn, heard);
    unused = CompiledAbduction.of(Formula.builder().hard(1, 2).build(), heard);
    long huge = 1L << 62;
    unused = CompiledAbduction.of(Formula.builder().soft(huge - 1, 1).build(), heard);
    unused = CompiledAbduction.of(Formula.builder().soft(huge, 1).build(), heard);
    assertEquals(
        List.of(
            "the theory is not Horn; answering with warm oracles",
            "too many explanations to list; answering with warm oracles"),
        warnings);
  }

  @Test
  void aWarmSearchKeepsToTheBudgetOfEachCaseAndToItsLimitOnCuts() {
    Formula theory = Formula.builder().hard(1, 2, 3).soft(1, -2).soft(1, -3).build();
    int[] observed = {1};
    for (int kept : new int[] {0, 1, 2}) {
      Thresholds.with(
          Map.of(Threshold.WARM_CUTS, kept),
          () -> {
            CompiledAbduction compiled = CompiledAbduction.of(theory, ALONE);
            Options spent = ALONE.withBudget(Budget.of(Duration.ZERO));
            assertEquals(Status.OUT_OF_TIME, compiled.cheapest(observed, spent).status());
            assertEquals(3, compiled.cheapest(observed, ALONE).statistics().get("iterations"));
            assertEquals(
                3 - kept, compiled.cheapest(observed, ALONE).statistics().get("iterations"));
          });
    }
  }
}
