package dev.wherefore.internal.base;

/** Sets of small numbers as arrays of one length, for loops in which a BitSet is too slow. */
public final class Bits {
  private Bits() {}

  public static long[] empty(int capacity) {
    return new long[(capacity + 63) >> 6];
  }

  public static boolean has(long[] set, int member) {
    return (set[member >> 6] >> member & 1) != 0;
  }

  public static void add(long[] set, int member) {
    set[member >> 6] |= 1L << member;
  }

  public static void remove(long[] set, int member) {
    set[member >> 6] &= ~(1L << member);
  }

  public static void addAll(long[] set, long[] more) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= more[word];
    }
  }

  public static long[] common(long[] first, long[] second) {
    long[] both = new long[first.length];
    for (int word = 0; word < both.length; word++) {
      both[word] = first[word] & second[word];
    }
    return both;
  }

  public static int countCommon(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  /** Returns the least number that both hold, or -1. */
  public static int firstCommon(long[] first, long[] second) {
    for (int word = 0; word < first.length; word++) {
      long both = first[word] & second[word];
      if (both != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(both);
      }
    }
    return -1;
  }

  /** Returns the members in rising order. */
  public static int[] members(long[] set) {
    int[] members = new int[countCommon(set, set)];
    int size = 0;
    for (int word = 0; word < set.length; word++) {
      for (long rest = set[word]; rest != 0; rest &= rest - 1) {
        members[size++] = (word << 6) + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }
}
