package dev.wherefore.internal.cp.graph;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A set of integers, as rising intervals that do not touch. Immutable. */
public final class Domain {
  private final long[] ends;

  private Domain(long[] ends) {
    this.ends = ends;
  }

  public static Domain range(long min, long max) {
    return new Domain(min > max ? new long[0] : new long[] {min, max});
  }

  public static Domain of(long... values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    long[] ends = new long[2 * sorted.length];
    int size = 0;
    for (long value : sorted) {
      if (size == 0 || (value != ends[size - 1] && value - 1 != ends[size - 1])) {
        ends[size] = value;
        size += 2;
      }
      ends[size - 1] = value;
    }
    return new Domain(Arrays.copyOf(ends, size));
  }

  public int intervals() {
    return ends.length / 2;
  }

  public long low(int interval) {
    return ends[2 * interval];
  }

  public long high(int interval) {
    return ends[2 * interval + 1];
  }

  public boolean isEmpty() {
    return ends.length == 0;
  }

  public long min() {
    return ends[0];
  }

  public long max() {
    return ends[ends.length - 1];
  }

  public long size() {
    long size = 0;
    for (int i = 0; i < ends.length; i += 2) {
      size += ends[i + 1] - ends[i] + 1;
    }
    return size;
  }

  public boolean contains(long value) {
    if (ends.length == 2) {
      return ends[0] <= value && value <= ends[1];
    }
    int place = Arrays.binarySearch(ends, value);
    return place >= 0 || (-place - 1) % 2 == 1;
  }

  /** Returns how many members are less than a value. */
  public long rank(long value) {
    long rank = 0;
    for (int i = 0; i < ends.length && ends[i] < value; i += 2) {
      rank += Math.min(ends[i + 1], value - 1) - ends[i] + 1;
    }
    return rank;
  }

  public long[] values() {
    long[] values = new long[Math.toIntExact(size())];
    int size = 0;
    for (int i = 0; i < ends.length; i += 2) {
      for (long value = ends[i]; value <= ends[i + 1]; value++) {
        values[size++] = value;
      }
    }
    return values;
  }

  public Domain intersect(Domain other) {
    long[] both = new long[ends.length + other.ends.length];
    int size = 0;
    for (int i = 0, j = 0; i < ends.length && j < other.ends.length; ) {
      both[size] = Math.max(ends[i], other.ends[j]);
      both[size + 1] = Math.min(ends[i + 1], other.ends[j + 1]);
      size += both[size] <= both[size + 1] ? 2 : 0;
      if (ends[i + 1] < other.ends[j + 1]) {
        i += 2;
      } else {
        j += 2;
      }
    }
    return new Domain(Arrays.copyOf(both, size));
  }

  /** Returns the members that the other lacks. */
  public Domain without(Domain given) {
    // Its ends are then far from overflowing.
    Domain other = intersect(given);
    long[] gaps = new long[other.ends.length + 2];
    gaps[0] = Long.MIN_VALUE;
    for (int i = 0; i < other.ends.length; i++) {
      gaps[i + 1] = other.ends[i] + (i % 2 == 0 ? -1 : 1);
    }
    gaps[gaps.length - 1] = Long.MAX_VALUE;
    return intersect(new Domain(gaps));
  }

  /** Returns the integers x for which {@code factor * x + offset} is a member. */
  Domain preimage(long factor, long offset) {
    LongStream.Builder result = LongStream.builder();
    long step = Math.abs(factor);
    boolean open = false;
    long reached = 0;
    for (int i = 0; i < intervals(); i++) {
      int k = factor > 0 ? i : intervals() - 1 - i;
      long low = -Math.floorDiv(factor > 0 ? offset - low(k) : high(k) - offset, step);
      long high = Math.floorDiv(factor > 0 ? high(k) - offset : offset - low(k), step);
      if (low <= high) {
        if (!open) {
          result.add(low);
        } else if (low > reached + 1) {
          result.add(reached).add(low);
        }
        open = true;
        reached = high;
      }
    }
    return new Domain((open ? result.add(reached) : result).build().toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain domain && Arrays.equals(ends, domain.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  @Override
  public String toString() {
    return Arrays.toString(ends);
  }
}
