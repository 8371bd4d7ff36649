package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.Effort;
import dev.wherefore.testing.Thresholds;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AbductionEffortTest {
  private static final String CALLS = "SAT calls";
  private static final String CUTS = "cuts";
  private static final String ITERATIONS = "iterations";
  private static final Options ALONE = AbductionProblems.ALONE;
  private static final Map<Threshold, Integer> LOCAL =
      Map.of(Threshold.LOCAL_CUTS_GOALS, 1, Threshold.LOCAL_CUTS_RATIO, 0);

  private static Effort onPackages(int inputs, int count, int goals) {
    return Effort.of(
        inputs,
        random -> Abduction.cheapest(AbductionProblems.packages(random, count, goals), ALONE));
  }

  private static Effort onClauses(int inputs, int variables, Abduction.Algorithm algorithm) {
    return Effort.of(
        inputs,
        random ->
            Abduction.cheapest(AbductionProblems.clauses(random, variables), algorithm, ALONE));
  }

  @Test
  void cutsWithDetours() {
    onPackages(8, 45, 1).within(CUTS, 202).within(ITERATIONS, 44).within(CALLS, 2257);
  }

  @Test
  void cutsForManifestationsThatFailTogether() {
    onPackages(6, 30, 4).within(CUTS, 197).within(ITERATIONS, 23).within(CALLS, 2026);
  }

  @Test
  void cutsOnRandomClauses() {
    onClauses(10, 20, Abduction.Algorithm.AUTO)
        .within(CUTS, 302)
        .within(ITERATIONS, 59)
        .within(CALLS, 4206);
  }

  @Test
  void cutsWithResidualsAndDualAscent() {
    Thresholds.with(
        Map.of(Threshold.CUTS_BEFORE_REVIEW, 2),
        () -> {
          onClauses(10, 20, Abduction.Algorithm.AUTO)
              .within(CUTS, 275)
              .within("patch encodings", 11)
              .within(CALLS, 4636);
          onPackages(6, 30, 2).within(CUTS, 112).within(ITERATIONS, 21).within(CALLS, 1469);
        });
  }

  @Test
  void localCuts() {
    Thresholds.with(
        LOCAL,
        () -> {
          onPackages(6, 24, 4).within(CUTS, 139).within(ITERATIONS, 14).within(CALLS, 3980);
          onClauses(8, 16, Abduction.Algorithm.AUTO).within(CUTS, 148).within(CALLS, 5327);
        });
  }

  @Test
  void theAlgorithmsOfThePapers() {
    onClauses(8, 10, Abduction.Algorithm.HYPER).within(ITERATIONS, 113).within(CALLS, 1197);
    onClauses(8, 10, Abduction.Algorithm.HYPER_STAR).within(ITERATIONS, 8).within(CALLS, 971);
    onClauses(6, 7, Abduction.Algorithm.ABHS)
        .within("iterations of type 1", 31)
        .within("iterations of type 2", 42);
    onClauses(6, 7, Abduction.Algorithm.ABHS_PLUS).within(ITERATIONS, 57);
  }

  @Test
  void hyperStarWithItsReducedCounterexamplesAlone() {
    Thresholds.with(
        Map.of(Threshold.HYPER_BOOTSTRAP_SETS, 0),
        () ->
            Effort.of(
                    6,
                    random ->
                        Abduction.cheapest(
                            AbductionProblems.packages(random, 24, 1),
                            Abduction.Algorithm.HYPER_STAR,
                            ALONE))
                .within(ITERATIONS, 47)
                .within(CALLS, 878));
  }

  @Test
  void allExplanations() {
    Effort.of(8, random -> Abduction.all(AbductionProblems.clauses(random, 10), ALONE, one -> {}))
        .within(ITERATIONS, 134)
        .within(CALLS, 877);
  }

  @Test
  void aWarmCaseThatComesAgain() {
    Effort.of(
            10,
            random -> {
              CompiledAbduction compiled =
                  CompiledAbduction.of(AbductionProblems.clauses(random, 9).formula(), ALONE);
              int[] observed = {1, 2};
              assertEquals(Status.COMPLETE, compiled.cheapest(observed, ALONE).status());
              return compiled.cheapest(observed, ALONE);
            })
        .within(ITERATIONS, 31);
  }

  /** The calling thread is held, so the second one is alone, and its looks at the budget count. */
  @Test
  void theScoutAloneReachesTheOptimum() {
    long looks = 0;
    for (int seed = 0; seed < 5; seed++) {
      AbductionProblem problem = AbductionProblems.packages(new Random(seed), 30, 2);
      looks += looksOfTheScout(problem, Abduction.cheapest(problem, ALONE).lowerBound());
    }
    assertTrue(looks > 0 && looks < 1400, looks + " looks");
  }

  private static long looksOfTheScout(AbductionProblem problem, BigDecimal optimum) {
    CompletableFuture<Long> reached = new CompletableFuture<>();
    AtomicLong looks = new AtomicLong();
    Thread caller = Thread.currentThread();
    Options options =
        ALONE
            .withThreads(2)
            .withBudget(
                Budget.unlimited()
                    .until(
                        () -> {
                          if (!Thread.currentThread().equals(caller)
                              && looks.incrementAndGet() > 50_000) {
                            reached.complete(looks.get());
                          }
                          return reached.isDone();
                        }))
            .withExecutor(
                scout -> {
                  CompletableFuture<Void> done = CompletableFuture.runAsync(scout);
                  done.join();
                })
            .withProgress(
                new Progress() {
                  @Override
                  public void improved(BigDecimal cost) {
                    if (cost.compareTo(optimum) == 0) {
                      reached.complete(looks.get());
                    }
                  }
                });
    Thresholds.with(
        Map.of(Threshold.SCOUT_DELAY_MILLIS, 0),
        () ->
            assertEquals(
                Optional.of(optimum),
                Abduction.cheapest(problem, options).best().map(Explanation::cost)));
    return reached.join();
  }

  @Test
  void hyperStarWithFewSetsToStartFrom() {
    Thresholds.with(
        Map.of(Threshold.HYPER_BOOTSTRAP_SETS, 2),
        () ->
            onClauses(6, 18, Abduction.Algorithm.HYPER_STAR)
                .within(ITERATIONS, 246)
                .within(CALLS, 3515));
  }
}
