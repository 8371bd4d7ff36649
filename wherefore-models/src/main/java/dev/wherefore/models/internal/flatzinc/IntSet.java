package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A range, or a list of values. */
final class IntSet implements Value {
  static final IntSet BOOLEAN = range(0, 1);

  private static final int MAX_LISTED = 1_000_000;

  final long min;
  final long max;
  private final long @Nullable [] listed;

  private IntSet(long min, long max, long @Nullable [] listed) {
    this.min = min;
    this.max = max;
    this.listed = listed;
  }

  static IntSet range(long min, long max) {
    return new IntSet(min, max, null);
  }

  static IntSet of(long[] values) {
    long[] sorted = Arrays.stream(values).sorted().distinct().toArray();
    return sorted.length == 0
        ? range(1, 0)
        : new IntSet(sorted[0], sorted[sorted.length - 1], sorted);
  }

  boolean isEmpty() {
    return min > max;
  }

  long size() {
    return listed == null ? max - min + 1 : listed.length;
  }

  long[] values() {
    if (listed == null && (double) max - (double) min >= MAX_LISTED) {
      throw new IllegalArgumentException("a set may have at most " + MAX_LISTED + " values here");
    }
    return listed == null ? LongStream.rangeClosed(min, max).toArray() : listed;
  }

  Expr holds(Expr value) {
    return listed == null ? value.between(min, max) : value.in(listed);
  }

  Variable variable(String name) {
    return listed == null ? Variable.integer(name, min, max) : Variable.integer(name, listed);
  }

  @Override
  public String toString() {
    return listed == null
        ? min + ".." + max
        : Arrays.toString(listed).replace('[', '{').replace(']', '}');
  }
}
