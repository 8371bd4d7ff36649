package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@DrawnThresholds
class CompiledAbductionTest {
  @Property(tries = 800, seed = "1")
  void everyCaseAgreesWithBruteForce(@ForAll long seed, @ForAll boolean horn) {
    Random random = new Random(seed);
    Formula theory = RandomFormulas.formula(random, 8, 6 + random.nextInt(10), 7, horn);
    BruteForce truth = new BruteForce(theory);
    Options options = Options.defaults().withThreads(1).withVerify(true);
    CompiledAbduction compiled = CompiledAbduction.of(theory, options);
    random
        .longs(6)
        .parallel()
        .mapToObj(Random::new)
        .forEach(
            own -> {
              int[] observed =
                  own.ints(own.nextInt(4), 1, 9)
                      .map(variable -> own.nextInt(8) == 0 ? -variable : variable)
                      .toArray();
              Outcome<Explanation> outcome = compiled.cheapest(observed, options);
              assertEquals(Status.COMPLETE, outcome.status());
              assertEquals(
                  truth.leastCost(
                      truth.explanations(
                          Arrays.stream(observed)
                              .mapToObj(literal -> new int[] {literal})
                              .toList())),
                  outcome.best().map(best -> best.cost().stripTrailingZeros()));
            });
  }
}
