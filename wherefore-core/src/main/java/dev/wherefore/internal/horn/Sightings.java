package dev.wherefore.internal.horn;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds supports with items that no earlier one had. It is quick, and need not find them all. */
final class Sightings {
  private final HornItems oracle;
  private final boolean[] seen;
  private final IntList seenItems = new IntList();
  private final Deque<int[]> news = new ArrayDeque<>();

  /** Supports with one new item left out: a way around that item is likely to be new too. */
  private final Deque<int[]> detours = new ArrayDeque<>();

  Sightings(Inferences inferences, Context context) {
    oracle = new HornItems(inferences, context);
    seen = new boolean[inferences.items];
  }

  boolean hasSeen(int item) {
    return seen[item];
  }

  /** Returns the new items of another support, or null if it has no idea left. */
  int @Nullable [] next() {
    while (news.isEmpty() && !detours.isEmpty()) {
      if (!oracle.derives(detours.remove())) {
        int[] candidates = IntArrays.sorted(seenItems.toArray());
        int[] cut = oracle.leftOverByGrowing(candidates);
        follow(IntArrays.filter(candidates, item -> !IntArrays.contains(cut, item)));
      }
    }
    return news.poll();
  }

  /** Looks for supports that take only these of the items seen so far. */
  void follow(int[] familiar) {
    while (oracle.derives(
        IntArrays.concat(familiar, IntArrays.complement(seenItems.toArray(), seen.length)))) {
      int[] support = oracle.shrink(oracle.used());
      int[] fresh = IntArrays.filter(support, item -> !seen[item]);
      news.add(fresh);
      if (fresh.length == 0) {
        return;
      }
      for (int item : fresh) {
        seen[item] = true;
        seenItems.add(item);
      }
      detours.add(IntArrays.filter(support, item -> item != fresh[0]));
      if (fresh.length > 1) {
        detours.add(IntArrays.filter(support, item -> item != fresh[fresh.length - 1]));
      }
    }
  }
}
