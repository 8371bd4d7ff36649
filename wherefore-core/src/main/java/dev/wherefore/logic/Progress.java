package dev.wherefore.logic;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** Hears how an optimisation goes. Calls come one at a time, but from any of its threads. */
public interface Progress {
  /** Called when a result is found that is cheaper than all before it. */
  default void improved(BigDecimal cost) {}

  /** Called when it is proved that no result costs less than {@code bound}. */
  default void lowerBound(BigDecimal bound) {}

  /**
   * Called with each better result, for a caller that may not wait for the search to return. Any
   * thread may ask the supplier, which never blocks, for an outcome of the call's own type with
   * this result and the latest lower bound. The result is not verified yet.
   */
  default void bestSoFar(Supplier<Outcome<?>> outcome) {}
}
