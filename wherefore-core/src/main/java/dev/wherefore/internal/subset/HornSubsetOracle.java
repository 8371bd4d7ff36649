package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.horn.HornItems;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.oracle.Context;

/** Subsets of Horn clauses, within the cone of influence of a contradiction. */
public final class HornSubsetOracle implements SubsetOracle {
  private final int size;
  private final HornItems items;

  public HornSubsetOracle(Instance instance, Context context) {
    size = instance.itemCount();
    items = new HornItems(Inferences.ofConflicts(instance).cone(), context);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isConsistent(int[] given) {
    return !items.derives(given);
  }

  @Override
  public int[] shrink(int[] conflict) {
    return items.shrink(conflict);
  }

  @Override
  public int[] repair(int[] consistent) {
    return repair(consistent, IntArrays.range(size));
  }

  @Override
  public int[] repair(int[] consistent, int[] order) {
    return items.leftOverByGrowing(order);
  }
}
