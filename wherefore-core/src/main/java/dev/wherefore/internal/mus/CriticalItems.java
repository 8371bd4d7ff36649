package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import java.util.Arrays;

/** Finds the items that are in every MUS of an unsatisfiable instance. */
final class CriticalItems {
  private CriticalItems() {}

  /** Returns the critical ones among the candidates, in their order, and some that are known. */
  static int[] of(Instance instance, int[] candidates, boolean[] known, Context context) {
    int[] all = IntArrays.range(instance.itemCount());
    boolean[] critical = known.clone();
    int[] open = IntArrays.filter(candidates, item -> !critical[item]);
    ClauseOracle oracle = new ClauseOracle(instance, context);
    oracle.rotation().restrictTo(all);
    IntList assumed = IntList.of(oracle.selectors(IntArrays.complement(open, all.length)));
    while (open.length > 0) {
      while (assumed.size() > open.length / 8) {
        oracle.require(assumed.pop());
      }
      int candidate = open[open.length - 1];
      int[] rest = Arrays.copyOf(open, open.length - 1);
      int[] negation = oracle.negation(candidate);
      if (oracle.isConsistent(new int[0], rest, IntArrays.concat(assumed.toArray(), negation))) {
        for (int item : oracle.rotation().explore(oracle.model(), critical)) {
          critical[item] = true;
          assumed.add(oracle.selector(item));
        }
        open = IntArrays.filter(rest, item -> !critical[item]);
      } else {
        int[] left = oracle.coreHasAny(negation) ? rest : oracle.withinCore(rest);
        assumed.addAll(oracle.selectors(IntArrays.without(open, left)));
        open = left;
      }
    }
    oracle.close();
    return IntArrays.filter(all, item -> critical[item]);
  }
}
