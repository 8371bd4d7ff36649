package dev.wherefore.internal.horn;

import java.util.Arrays;

/** A set of items under construction, with the signature that {@link SetFamily} needs. */
final class ItemSet {
  long low;
  long high;
  int size;

  private final boolean[] members;
  private final int[] items;

  /**
   * By item: its bit in signatures, counted from 1, given out in turn so that few items share one.
   */
  private final int[] bits;

  private int bitsGiven;

  ItemSet(int capacity) {
    members = new boolean[capacity];
    items = new int[capacity];
    bits = new int[capacity];
  }

  int capacity() {
    return items.length;
  }

  void addAll(int[] more) {
    for (int item : more) {
      if (!members[item]) {
        members[item] = true;
        items[size++] = item;
        if (bits[item] == 0) {
          bits[item] = ++bitsGiven;
        }
        long mask = 1L << bits[item];
        boolean isLow = (bits[item] & Long.SIZE) == 0;
        low |= isLow ? mask : 0;
        high |= isLow ? 0 : mask;
      }
    }
  }

  /** Goes back to an earlier state, whose signature the caller has kept. */
  void restore(int oldSize, long oldLow, long oldHigh) {
    while (size > oldSize) {
      members[items[--size]] = false;
    }
    low = oldLow;
    high = oldHigh;
  }

  void clear() {
    restore(0, 0, 0);
  }

  boolean holdsAll(int[] others) {
    for (int item : others) {
      if (!members[item]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether no two items so far share a bit. */
  boolean hasExactSignature() {
    return bitsGiven <= 2 * Long.SIZE;
  }

  /** Tells whether it would hold all the wanted items if it had some more. */
  boolean holdsAllWith(int[] wanted, int[] more) {
    int oldSize = size;
    long oldLow = low;
    long oldHigh = high;
    addAll(more);
    boolean holds = holdsAll(wanted);
    restore(oldSize, oldLow, oldHigh);
    return holds;
  }

  int sizeWith(int[] others) {
    int total = size;
    for (int item : others) {
      total += members[item] ? 0 : 1;
    }
    return total;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
