package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of Ignatiev, Morgado and Marques-Silva (2016), by their numbers there. */
class PaperTest {
  @ParameterizedTest
  @EnumSource
  void example1(Algorithm algorithm) {
    AbductionProblem problem =
        AbductionProblem.builder()
            .hypothesis(1, "x1")
            .hypothesis(1, "x2")
            .hypothesis(1, "x3")
            .clause("-x1", "x4")
            .clause("-x2", "-x3", "x4")
            .observe("x4")
            .build();
    assertEquals(List.of("x1"), solve(problem, algorithm).best().orElseThrow().names());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void family11TakesAbhsPlusExponentiallyManyIterationsOfType2(int n) {
    Outcome<Explanation> outcome = solve(family11(n), Algorithm.ABHS_PLUS);
    assertTrue(outcome.reason().isPresent());
    assertEquals(1L << n, outcome.statistics().get("iterations of type 2"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 10, 40})
  void family11TakesHyperLinearlyManyIterations(int n) {
    Outcome<Explanation> outcome = solve(family11(n), Algorithm.HYPER);
    assertTrue(outcome.reason().isPresent());
    assertTrue(
        outcome.statistics().get("iterations") <= 4L * n + 1, outcome.statistics()::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 10, 40})
  void family12NeedsAllHypothesesAndHyperLinearlyManyIterations(int n) {
    AbductionProblem.Builder builder = withSomeFalseT(n).observe("m");
    for (int i = 1; i <= n; i++) {
      builder.hypothesis(1, "m", "-x" + i).hypothesis(1, "m", "x" + i, "t" + i);
    }
    Outcome<Explanation> outcome = solve(builder.build(), Algorithm.HYPER);
    assertEquals(2 * n, outcome.best().orElseThrow().hypotheses().size());
    assertTrue(
        outcome.statistics().get("iterations") <= 4L * n + 1, outcome.statistics()::toString);
  }

  private static AbductionProblem family11(int n) {
    AbductionProblem.Builder builder = withSomeFalseT(n);
    for (int i = 1; i <= n; i++) {
      builder.hypothesis(1, "-x" + i).hypothesis(1, "x" + i, "t" + i);
      builder.hypothesis(1, "-y" + i).hypothesis(1, "y" + i, "t" + i);
      builder.clause("-t" + i, "m" + i).observe("m" + i);
    }
    return builder.build();
  }

  private static AbductionProblem.Builder withSomeFalseT(int n) {
    String[] all = IntStream.rangeClosed(1, n).mapToObj(i -> "t" + i).toArray(String[]::new);
    return AbductionProblem.builder().forbid(all);
  }

  private static Outcome<Explanation> solve(AbductionProblem problem, Algorithm algorithm) {
    return Abduction.cheapest(
        problem,
        algorithm,
        Options.defaults().withThreads(1).withBudget(Budget.of(Duration.ofSeconds(10))));
  }
}
