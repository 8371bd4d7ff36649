package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds MUSes of Horn rules with items that no earlier one had. It is quick, and need not find them
 * all.
 */
final class HornMusSampler {
  private final HornItems oracle;
  private final boolean[] seen;
  private final IntList seenItems = new IntList();
  private final Deque<int[]> unreported = new ArrayDeque<>();

  /** MUSes with one new item left out: a way around that item is likely to be new too. */
  private final Deque<int[]> probes = new ArrayDeque<>();

  /** The MUSes with new items, for whoever wants them. */
  final Deque<int[]> samples = new ArrayDeque<>();

  /** About how many items it has tried, as shrinking is quadratic. */
  long work;

  HornMusSampler(Inferences inferences, Context context) {
    oracle = new HornItems(inferences, context);
    seen = new boolean[inferences.items];
  }

  boolean hasSeen(int item) {
    return seen[item];
  }

  /** Returns the new items of another MUS, or null when no probe is left; more may still exist. */
  int @Nullable [] next() {
    while (unreported.isEmpty() && !probes.isEmpty()) {
      if (!oracle.derives(probes.remove())) {
        int[] candidates = IntArrays.sorted(seenItems.toArray());
        int[] cut = oracle.leftOverByGrowing(candidates);
        follow(IntArrays.filter(candidates, item -> !IntArrays.contains(cut, item)));
      }
    }
    return unreported.poll();
  }

  /** Looks for MUSes that take only these of the items seen so far. */
  void follow(int[] allowedSeen) {
    while (oracle.derives(
        IntArrays.concat(allowedSeen, IntArrays.complement(seenItems.toArray(), seen.length)))) {
      int[] support = oracle.shrink(oracle.used());
      work += (long) support.length * support.length / 2;
      int[] fresh = IntArrays.filter(support, item -> !seen[item]);
      unreported.add(fresh);
      if (fresh.length == 0) {
        return;
      }
      samples.add(support);
      for (int item : fresh) {
        seen[item] = true;
        seenItems.add(item);
      }
      probes.add(IntArrays.filter(support, item -> item != fresh[0]));
      if (fresh.length > 1) {
        probes.add(IntArrays.filter(support, item -> item != fresh[fresh.length - 1]));
      }
    }
  }
}
