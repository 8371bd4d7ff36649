package dev.wherefore.owl.internal.sriq;

/** Maps concepts, or their complements, to facts. A lookup touches one cache line. */
final class Facts {
  /** Pairs of a key and one more than its fact. */
  private int[] slots;

  private int size;

  Facts(int expected) {
    slots = new int[8 * Integer.highestOneBit(Math.max(1, expected))];
  }

  /** Returns {@link Trace#ABSENT} for a key that has no fact. */
  int get(int key) {
    return slots[slot(key) + 1] - 1;
  }

  /** Returns the key's fact, which is the given one if it had none. */
  int putIfAbsent(int key, int fact) {
    assert fact >= 0;
    int slot = slot(key);
    if (slots[slot + 1] != 0) {
      return slots[slot + 1] - 1;
    }
    slots[slot] = key;
    slots[slot + 1] = fact + 1;
    if (++size * 3 > slots.length) {
      int[] old = slots;
      slots = new int[2 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i + 1] != 0) {
          slot = slot(old[i]);
          slots[slot] = old[i];
          slots[slot + 1] = old[i + 1];
        }
      }
    }
    return fact;
  }

  private int slot(int key) {
    int[] pairs = slots;
    int mask = pairs.length - 2;
    int slot = ((key * 0x9E3779B9) >>> 10) & mask;
    while (pairs[slot + 1] != 0 && pairs[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
