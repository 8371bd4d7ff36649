package dev.wherefore.logic;

import java.math.BigDecimal;

/** Hears how an optimisation goes. Calls come one at a time, but from any of its threads. */
public interface Progress {
  /** Called when a result is found that is cheaper than all before it. */
  default void improved(BigDecimal cost) {}

  /** Called when it is proved that no result costs less than {@code bound}. */
  default void lowerBound(BigDecimal bound) {}
}
