package dev.wherefore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.quantified.CompiledQAll;
import dev.wherefore.quantified.MinSat;
import dev.wherefore.quantified.QAll;
import dev.wherefore.quantified.QAllProblem;
import dev.wherefore.reduction.Problem;
import dev.wherefore.steps.StepProblem;
import dev.wherefore.steps.Steps;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Interrupts every question at ever later checks of its budget. */
class InterruptTest {
  private static final Options CHECKED =
      Options.defaults().withThreads(1).withMip(false).withVerify(true);

  @Property(tries = 20, seed = "1")
  void anInterruptStopsTheSearchAndStaysSet(@ForAll long seed) {
    questions(new Random(seed)).forEach(InterruptTest::interruptEverywhere);
  }

  private static void interruptEverywhere(String name, Function<Options, Outcome<?>> question) {
    Outcome<?> whole = question.apply(CHECKED);
    for (int at = 1; ; at += 1 + at / 3) {
      AtomicInteger checksLeft = new AtomicInteger(at);
      Budget interrupting =
          Budget.unlimited()
              .until(
                  () -> {
                    if (checksLeft.decrementAndGet() == 0) {
                      Thread.currentThread().interrupt();
                    }
                    return false;
                  });
      Outcome<?> outcome = question.apply(CHECKED.withBudget(interrupting));
      boolean interrupted = Thread.interrupted();
      assertEquals(checksLeft.get() <= 0, interrupted, name);
      assertTrue(checksLeft.get() >= 0, name + " went on");
      if (outcome.status() != Status.OUT_OF_TIME || !interrupted) {
        assertEquals(Status.COMPLETE, outcome.status(), name);
        assertEquals(whole.count(), outcome.count(), name);
        assertEquals(whole.lowerBound(), outcome.lowerBound(), name);
      }
      if (!interrupted) {
        return;
      }
    }
  }

  private static Map<String, Function<Options, Outcome<?>>> questions(Random random) {
    Map<String, Function<Options, Outcome<?>>> all = new LinkedHashMap<>();
    Formula formula = RandomFormulas.formula(random, 5, 3, 9, random.nextBoolean());
    for (MaxSat.Algorithm algorithm : MaxSat.Algorithm.values()) {
      all.put("maxsat " + algorithm, options -> MaxSat.solve(formula, algorithm, options));
    }
    Constraints<Item> items = Constraints.of(formula);
    all.put("one MUS", options -> Mus.one(items, options));
    all.put("all MUSes", options -> Mus.all(items, options, any -> {}));
    all.put("cheapest MUS", options -> Mus.cheapest(items, options));
    all.put("MUSes by cost", options -> Mus.byCost(items, options, any -> {}));
    all.put("one MCS", options -> Mcs.one(items, options));
    all.put("all MCSes", options -> Mcs.all(items, options, any -> {}));
    all.put("cheapest MCS", options -> Mcs.cheapest(items, options));
    all.put("MCSes by cost", options -> Mcs.byCost(items, options, any -> {}));
    all.put("steps", options -> Steps.explain(StepProblem.of(formula), options, any -> {}));
    all.put("minsat", options -> MinSat.cheapest(formula, Map.of(1, BigDecimal.ONE), options));
    all.put("minimal model", options -> MinSat.minimal(formula, Set.of(1, 2), options));
    all.put("pigeonhole", options -> Problem.pigeonhole(4, 3).solve(options));

    AbductionProblem problem = RandomFormulas.abduction(random, 5, 7);
    for (Abduction.Algorithm algorithm : Abduction.Algorithm.values()) {
      all.put("abduce " + algorithm, options -> Abduction.cheapest(problem, algorithm, options));
    }
    all.put("all explanations", options -> Abduction.all(problem, options, any -> {}));
    CompiledAbduction theory = CompiledAbduction.of(problem.formula(), CHECKED);
    all.put("a case", options -> theory.cheapest(problem.manifestations().get(0), options));

    QAllProblem.Builder builder = QAllProblem.builder().shared(1, 2, 3);
    for (int i = 0; i < 4; i++) {
      builder.r(RandomFormulas.clause(random, 3, 3, false));
      builder.s(RandomFormulas.clause(random, 6, 2, false));
    }
    QAllProblem theories = builder.build();
    CompiledQAll compiled = CompiledQAll.of(theories, CHECKED);
    int[] none = {};
    for (QAll.Question asked : QAll.Question.values()) {
      all.put("qall " + asked, options -> QAll.solve(theories, asked, options).outcome());
      all.put("case " + asked, options -> compiled.solve(asked, none, none, options).outcome());
    }
    return all;
  }
}
