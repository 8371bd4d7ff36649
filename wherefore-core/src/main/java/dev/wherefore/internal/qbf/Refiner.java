package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;

/** Tests the models of a solver that holds R against S. */
@FunctionalInterface
public interface Refiner {
  /** Tells whether S allows the shared part of a model. If so, the solver loses it and its like. */
  boolean rulesOut(Model candidate);

  /** Returns a refiner by expansion or by clause selection. */
  static Refiner of(TwoLevel formula, boolean expanding, ClauseSink outer, Context context) {
    if (expanding) {
      return new Expansion(formula, new Definitions(formula), outer, context);
    }
    ClauseSelection selection = new ClauseSelection(formula, context);
    return selection.refiner(outer, selection.addIndicators(outer), new int[0]);
  }
}
