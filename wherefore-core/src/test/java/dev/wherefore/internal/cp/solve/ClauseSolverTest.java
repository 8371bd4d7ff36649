package dev.wherefore.internal.cp.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Evaluator;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomModel;
import dev.wherefore.testing.RandomModel.World;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The evaluator and the encodings against brute force. */
@DrawnThresholds
class ClauseSolverTest {
  private static final Options ALONE = Options.defaults().withThreads(1).withMip(false);

  @Property(tries = 1000, seed = "1")
  void theEvaluatorAgreesWithTheDefinitions(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Network network = random.network();
    for (World world : random.worlds) {
      long[] values = new long[network.graph().size()];
      for (int i = 0; i < world.values().length; i++) {
        values[network.variable(i).id] = world.values()[i];
      }
      Evaluator.complete(network.graph(), values);
      assertEquals(random.all() & ~world.items(), RandomModel.mask(network.violated(values)));
      for (int id = 0; id < values.length; id++) {
        assertTrue(network.graph().node(id).domain.contains(values[id]));
      }
    }
  }

  @Property(tries = 400, seed = "2")
  void eachStyleDecidesEverySubset(@ForAll long seed, @ForAll Style style) {
    RandomModel random = new RandomModel(seed);
    Context context = new Context(ALONE);
    long kept = random.all() & seed & (seed >> 16);
    ClauseSolver solver =
        new ClauseSolver(
            random.network(), RandomModel.places(kept), style, Long.MAX_VALUE, context);
    for (long set = 0; set <= random.all(); set++) {
      Query query = random.query(set | kept, seed >> set);
      random.check(solver.solve(query, Long.MAX_VALUE, context.budget()), query);
    }
  }

  /** Steps, configurations and negated items rely on this. */
  @Property(tries = 200, seed = "3")
  void theFactsDecideTheClausesOfEachItem(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Formula formula = random.model.formula();
    if (random.variables.stream().anyMatch(variable -> variable.upperBound() > 100)) {
      return;
    }
    SatOracle oracle = new Context(ALONE).newOracle(formula.variables());
    oracle.addClauses(formula.hardClauses());
    for (World world : random.worlds.subList(0, Math.min(20, random.worlds.size()))) {
      int[] facts = new int[world.values().length];
      Arrays.setAll(facts, i -> random.model.literal(random.variables.get(i), world.values()[i]));
      assertTrue(oracle.isSatisfiable(facts));
      for (Item item : formula.items()) {
        boolean canFail =
            item.clauses().stream()
                .anyMatch(c -> oracle.isSatisfiable(IntArrays.concat(facts, IntArrays.negated(c))));
        assertEquals((world.items() >> (item.number() - 1) & 1) == 0, canFail);
      }
    }
  }
}
