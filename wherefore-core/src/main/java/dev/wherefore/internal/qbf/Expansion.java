package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;

/**
 * Counterexample-guided expansion for 2QBF (Janota and Marques-Silva 2011), with functions in place
 * of constants. A model of S is read as a strategy: each variable in turn keeps its value unless
 * its own clauses force the other. Gates then follow their inputs, so the strategy serves far more
 * assignments than the model. The next candidate must make it fail.
 */
final class Expansion implements Refiner {
  private final TwoLevel formula;
  private final SatOracle inner;
  private final ClauseSink outer;
  private final Definitions definitions;
  private final StrategyCircuit circuit;
  private final int prefixHolds;

  Expansion(TwoLevel formula, Definitions definitions, ClauseSink outer, Context context) {
    this.formula = formula;
    this.definitions = definitions;
    this.outer = outer;
    inner = formula.oracle(context, formula.s);
    circuit = new StrategyCircuit(formula, definitions, outer);
    prefixHolds = circuit.buildPrefix();
  }

  int size() {
    return circuit.gates.size();
  }

  @Override
  public boolean rulesOut(Model candidate) {
    if (!inner.isSatisfiable(formula.assignment(candidate))) {
      return false;
    }
    refute(inner);
    return true;
  }

  /** Requires the strategy of a model of S to fail. */
  private void refute(Model model) {
    IntList successes = IntList.of(prefixHolds);
    for (int place = definitions.firstChoice; place < definitions.order.length; place++) {
      int variable = definitions.order[place];
      int kept = definitions.resting[variable];
      int success = circuit.keep(kept != 0 ? kept : model.isTrue(variable) ? variable : -variable);
      if (success != Gates.TRUE) {
        successes.add(success);
      }
    }
    outer.addClause(circuit.gates.literal(-circuit.and(successes)));
  }
}
