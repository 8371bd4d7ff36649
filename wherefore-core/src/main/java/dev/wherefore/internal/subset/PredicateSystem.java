package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import java.util.function.Predicate;

/** Items of which nothing is known but the caller's test of their sets, given as places. */
public record PredicateSystem(Weights weights, Predicate<int[]> consistent) implements ItemSystem {
  @Override
  public ItemSystem withWeights(Weights others) {
    return new PredicateSystem(others, consistent);
  }

  @Override
  public ItemSystem select(int[] places, Context context) {
    return new PredicateSystem(
        weights.select(places), items -> consistent.test(IntArrays.select(places, items)));
  }

  @Override
  public SubsetOracle oracle(Context context) {
    return new PredicateOracle(weights.size(), consistent, context);
  }
}
