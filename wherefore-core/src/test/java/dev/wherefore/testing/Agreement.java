package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Compares whole searches with brute force, for any module's options. */
public final class Agreement {
  private Agreement() {}

  public static void ofMaxSat(long seed, MaxSat.Algorithm algorithm, Options options) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(8);
    Formula formula =
        RandomFormulas.formula(
            random, variables, random.nextInt(3 * variables), random.nextInt(13), false);
    BruteForce truth = new BruteForce(formula);
    Optional<BigDecimal> optimum = truth.leastCost(truth.repairs());
    Outcome<Assignment> outcome = MaxSat.solve(formula, algorithm, watched(options, optimum));
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(optimum, outcome.best().map(best -> best.cost().stripTrailingZeros()));
  }

  public static void ofAbduction(long seed, Abduction.Algorithm algorithm, Options options) {
    Random random = new Random(seed);
    AbductionProblem problem =
        RandomFormulas.abduction(random, 2 + random.nextInt(7), random.nextInt(10));
    BruteForce truth = new BruteForce(problem.formula());
    Set<Integer> minimal = truth.explanations(problem.manifestations());
    Optional<BigDecimal> optimum = truth.leastCost(minimal);
    Outcome<Explanation> outcome =
        Abduction.cheapest(problem, algorithm, watched(options, optimum));
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(optimum, outcome.best().map(best -> best.cost().stripTrailingZeros()));
    assertEquals(minimal.isEmpty(), outcome.reason().isPresent());
    outcome.best().ifPresent(b -> assertTrue(minimal.contains(BruteForce.mask(b.hypotheses()))));
  }

  /** Also checks each bound that is reported on the way. */
  public static Options watched(Options options, Optional<BigDecimal> optimum) {
    return options
        .withVerify(true)
        .withProgress(
            new Progress() {
              @Override
              public void improved(BigDecimal cost) {
                assertTrue(cost.compareTo(optimum.orElseThrow()) >= 0);
              }

              @Override
              public void lowerBound(BigDecimal bound) {
                assertTrue(bound.compareTo(optimum.orElse(bound)) <= 0);
              }
            });
  }
}
