package dev.wherefore.internal.quantified;

import dev.wherefore.internal.logic.Model;

/** Tests the models of a solver that holds R against S. */
@FunctionalInterface
public interface Refiner {
  /** Tells whether S allows the shared part of a model. If so, the solver loses it and its like. */
  boolean rulesOut(Model candidate);
}
