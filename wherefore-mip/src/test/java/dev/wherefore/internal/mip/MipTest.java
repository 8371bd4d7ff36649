package dev.wherefore.internal.mip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.HittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.testing.Agreement;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.HittingSetContract;
import dev.wherefore.testing.ProblemAgreement;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class MipTest {
  @Property(tries = 200, seed = "1")
  void maxSatAgreesWithBruteForce(@ForAll long seed) {
    Agreement.ofMaxSat(seed, MaxSat.Algorithm.MIP, Options.defaults());
  }

  @Property(tries = 100, seed = "2")
  void abhsAgreesWithBruteForce(@ForAll long seed, @ForAll boolean plus) {
    Abduction.Algorithm algorithm = plus ? Abduction.Algorithm.ABHS_PLUS : Abduction.Algorithm.ABHS;
    Agreement.ofAbduction(seed, algorithm, Options.defaults());
  }

  @Property(tries = 30, seed = "3")
  void hittingSetsAreCheapest(@ForAll long seed) {
    HittingSetContract.checkOptimal(seed, context -> new CpSatProvider().create(context, 0));
  }

  @Property(tries = 50, seed = "4")
  void weightsThatDifferInTheirLastBitsAreToldApart(@ForAll long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = Formula.builder();
    for (int variable = 1; variable <= 10; variable++) {
      builder.soft((1L << 48) + random.nextInt(4), -variable);
      builder.hard(random.ints(2, 1, 11).toArray()).hard(random.ints(3, 1, 11).toArray());
    }
    BruteForce truth = new BruteForce(builder.build());
    Outcome<Assignment> outcome =
        MaxSat.solve(builder.build(), MaxSat.Algorithm.MIP, Options.defaults());
    assertEquals(1, outcome.statistics().get("MIP calls"));
    assertEquals(
        truth.leastCost(truth.repairs()), outcome.best().map(b -> b.cost().stripTrailingZeros()));
  }

  @Test
  void anInterruptStopsALongCallAndLeavesNoThread() {
    Random random = new Random(1);
    Formula.Builder builder = Formula.builder();
    for (int i = 0; i < 600; i++) {
      builder.soft(1, RandomFormulas.clause(random, 60, 2 + i % 2, false));
    }
    Thread caller = Thread.currentThread();
    AtomicReference<Thread> watch = new AtomicReference<>();
    Budget interrupting =
        Budget.unlimited()
            .until(
                () -> {
                  Thread asking = Thread.currentThread();
                  if (!asking.equals(caller) && watch.compareAndSet(null, asking)) {
                    caller.interrupt();
                  }
                  return false;
                });
    Outcome<Assignment> outcome =
        MaxSat.solve(
            builder.build(), MaxSat.Algorithm.MIP, Options.defaults().withBudget(interrupting));
    assertTrue(Thread.interrupted());
    assertEquals(Status.OUT_OF_TIME, outcome.status());
    assertFalse(watch.get().isAlive());
  }

  @Test
  void weightsThatADoubleCannotHoldGoToOll() {
    Formula formula =
        Formula.builder().soft(Long.MAX_VALUE, 1).soft(Long.MAX_VALUE - 1, -1).build();
    List<String> warnings = new ArrayList<>();
    Outcome<Assignment> outcome =
        MaxSat.solve(formula, MaxSat.Algorithm.MIP, Options.defaults().withWarnings(warnings::add));
    assertEquals(BigDecimal.valueOf(Long.MAX_VALUE - 1), outcome.best().orElseThrow().cost());
    assertNull(outcome.statistics().get("MIP calls"));
    assertEquals(1, warnings.size());
  }

  /** The example of section 3 in the paper on step-wise explanations, with items from 0. */
  @Test
  void solvesThePapersHittingSetModel() {
    Weights weights =
        new Weights(Stream.of(20, 20, 10, 10, 10, 20).map(BigDecimal::valueOf).toList());
    Minimizer mip = new CpSatProvider().create(new Context(Options.defaults()), 0);
    HittingSets sets =
        new OptimalHittingSets(mip, weights, new Bounds<>(weights, new Progress() {}));
    List.of(new int[] {2}, new int[] {1, 3}, new int[] {0, 3}, new int[] {0, 4, 5})
        .forEach(sets::add);
    assertArrayEquals(new int[] {2, 3, 4}, sets.find());
  }

  @Property(tries = 40, seed = "5")
  void omusAgreesWithBruteForce(@ForAll long seed, @ForAll boolean delayed) {
    Formula formula = RandomFormulas.formula(new Random(seed), 4, 3, 10, false);
    BruteForce truth = new BruteForce(formula);
    boolean[] consistent = truth.satisfiable(bits -> true);
    Mus.Algorithm algorithm = delayed ? Mus.Algorithm.OMUS_DELAYED : Mus.Algorithm.OMUS;
    assertEquals(
        truth.leastCost(truth.minimal(set -> !consistent[set])),
        Mus.cheapest(Constraints.of(formula), algorithm, Options.defaults().withVerify(true))
            .best()
            .map(best -> best.cost().stripTrailingZeros()));
  }

  @Property(tries = 40, seed = "9")
  void reductionsAgreeWithBruteForce(@ForAll long seed, @ForAll MaxSat.Algorithm algorithm) {
    ProblemAgreement.check(seed, algorithm);
  }

  @Property(tries = 200, seed = "10")
  void hmaxhsAgreesWithBruteForce(@ForAll long seed, @ForAll boolean seeded) {
    Agreement.ofMaxSat(
        seed,
        seeded ? MaxSat.Algorithm.HMAXHS : MaxSat.Algorithm.HMAXHS_UNSEEDED,
        Options.defaults());
  }
}
