package dev.wherefore.internal.quantified;

import dev.wherefore.internal.logic.ClauseSink;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.List;

/**
 * Counterexample-guided expansion for 2QBF (Janota and Marques-Silva 2011), with functions in place
 * of constants. A model of S is read as a strategy: each variable in turn keeps its value unless
 * its own clauses force the other. Gates then follow their inputs, so the strategy serves far more
 * assignments than the model. The next candidate must make it fail.
 */
public final class Expansion implements Refiner {
  private final TwoLevel formula;
  private final SatOracle inner;
  private final Definitions definitions;
  private final Gates gates;

  /** By variable of S: its value under the strategy, as a signal. */
  private final int[] signals;

  public Expansion(TwoLevel formula, ClauseSink outer, Context context) {
    this.formula = formula;
    inner = formula.oracle(context, formula.s);
    definitions = new Definitions(formula);
    gates = new Gates(outer, formula.variables);
    signals = IntArrays.range(formula.variables + 1);
  }

  @Override
  public boolean rulesOut(Model candidate) {
    if (!inner.isSatisfiable(formula.assignment(candidate))) {
      return false;
    }
    IntList successes = IntList.of(all(definitions.ownerless));
    for (int i = 0; i < definitions.order.size(); i++) {
      int variable = definitions.order.get(i);
      int kept =
          definitions.isGate[variable]
              ? simplerSide(variable)
              : inner.isTrue(variable) ? variable : -variable;
      int stays = all(definitions.restsOf(-kept));
      signals[variable] = kept > 0 ? stays : -stays;
      if (!definitions.isGate[variable]) {
        successes.add(gates.or(new int[] {stays, all(definitions.restsOf(kept))}));
      }
    }
    gates.require(-gates.and(successes.toArray()));
    return true;
  }

  private int simplerSide(int gate) {
    return definitions.restsOf(gate).size() <= definitions.restsOf(-gate).size() ? gate : -gate;
  }

  private int all(List<int[]> clauses) {
    int[] holding = new int[clauses.size()];
    for (int i = 0; i < holding.length; i++) {
      holding[i] =
          gates.or(
              IntArrays.map(
                  clauses.get(i), literal -> literal > 0 ? signals[literal] : -signals[-literal]));
    }
    return gates.and(holding);
  }
}
