package dev.wherefore.conflict;

import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.HornOracle;

/** Subsets of Horn clauses by incremental unit resolution, within the cone of influence. */
final class HornSubsetOracle implements SubsetOracle {
  private final int size;
  private final HornOracle oracle;
  private final Context context;

  HornSubsetOracle(Instance instance, Context context) {
    this.context = context;
    size = instance.itemCount();
    oracle = Inferences.ofConflicts(instance).cone().refuter(context);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isConsistent(int[] items) {
    return oracle.isSatisfiable(IntArrays.map(items, item -> item + 1));
  }

  /**
   * Insertion, as in HgMUS: the item that completes a conflict belongs to it, and later ones go.
   */
  @Override
  public int[] shrink(int[] conflict) {
    IntList needed = new IntList();
    int end = conflict.length;
    oracle.undoTo(0);
    while (oracle.isConsistent()) {
      context.checkBudget();
      int level = oracle.level();
      int last = 0;
      while (last < end - 1 && oracle.push(conflict[last] + 1)) {
        last++;
      }
      end = last;
      oracle.undoTo(level);
      needed.add(conflict[last]);
      boolean unused = oracle.push(conflict[last] + 1);
    }
    return needed.toArray();
  }

  @Override
  public int[] repair(int[] consistent) {
    IntList repair = new IntList();
    for (int item = 0; item < size; item++) {
      int level = oracle.level();
      if (!oracle.push(item + 1)) {
        oracle.undoTo(level);
        repair.add(item);
        context.checkBudget();
      }
    }
    return repair.toArray();
  }
}
