package dev.wherefore.internal.base;

import dev.wherefore.logic.Options;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * The ranges that a reader assumed for a model's unbounded variables. They only take solutions
 * away: a solution is always real, but a conflict needs a proof. False means that none was found.
 */
public interface Assumption {
  /** Tells whether the ranges hold a solution of every set of items that has one at all. */
  boolean suffices();

  /** Tells whether the items at these places conflict over all integers. */
  boolean provesConflict(BitSet kept, Options options);

  /** Tells whether every conflict is one over all integers. */
  boolean provesEveryConflict(Options options);

  /** Tells whether no repair over all integers costs less than the cheapest within the ranges. */
  default boolean provesCheapestRepair(BigDecimal cost, Weights weights, Options options) {
    if (cost.signum() == 0) {
      return true;
    }
    // A cheaper repair keeps every item that costs as much on its own.
    BitSet dear = new BitSet();
    for (int item = 0; item < weights.size(); item++) {
      dear.set(item, weights.decimal(weights.of(item)).compareTo(cost) >= 0);
    }
    return provesConflict(dear, options) || provesEveryConflict(options);
  }
}
