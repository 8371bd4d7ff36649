package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.SatOracle;

/** MINIMAL SAT: a model in which a subset-minimal set of some literals is true. */
public final class MinimalModels {
  private MinimalModels() {}

  /**
   * Tells whether there is a model under the assumptions, and leaves a minimal one in the oracle.
   */
  public static boolean find(SatOracle oracle, int[] assumptions, int[] literals) {
    if (!oracle.isSatisfiable(assumptions)) {
      return false;
    }
    IntList kept = IntList.of(assumptions);
    IntList open = IntList.of(literals);
    boolean hasModel = true;
    while (true) {
      for (int i = open.size() - 1; i >= 0 && hasModel; i--) {
        if (!oracle.isTrue(open.get(i))) {
          kept.add(-open.get(i));
          open.swapRemove(i);
        }
      }
      if (open.isEmpty()) {
        return hasModel || oracle.isSatisfiable(kept.toArray());
      }
      kept.add(-open.pop());
      hasModel = oracle.isSatisfiable(kept.toArray());
      if (!hasModel) {
        kept.add(-kept.pop());
      }
    }
  }
}
