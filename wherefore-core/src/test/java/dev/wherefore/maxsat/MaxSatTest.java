package dev.wherefore.maxsat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.Agreement;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class MaxSatTest {
  @Property(tries = 1500, seed = "1")
  void agreesWithBruteForce(@ForAll long seed, @ForAll MaxSat.Algorithm algorithm) {
    Agreement.ofMaxSat(seed, algorithm, Options.defaults().withThreads(1));
  }

  /** Vertex covers have many overlapping cores, so counters stack and are exhausted. */
  @Property(tries = 150, seed = "2")
  void findsTheCheapestCoverOfAHypergraph(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 12;
    Formula.Builder builder = Formula.builder();
    for (int edge = 0; edge < 40; edge++) {
      builder.hard(random.ints(2 + random.nextInt(3), 1, vertices + 1).toArray());
    }
    int spread = 1 + random.nextInt(20);
    for (int vertex = 1; vertex <= vertices; vertex++) {
      builder.soft(5 + random.nextInt(spread), -vertex);
    }
    Formula formula = builder.build();
    BruteForce truth = new BruteForce(formula);
    assertEquals(
        truth.leastCost(truth.repairs()),
        MaxSat.solve(formula, Options.defaults()).best().map(b -> b.cost().stripTrailingZeros()));
  }

  /** The costs of a choice get a ladder, but only where its values exclude each other. */
  @Property(tries = 300, seed = "4")
  void findsTheCheapestChoicesOfValues(@ForAll long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = Formula.builder();
    for (int first = 1; first < 12; first += 4) {
      builder.hard(first, first + 1, first + 2, first + 3);
      for (int value = first; value < first + 4; value++) {
        builder.soft(random.nextInt(7), -value);
        for (int other = first; other < value; other++) {
          builder.hard(-value, random.nextInt(15) == 0 ? value : -other);
        }
      }
    }
    for (int i = 0; i < 10; i++) {
      builder.hard(RandomFormulas.clause(random, 12, 2, false));
    }
    Formula formula = builder.build();
    BruteForce truth = new BruteForce(formula);
    assertEquals(
        truth.leastCost(truth.repairs()),
        MaxSat.solve(formula, MaxSat.Algorithm.OLL, Options.defaults())
            .best()
            .map(best -> best.cost().stripTrailingZeros()));
  }

  /** So many local cores are found in windows of the assumptions. */
  @Property(tries = 3, seed = "3")
  void hitsEveryThreeInALongRowAsCheaplyAsDynamicProgramming(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1500;
    Formula.Builder builder = Formula.builder();
    // By place, from -2: the least cost of the row up to a picked place.
    long[] least = new long[length + 3];
    for (int place = 1; place <= length; place++) {
      int weight = 3 + random.nextInt(3);
      builder.soft(weight, -place);
      if (place >= 3) {
        builder.hard(place - 2, place - 1, place);
      }
      least[place + 2] = weight + leastOfThree(least, place - 1);
    }
    Outcome<Assignment> outcome =
        MaxSat.solve(builder.build(), MaxSat.Algorithm.OLL, Options.defaults().withVerify(true));
    assertEquals(leastOfThree(least, length), outcome.best().orElseThrow().cost().longValueExact());
  }

  private static long leastOfThree(long[] values, int from) {
    return Math.min(values[from], Math.min(values[from + 1], values[from + 2]));
  }

  @Test
  void aCancelledSearchKeepsItsBestAndClaimsNoOptimum() {
    Formula formula = Formula.builder().hard(1, 2).soft(3, -1).soft(4, -2).build();
    Budget budget = Budget.unlimited();
    Progress cancelling =
        new Progress() {
          @Override
          public void improved(BigDecimal cost) {
            budget.cancel();
          }
        };
    Outcome<Assignment> outcome =
        MaxSat.solve(
            formula,
            MaxSat.Algorithm.OLL,
            Options.defaults().withBudget(budget).withProgress(cancelling));
    assertEquals(Status.OUT_OF_TIME, outcome.status());
    assertTrue(outcome.lowerBound().compareTo(outcome.best().orElseThrow().cost()) < 0);
  }

  @Test
  void usesNoMemoryForVariablesThatDoNotOccur() {
    int far = 2_000_000_000;
    Formula formula = Formula.builder().hard(far).soft(1, -far).soft(1, 7).build();
    Assignment best = MaxSat.solve(formula, Options.defaults()).best().orElseThrow();
    assertEquals(BigDecimal.ONE, best.cost());
    assertTrue(best.isTrue(far) && best.isTrue(7) && best.isTrue(-8));
  }
}
