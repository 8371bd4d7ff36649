package dev.wherefore.internal.read;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Integers as a file lists them: each range is its least and its greatest value. */
public record Ranges(List<long[]> parts) {
  private static final int MAX_LISTED = 1 << 16;

  public double size() {
    double size = 0;
    for (long[] part : parts) {
      size += Math.max(0, (double) part[1] - (double) part[0] + 1);
    }
    return size;
  }

  /** Returns the values in the order in which they were first listed. */
  public long[] values() {
    return parts.stream()
        .flatMapToLong(part -> LongStream.rangeClosed(part[0], part[1]))
        .distinct()
        .toArray();
  }

  /** Says that a term has one of the values. */
  public Expr contain(Expr term) {
    return parts.size() > 1 && size() <= MAX_LISTED
        ? term.in(values())
        : Expr.any(parts.stream().map(part -> term.between(part[0], part[1])).toList());
  }

  /** Returns a variable with these values. The gaps in a wide one become a hard constraint. */
  public Variable variable(String name, Consumer<Expr> hard) {
    if (parts.size() != 1 && size() <= MAX_LISTED) {
      return Variable.integer(name, values());
    }
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (long[] part : parts) {
      min = Math.min(min, part[0]);
      max = Math.max(max, part[1]);
    }
    Variable variable = Variable.integer(name, min, max);
    if (parts.size() > 1) {
      hard.accept(contain(variable));
    }
    return variable;
  }
}
