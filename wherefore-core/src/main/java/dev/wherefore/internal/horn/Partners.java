package dev.wherefore.internal.horn;

import dev.wherefore.internal.logic.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The sets of one premise of a rule that wait for those of the other. Two premises often rest on
 * the same choices, and then nearly every pair holds a smaller pair. Most of those never leave
 * here.
 */
final class Partners {
  private static final int MAX_PIVOTS = 32;

  private final IntList ids = new IntList();
  private long[] signatures = new long[8];
  private int[] open = {};

  void add(int id, long low, long high) {
    if (2 * ids.size() == signatures.length) {
      signatures = Arrays.copyOf(signatures, 2 * signatures.length);
    }
    signatures[2 * ids.size()] = low;
    signatures[2 * ids.size() + 1] = high;
    ids.add(id);
  }

  /**
   * Passes on partners for a set, so that the union with any other holds the union with one of
   * them.
   */
  void forEachUseful(ItemSet set, List<int[]> sets, IntConsumer each) {
    int count = ids.size();
    if (open.length < count) {
      open = new int[2 * count];
    }
    for (int i = 0; i < count; i++) {
      open[i] = i;
    }
    long notLow = ~set.low;
    long notHigh = ~set.high;
    int pivot = 0;
    for (int round = 0; round < MAX_PIVOTS && count > 0; round++) {
      int[] pivotSet = sets.get(ids.get(pivot));
      long needLow = signatures[2 * pivot] & notLow;
      long needHigh = signatures[2 * pivot + 1] & notHigh;
      // The first round only looks for the partner that adds least.
      boolean filters = round > 0;
      if (filters) {
        each.accept(ids.get(pivot));
      }
      int kept = 0;
      int next = 0;
      int least = Integer.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        int partner = open[i];
        long low = signatures[2 * partner];
        long high = signatures[2 * partner + 1];
        if (filters
            && ((needLow & ~low) | (needHigh & ~high)) == 0
            && (set.hasExactSignature()
                || set.holdsAllWith(pivotSet, sets.get(ids.get(partner))))) {
          continue;
        }
        open[kept++] = partner;
        int added = Long.bitCount(low & notLow) + Long.bitCount(high & notHigh);
        if (added < least) {
          least = added;
          next = partner;
        }
      }
      count = kept;
      pivot = next;
    }
    for (int i = 0; i < count; i++) {
      each.accept(ids.get(open[i]));
    }
  }
}
