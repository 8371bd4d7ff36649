package dev.wherefore.owl.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the tokens of a document stand for, found by their bytes without making a string. */
public final class Symbols<T> {
  private final byte[] bytes;

  /** For each slot: the hash, start and end of a token. */
  private int[] keys = new int[3 * 256];

  private @Nullable Object[] values = new Object[256];
  private int size;

  public Symbols(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the hash of some bytes and one more. That of none is 0. */
  public static int hash(int hash, int next) {
    return (hash << 5) + hash + next;
  }

  @SuppressWarnings("unchecked")
  public @Nullable T get(int hash, int from, int to) {
    int mask = values.length - 1;
    for (int slot = spread(hash) & mask; keys[3 * slot + 2] != 0; slot = (slot + 1) & mask) {
      if (keys[3 * slot] == hash
          && Arrays.equals(bytes, keys[3 * slot + 1], keys[3 * slot + 2], bytes, from, to)) {
        return (T) values[slot];
      }
    }
    return null;
  }

  /** Enters a token that is new, and returns its value. */
  public T put(int hash, int from, int to, T value) {
    if (2 * ++size > values.length) {
      int[] oldKeys = keys;
      @Nullable Object[] oldValues = values;
      keys = new int[4 * oldKeys.length];
      values = new Object[4 * oldValues.length];
      for (int slot = 0; slot < oldValues.length; slot++) {
        if (oldKeys[3 * slot + 2] != 0) {
          enter(oldKeys[3 * slot], oldKeys[3 * slot + 1], oldKeys[3 * slot + 2], oldValues[slot]);
        }
      }
    }
    enter(hash, from, to, value);
    return value;
  }

  private void enter(int hash, int from, int to, @Nullable Object value) {
    int mask = values.length - 1;
    int slot = spread(hash) & mask;
    while (keys[3 * slot + 2] != 0) {
      slot = (slot + 1) & mask;
    }
    keys[3 * slot] = hash;
    keys[3 * slot + 1] = from;
    keys[3 * slot + 2] = to;
    values[slot] = value;
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9e3779b9;
    return mixed ^ (mixed >>> 15);
  }
}
