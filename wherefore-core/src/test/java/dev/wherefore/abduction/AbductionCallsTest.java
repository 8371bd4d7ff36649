package dev.wherefore.abduction;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.subset.Run;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.RandomModel;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Arguments, reasons and checks of the public calls. */
class AbductionCallsTest {
  private static final Options ALONE = AbductionProblems.ALONE;

  private static AbductionProblem lawn() {
    return AbductionProblem.builder()
        .rule(List.of("rain", "-roof"), "wet")
        .hypothesis(new BigDecimal("1.5"), "rain")
        .hypothesis(1, "-roof")
        .hypothesis(1, "cold")
        .observeAny("wet", "frost")
        .build();
  }

  @Test
  void namesAreLiterals() {
    assertEquals(
        "[rain, not roof] at cost 2.5",
        Abduction.cheapest(lawn(), ALONE).best().orElseThrow().toString());
    for (String wrong : List.of("", " ", "-", "--a")) {
      assertThrows(IllegalArgumentException.class, () -> AbductionProblem.builder().clause(wrong));
    }
  }

  @Test
  void verifyingChecksTheResultThatASearchEndsWith() {
    AbductionProblem lawn = lawn();
    Run.Optimisation cutShort =
        (bounds, context, offer) -> {
          offer.accept(new int[] {0, 1, 2});
          Stopped.check(Budget.of(Duration.ZERO));
        };
    assertEquals(
        Status.OUT_OF_TIME,
        Abduction.run(lawn.system(), lawn.formula(), ALONE).cheapest(cutShort).status());
    Run<Explanation> verified =
        Abduction.run(lawn.system(), lawn.formula(), ALONE.withVerify(true));
    assertThrows(VerificationException.class, () -> verified.cheapest(cutShort));
  }

  @Test
  void aListingSaysWhyItIsEmpty() {
    AbductionProblem problem = AbductionProblem.builder().forbid("m").observe("m").build();
    assertEquals(
        Optional.of("the theory rules out 'm'"), Abduction.all(problem, ALONE, one -> {}).reason());
  }

  @Test
  void abhsCountsItsFirstCandidate() {
    Map<String, Long> counts =
        Abduction.cheapest(lawn(), Abduction.Algorithm.ABHS, ALONE).statistics();
    assertEquals(counts.get("iterations of type 1") + 1, counts.get("iterations"));
  }

  @Test
  void hornProblemsAreListedByDerivation() {
    AbductionProblem problem =
        AbductionProblem.of(AbductionProblems.causes(new Random(1), 10), List.of(new int[] {1}));
    Outcome<Explanation> outcome = Abduction.all(problem, ALONE, one -> {});
    assertTrue(outcome.count() > 0);
    assertNull(outcome.statistics().get("cuts"));
  }

  @Property(tries = 40, seed = "1")
  void aModelWithoutExplanationSaysWhy(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    AbductionProblem problem = AbductionProblem.of(random.model);
    if (random.explanations().isEmpty() && !problem.system().isClausal()) {
      String reason =
          random.worlds.isEmpty()
              ? "the theory contradicts itself"
              : random.worlds.stream().noneMatch(world -> world.observed())
                  ? "the theory rules out that the observations hold together"
                  : "no set of hypotheses that is consistent with the theory entails all observations";
      assertEquals(Optional.of(reason), Abduction.cheapest(problem, ALONE).reason());
      assertEquals(Optional.of(reason), Abduction.all(problem, ALONE, one -> {}).reason());
    }
  }

  @Test
  void partsAreSolvedAloneIfManyHaveAnObservation() {
    for (int observed : new int[] {15, 16}) {
      AbductionProblem.Builder builder = AbductionProblem.builder();
      for (int part = 0; part < 20; part++) {
        builder.hypothesis(2, "cause" + part).rule(List.of("cause" + part), "effect" + part);
        builder.hypothesis(1, "other" + part).clause("other" + part, "effect" + part);
      }
      IntStream.range(0, observed).forEach(part -> builder.observe("effect" + part));
      Outcome<Explanation> outcome = Abduction.cheapest(builder.build(), ALONE);
      assertEquals(Status.COMPLETE, outcome.status());
      assertEquals(BigDecimal.valueOf(2L * observed), outcome.best().orElseThrow().cost());
      assertEquals(observed == 16, outcome.statistics().containsKey("independent parts"));
    }
  }

  @Test
  void aCompiledTheoryTakesNamesAndVariablesThatNoClauseHas() {
    CompiledAbduction compiled = CompiledAbduction.of(lawn().formula(), ALONE);
    assertEquals(
        List.of("rain", "not roof"),
        compiled.cheapest(List.of("wet"), ALONE).best().orElseThrow().names());
    assertEquals(
        Optional.of("'frost' does not follow even from all hypotheses together"),
        compiled.cheapest(List.of("frost"), ALONE).reason());
  }

  @Test
  void whatRestsOnAnAssumedRangeIsUncertain() {
    for (boolean suffices : new boolean[] {true, false}) {
      RandomModel random = new RandomModel(1);
      InvocationHandler answer = (proxy, method, arguments) -> suffices;
      requireNonNull(ModelClauses.of(random.model.formula()))
          .restOn(
              (Assumption)
                  Proxy.newProxyInstance(
                      getClass().getClassLoader(), new Class<?>[] {Assumption.class}, answer));
      assertEquals(
          suffices ? Status.COMPLETE : Status.UNCERTAIN,
          Abduction.cheapest(AbductionProblem.of(random.model), ALONE).status());
    }
  }
}
