package dev.wherefore.owl.internal.el;

/** Maps pairs of ints to ints, in flat arrays. The first of a pair must not be negative. */
public final class PairMap {
  public static final int ABSENT = -1;

  private long[] keys;
  private int[] values;
  private int size;

  public PairMap() {
    this(32);
  }

  private PairMap(int capacity) {
    keys = new long[capacity];
    values = new int[capacity];
  }

  public int get(int first, int second) {
    int slot = slot(key(first, second));
    return keys[slot] == 0 ? ABSENT : values[slot];
  }

  /** Returns the pair's value, which is the given one if it had none. */
  public int putIfAbsent(int first, int second, int value) {
    long key = key(first, second);
    int slot = slot(key);
    if (keys[slot] != 0) {
      return values[slot];
    }
    keys[slot] = key;
    values[slot] = value;
    if (++size * 3L > keys.length * 2L) {
      PairMap larger = new PairMap(2 * keys.length);
      for (int old = 0; old < keys.length; old++) {
        if (keys[old] != 0) {
          slot = larger.slot(keys[old]);
          larger.keys[slot] = keys[old];
          larger.values[slot] = values[old];
        }
      }
      keys = larger.keys;
      values = larger.values;
    }
    return value;
  }

  private static long key(int first, int second) {
    return ((first + 1L) << 32) | (second & 0xffffffffL);
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
