package dev.wherefore.internal.hitting;

import dev.wherefore.internal.base.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Cheapest hitting sets that are subset-minimal too. With items of weight 0, a cheapest one need
 * not be.
 */
public final class IrredundantHittingSets implements HittingSets {
  private final OptimalHittingSets optimal;
  private final GreedyHittingSets greedy;

  public IrredundantHittingSets(OptimalHittingSets optimal, Weights weights) {
    this.optimal = optimal;
    greedy = new GreedyHittingSets(weights);
  }

  @Override
  public void add(int[] set) {
    optimal.add(set);
    greedy.add(set);
  }

  /** Keeps {@link #find} from returning a set that holds all these items. */
  public void forbid(int[] items) {
    optimal.forbid(items);
  }

  @Override
  public int @Nullable [] find() {
    int[] cheapest = optimal.find();
    return cheapest == null ? null : greedy.withoutSpare(cheapest);
  }

  /** Returns quick hitting sets of the same sets, for the steps between two optimal ones. */
  public GreedyHittingSets greedy() {
    return greedy;
  }
}
