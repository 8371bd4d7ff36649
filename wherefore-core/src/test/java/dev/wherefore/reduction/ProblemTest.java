package dev.wherefore.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.ProblemAgreement;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class ProblemTest {
  @Property(tries = 500, seed = "1")
  void everyReductionAgreesWithBruteForce(@ForAll long seed, @ForAll MaxSat.Algorithm algorithm) {
    ProblemAgreement.check(seed, algorithm);
  }

  @Property(tries = 60, seed = "2")
  void branchAndBoundAgreesWithCoresAcrossWords(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 60 + random.nextInt(15);
    List<BigDecimal> weights =
        random.ints(vertices, 1, 2 + random.nextInt(4)).mapToObj(BigDecimal::valueOf).toList();
    Problem problem =
        Problem.independentSet(
            weights,
            Stream.generate(
                    () -> {
                      int from = random.nextInt(vertices);
                      return new int[] {
                        1 + from, 1 + (from + 1 + random.nextInt(vertices - 1)) % vertices
                      };
                    })
                .limit(150)
                .toList());
    Options options = Options.defaults().withThreads(1);
    assertEquals(
        problem.solve(MaxSat.Algorithm.OLL, options).best().orElseThrow().value(),
        problem.solve(options).best().orElseThrow().value());
  }

  @Test
  void pigeonholesAreRefutedByCountingAndNotBySearch() {
    Outcome<Solution> outcome = Problem.pigeonhole(21, 20).solve(Options.defaults().withThreads(1));
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(0, outcome.count());
    assertEquals(20, outcome.statistics().get("at-most-one groups"));
  }

  @Test
  void aWideClauseOnLargeDomainsIsNotMultipliedOut() {
    List<int[]> domains =
        IntStream.range(0, 6)
            .mapToObj(i -> IntStream.rangeClosed(20 * i + 1, 20 * i + 20).toArray())
            .toList();
    Formula.Builder formula =
        Formula.builder()
            .variables(120)
            .hard(1, 21, 41, 61, 81, 101)
            .hard(-1)
            .hard(-21)
            .hard(-41)
            .hard(-61)
            .hard(-81);
    assertTrue(
        Problem.csp(formula.build(), domains)
            .solve(Options.defaults())
            .best()
            .orElseThrow()
            .members()
            .contains(101));
    assertEquals(
        0, Problem.csp(formula.hard(-101).build(), domains).solve(Options.defaults()).count());
  }
}
