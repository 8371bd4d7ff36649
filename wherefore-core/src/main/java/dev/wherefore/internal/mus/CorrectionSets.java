package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import java.util.Arrays;

/**
 * Recent correction sets, which need not be minimal. Items that miss one are satisfiable, and an
 * item that alone hits one is critical (Bendík and Černá 2020). Each item is a column of bits, so a
 * question costs one pass over the columns of its items.
 */
final class CorrectionSets {

  private final int capacity = Threshold.MCS_REMEMBERED.get();
  private final long[][] columns;
  private final long[] once = Bits.empty(capacity);
  private final long[] twice = Bits.empty(capacity);
  private int count;

  CorrectionSets(int items) {
    columns = new long[items][0];
  }

  void add(int[] set) {
    if (count == capacity) {
      count = 0;
      Arrays.fill(columns, new long[0]);
    }
    for (int item : set) {
      if (count >> 6 >= columns[item].length) {
        columns[item] = Arrays.copyOf(columns[item], (count >> 6) + 4);
      }
      Bits.add(columns[item], count);
    }
    count++;
  }

  boolean provesSatisfiable(int[] items) {
    countHits(items);
    return Bits.countCommon(once, once) < count;
  }

  /** Returns those items of an unsatisfiable set that are not seen to be critical in it. */
  int[] unproved(int[] conflict) {
    countHits(conflict);
    return IntArrays.filter(conflict, item -> !hitsOneAlone(columns[item]));
  }

  private void countHits(int[] items) {
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    for (int item : items) {
      long[] column = columns[item];
      for (int word = 0, end = Math.min(column.length, once.length); word < end; word++) {
        twice[word] |= once[word] & column[word];
        once[word] |= column[word];
      }
    }
  }

  private boolean hitsOneAlone(long[] column) {
    for (int word = Math.min(column.length, twice.length) - 1; word >= 0; word--) {
      if ((column[word] & ~twice[word]) != 0) {
        return true;
      }
    }
    return false;
  }
}
