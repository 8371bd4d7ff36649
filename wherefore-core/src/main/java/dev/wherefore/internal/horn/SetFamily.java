package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.Threshold;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets of items that can tell quickly whether one of them lies within a given set.
 *
 * <p>Each set has a signature of 128 bits. A node holds a few sets, or has split them by one bit. A
 * query skips the side with that bit unless it has the bit too, and any node whose sets all share a
 * bit that it lacks.
 */
final class SetFamily {

  private long sharedLow = -1;
  private long sharedHigh = -1;
  private long[] signatures = new long[4];
  private int[][] sets = new int[2][];
  private int[] ids = new int[2];
  private int size;
  private long splitLow;
  private long splitHigh;
  private @Nullable SetFamily with;
  private @Nullable SetFamily without;

  /** Adds a set under a number of the caller's choice. */
  void add(int id, int[] set, long low, long high) {
    sharedLow &= low;
    sharedHigh &= high;
    if (with != null && without != null) {
      (((low & splitLow) | (high & splitHigh)) != 0 ? with : without).add(id, set, low, high);
      return;
    }
    if (size == sets.length) {
      sets = Arrays.copyOf(sets, 2 * size);
      ids = Arrays.copyOf(ids, 2 * size);
      signatures = Arrays.copyOf(signatures, 4 * size);
    }
    signatures[2 * size] = low;
    signatures[2 * size + 1] = high;
    ids[size] = id;
    sets[size++] = set;
    if (size % Threshold.HORN_LEAF_SETS.get() == 0) {
      split();
    }
  }

  /**
   * Splits by the bit that is nearest to being in half of the sets, if any bit tells them apart.
   */
  private void split() {
    int[] counts = new int[2 * Long.SIZE];
    for (int i = 0; i < 2 * size; i++) {
      for (long rest = signatures[i]; rest != 0; rest &= rest - 1) {
        counts[(i & 1) * Long.SIZE + Long.numberOfTrailingZeros(rest)]++;
      }
    }
    int best = 0;
    for (int bit = 1; bit < counts.length; bit++) {
      best = Math.abs(2 * counts[bit] - size) < Math.abs(2 * counts[best] - size) ? bit : best;
    }
    if (counts[best] == 0 || counts[best] == size) {
      return;
    }
    splitLow = best < Long.SIZE ? 1L << best : 0;
    splitHigh = best < Long.SIZE ? 0 : 1L << best;
    with = new SetFamily();
    without = new SetFamily();
    for (int i = 0; i < size; i++) {
      add(ids[i], sets[i], signatures[2 * i], signatures[2 * i + 1]);
    }
    sets = new int[0][];
    ids = new int[0];
    signatures = new long[0];
    size = 0;
  }

  void addTo(List<int[]> all) {
    all.addAll(Arrays.asList(sets).subList(0, size));
    if (with != null && without != null) {
      with.addTo(all);
      without.addTo(all);
    }
  }

  /** Offers its sets as partners, those that add less first, and skips nodes that cannot serve. */
  void offerTo(Partners partners) {
    if (partners.rulesOutAllWith(sharedLow, sharedHigh)) {
      return;
    }
    if (with != null && without != null) {
      boolean free = partners.adds(splitLow, splitHigh) == 0;
      (free ? with : without).offerTo(partners);
      (free ? without : with).offerTo(partners);
    }
    for (int i = 0; i < size; i++) {
      partners.offer(ids[i], sets[i], signatures[2 * i], signatures[2 * i + 1]);
    }
  }

  boolean holdsSubsetOf(ItemSet query) {
    long notLow = ~query.low;
    long notHigh = ~query.high;
    SetFamily node = this;
    while (((node.sharedLow & notLow) | (node.sharedHigh & notHigh)) == 0) {
      if (node.with == null || node.without == null) {
        return node.scan(query, notLow, notHigh);
      }
      if (((node.splitLow & notLow) | (node.splitHigh & notHigh)) == 0
          && node.with.holdsSubsetOf(query)) {
        return true;
      }
      node = node.without;
    }
    return false;
  }

  private boolean scan(ItemSet query, long notLow, long notHigh) {
    for (int i = 0; i < size; i++) {
      if (((signatures[2 * i] & notLow) | (signatures[2 * i + 1] & notHigh)) == 0
          && (query.hasExactSignature() || query.holdsAll(sets[i]))) {
        return true;
      }
    }
    return false;
  }
}
