package dev.wherefore.internal.optimise.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Progress;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class NeighbourhoodSearchTest {
  @Test
  void findsOnlyModelsAndNearlyAlwaysACheapestOfASmallFormula() {
    int missed = 0;
    for (int seed = 0; seed < 100; seed++) {
      Formula formula = RandomFormulas.formula(new Random(seed), 8, 12, 10, false);
      Instance instance = new Instance(formula, List.of());
      Bounds<Boolean> bounds = new Bounds<>(instance.weights(), new Progress() {});
      Consumer<Model> offer =
          model -> {
            assertTrue(model.satisfiesAll(instance.hard()));
            int[] violated = instance.violated(IntArrays.range(instance.itemCount()), model);
            bounds.offer(instance.weights().sum(violated), () -> true);
          };
      new NeighbourhoodSearch(instance, bounds, offer, new Context(Options.defaults())).run();
      BruteForce truth = new BruteForce(formula);
      Optional<BigDecimal> least = truth.leastCost(truth.repairs());
      assertEquals(least.isEmpty(), bounds.best() == null, "seed " + seed);
      if (least.isPresent()) {
        missed += instance.weights().decimal(bounds.upper()).compareTo(least.get()) == 0 ? 0 : 1;
      }
    }
    assertTrue(missed <= 5, missed + " optima were missed");
  }
}
