package dev.wherefore.owl.internal.datatype;

import dev.wherefore.owl.internal.syntax.Fraction;
import java.util.List;
import java.util.stream.Stream;

/** The positions that meet all of some bounds. */
record Interval(List<Bound> bounds) {
  static final Interval ALL = new Interval(List.of());

  record Bound(Fraction limit, boolean lower, boolean inclusive) {}

  static Interval from(long least) {
    return ALL.and(new Bound(Fraction.of(least), true, true));
  }

  Interval upTo(long greatest) {
    return and(new Bound(Fraction.of(greatest), false, true));
  }

  Interval and(Bound bound) {
    return new Interval(Stream.concat(bounds.stream(), Stream.of(bound)).toList());
  }

  boolean contains(Fraction position) {
    for (Bound bound : bounds) {
      int side = position.compareTo(bound.limit());
      if (side == 0 ? !bound.inclusive() : (side > 0) != bound.lower()) {
        return false;
      }
    }
    return true;
  }
}
