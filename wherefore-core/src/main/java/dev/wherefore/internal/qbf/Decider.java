package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.SatOracle.Answer;

/** A search for a counterexample in short steps, so that several can take turns on one thread. */
public interface Decider {
  /** How long a step may look for the next candidate. */
  int CONFLICTS_PER_STEP = 5000;

  /** Takes a step. {@code SATISFIABLE} says that there is a counterexample. */
  Answer step();

  /** Returns the counterexample, as a model of R. */
  Model counterexample();

  /**
   * Returns the size of its circuit, to which the time for a conflict or a call is proportional.
   */
  int size();

  /** Tells whether it has seen a model of R whose assignment S allows. */
  boolean hasSeenModels();
}
