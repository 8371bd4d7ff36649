package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import java.util.function.IntConsumer;

/**
 * Chooses the sets of one premise that are worth joining with a set of the other. Two premises
 * often rest on the same choices, and then nearly every union holds a smaller one. So a partner is
 * passed over if it has all that an earlier one adds.
 */
final class Partners {

  private final int maxKept = Threshold.HORN_PARTNERS.get();
  private final ItemSet set;
  private final long[] added = new long[2 * maxKept];
  private final int[][] sets = new int[maxKept][];
  private final int[] ids = new int[maxKept];
  private final IntList further = new IntList();
  private int kept;
  private int lastRuling;

  /** Serves whatever {@code set} holds at the time of each call. */
  Partners(ItemSet set) {
    this.set = set;
  }

  void choose(SetFamily candidates, IntConsumer each) {
    kept = 0;
    candidates.offerTo(this);
    for (int i = 0; i < kept; i++) {
      each.accept(ids[i]);
    }
    while (!further.isEmpty()) {
      each.accept(further.pop());
    }
  }

  /** Returns the bits of a signature that the set lacks, folded into one word. */
  long adds(long low, long high) {
    return (low & ~set.low) | (high & ~set.high);
  }

  boolean rulesOutAllWith(long low, long high) {
    for (int i = 0; i < kept && set.hasExactSignature(); i++) {
      if (isWithin(i, low, high)) {
        return true;
      }
    }
    return false;
  }

  void offer(int id, int[] partner, long low, long high) {
    boolean exact = set.hasExactSignature();
    // Neighbours in the family are alike, so what ruled out the last one is tried first.
    for (int tried = 0; tried < kept; tried++, lastRuling++) {
      lastRuling = lastRuling < kept ? lastRuling : 0;
      if (isWithin(lastRuling, low, high)
          && (exact || set.holdsAllWith(sets[lastRuling], partner))) {
        return;
      }
    }
    long addedLow = low & ~set.low;
    long addedHigh = high & ~set.high;
    for (int i = kept - 1; i >= 0; i--) {
      if (((addedLow & ~added[2 * i]) | (addedHigh & ~added[2 * i + 1])) == 0
          && (exact || set.holdsAllWith(partner, sets[i]))) {
        kept--;
        keep(i, ids[kept], sets[kept], added[2 * kept], added[2 * kept + 1]);
      }
    }
    if (kept < maxKept) {
      keep(kept++, id, partner, addedLow, addedHigh);
    } else {
      further.add(id);
    }
  }

  private boolean isWithin(int place, long low, long high) {
    return ((added[2 * place] & ~low) | (added[2 * place + 1] & ~high)) == 0;
  }

  private void keep(int place, int id, int[] partner, long low, long high) {
    ids[place] = id;
    sets[place] = partner;
    added[2 * place] = low;
    added[2 * place + 1] = high;
  }
}
