package dev.wherefore.internal.subset;

/** Tells which sets of items, counted from 0, can hold together. */
public interface SubsetOracle {
  int size();

  boolean isConsistent(int[] items);

  /** Returns a minimal conflict within the items, which the last call found inconsistent. */
  int[] shrink(int[] conflict);

  /** Returns a minimal repair outside the items, which the last call found consistent. */
  int[] repair(int[] consistent);

  /** As {@link #repair(int[])}, but it need not be minimal where that is hard to prove. */
  default int[] repairToHit(int[] consistent) {
    return repair(consistent);
  }

  /** Returns items that {@link #repairToHit} has also found to be in every conflict. */
  default int[] newCriticalItems() {
    return new int[0];
  }

  /** As {@link #repairToHit}, but tries to keep those first that come first among all items. */
  default int[] repair(int[] consistent, int[] order) {
    return repairToHit(consistent);
  }
}
