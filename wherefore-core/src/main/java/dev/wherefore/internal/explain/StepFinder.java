package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import org.jspecify.annotations.Nullable;

/** Finds the reasons of one step after the other. */
interface StepFinder {
  /** Returns a cheapest set of available reasons that gives a target, or throws {@link Stopped}. */
  int[] cheapest(Budget budget);

  /** Returns the cheapest such set that it has seen, if any. */
  int @Nullable [] bestSoFar();

  /** Hears which facts have become available. */
  default void learned(int[] facts) {}
}
