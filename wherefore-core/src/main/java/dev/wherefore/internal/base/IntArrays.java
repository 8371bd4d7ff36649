package dev.wherefore.internal.base;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Operations on int arrays, without the start-up and allocation costs of streams. */
public final class IntArrays {
  private IntArrays() {}

  /** Returns 0, 1, ..., count - 1. */
  public static int[] range(int count) {
    int[] all = new int[count];
    for (int i = 0; i < count; i++) {
      all[i] = i;
    }
    return all;
  }

  public static int[] filter(int[] values, IntPredicate keep) {
    int[] kept = new int[values.length];
    int size = 0;
    for (int value : values) {
      if (keep.test(value)) {
        kept[size++] = value;
      }
    }
    return size == kept.length ? kept : Arrays.copyOf(kept, size);
  }

  public static int[] map(int[] values, IntUnaryOperator function) {
    int[] mapped = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      mapped[i] = function.applyAsInt(values[i]);
    }
    return mapped;
  }

  /** Returns {@code table[i]} for each index i. */
  public static int[] select(int[] table, int[] indices) {
    int[] selected = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      selected[i] = table[indices[i]];
    }
    return selected;
  }

  public static boolean any(int[] values, IntPredicate test) {
    for (int value : values) {
      if (test.test(value)) {
        return true;
      }
    }
    return false;
  }

  public static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  public static int[] negated(int[] literals) {
    return map(literals, literal -> -literal);
  }

  public static int[] sorted(int[] values) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** Returns a stably sorted copy. */
  public static int[] sorted(int[] values, Comparator<Integer> order) {
    Integer[] boxed = new Integer[values.length];
    for (int i = 0; i < values.length; i++) {
      boxed[i] = values[i];
    }
    Arrays.sort(boxed, order);
    int[] result = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i] = boxed[i];
    }
    return result;
  }

  /** Returns the different values in rising order. */
  public static int[] distinct(int[] values) {
    int[] sorted = sorted(values);
    int size = 0;
    for (int value : sorted) {
      if (size == 0 || sorted[size - 1] != value) {
        sorted[size++] = value;
      }
    }
    return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
  }

  /** Tells whether a sorted array holds a value. */
  public static boolean contains(int[] sorted, int value) {
    return Arrays.binarySearch(sorted, value) >= 0;
  }

  /** Returns the values that are not in {@code some}, which must be a subsequence of them. */
  public static int[] without(int[] values, int[] some) {
    int[] others = new int[values.length - some.length];
    for (int i = 0, met = 0; i < values.length; i++) {
      if (met < some.length && some[met] == values[i]) {
        met++;
      } else {
        others[i - met] = values[i];
      }
    }
    return others;
  }

  /** Returns the numbers below {@code count} that are not in {@code values}. */
  public static int[] complement(int[] values, int count) {
    boolean[] taken = new boolean[count];
    for (int value : values) {
      taken[value] = true;
    }
    return filter(range(count), value -> !taken[value]);
  }
}
