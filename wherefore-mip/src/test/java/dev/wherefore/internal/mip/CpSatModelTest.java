package dev.wherefore.internal.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.solve.CpSolver;
import dev.wherefore.internal.cp.solve.Query;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Progress;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomModel;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** CP-SAT as the oracle of random models, against brute force. */
@DrawnThresholds
class CpSatModelTest {
  private static final Budget UNLIMITED = Budget.unlimited();

  private static CpSolver solver(RandomModel random) {
    return new CpSatProvider().create(random.network(), new Context(Options.defaults()));
  }

  @Property(tries = 400, seed = "1")
  void decidesSubsets(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    CpSolver solver = solver(random);
    for (long set : new long[] {random.all(), random.all() & (seed >> 8), 1}) {
      Query query = random.query(set, seed >> set);
      try {
        random.check(solver.solve(query, 100, UNLIMITED), query);
      } catch (TooLarge refused) {
        assertTrue(
            refused.getMessage().matches("(?s).*(overflow|2\\^61|too large).*"),
            refused::getMessage);
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void findsTheLeastViolatedWeight(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Weights weights =
        new Weights(random.model.formula().items().stream().map(Item::weight).toList());
    Bounds<long[]> bounds = new Bounds<>(weights, new Progress() {});
    try {
      long[] cheapest = solver(random).minimize(bounds, unused -> {}, UNLIMITED).solution;
      assertEquals(
          random.leastCost(random.repairs()),
          Optional.ofNullable(cheapest)
              .map(s -> weights.sum(random.network().violated(s)).longValue()));
      assertEquals(cheapest == null, bounds.isClosed());
    } catch (TooLarge refused) {
      assertTrue(
          refused.getMessage().matches("(?s).*(overflow|2\\^61|too large).*"), refused::getMessage);
    }
  }
}
