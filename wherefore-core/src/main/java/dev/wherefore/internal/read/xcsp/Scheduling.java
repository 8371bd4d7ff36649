package dev.wherefore.internal.read.xcsp;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Constraints on tasks in time, boxes in space, and runs of one value. */
final class Scheduling {
  private Scheduling() {}

  static Expr noOverlap(Parts parts) {
    boolean strict = parts.attribute("noOverlap", "zeroIgnored", "true", "false").equals("false");
    if (parts.peek("lengths").startsWith("(") || parts.peek("origins").startsWith("(")) {
      return apart(parts.matrix("origins"), parts.matrix("lengths"), strict, parts);
    }
    List<Expr> origins = parts.numbers("origins");
    List<Expr> lengths = parts.numbers("lengths", origins.size());
    return areNatural(lengths)
        ? Globals.noOverlap(origins, lengths, strict)
        : apart(
            origins.stream().map(List::of).toList(),
            lengths.stream().map(List::of).toList(),
            strict,
            parts);
  }

  private static Expr apart(
      List<List<Expr>> origins, List<List<Expr>> lengths, boolean strict, Parts parts) {
    int dimensions = origins.get(0).size();
    Words.require(
        origins.size() == lengths.size() && dimensions == lengths.get(0).size(),
        "the lengths do not fit the origins");
    List<Expr> all = new ArrayList<>();
    for (int i = 0; i < origins.size(); i++) {
      parts.spend(i, 4 * dimensions);
      for (int j = 0; j < i; j++) {
        List<Expr> ways = new ArrayList<>();
        for (int k = 0; k < dimensions; k++) {
          for (int one : new int[] {i, j}) {
            Expr length = lengths.get(one).get(k);
            ways.add(origins.get(one).get(k).plus(length).le(origins.get(i + j - one).get(k)));
            ways.add(strict ? Expr.FALSE : length.eq(0));
          }
        }
        all.add(Expr.any(ways));
      }
    }
    return Expr.all(all);
  }

  static Expr cumulative(Parts parts) {
    List<Expr> origins = parts.numbers("origins");
    int tasks = origins.size();
    List<Expr> lengths = parts.numbers("lengths", tasks);
    List<Expr> heights = parts.numbers("heights", tasks);
    List<Expr> ends =
        IntStream.range(0, tasks).mapToObj(i -> origins.get(i).plus(lengths.get(i))).toList();
    List<Expr> all = new ArrayList<>();
    if (parts.has("ends")) {
      List<Expr> stated = parts.numbers("ends", tasks);
      IntStream.range(0, tasks).forEach(i -> all.add(ends.get(i).eq(stated.get(i))));
    }
    Condition condition = parts.condition();
    Expr limit = condition.limit();
    if (limit != null && areNatural(lengths) && areNatural(heights)) {
      all.add(Globals.cumulative(origins, lengths, heights, limit));
      return Expr.all(all);
    }
    // The load changes only where a task starts or ends.
    parts.spend(tasks, 8 * tasks);
    for (Expr time : Stream.concat(origins.stream(), ends.stream()).toList()) {
      List<Expr> running =
          IntStream.range(0, tasks)
              .mapToObj(i -> origins.get(i).le(time).and(time.lt(ends.get(i))))
              .toList();
      all.add(condition.of(Counting.weighted(running, heights)));
    }
    return Expr.all(all);
  }

  private static boolean areNatural(List<Expr> terms) {
    return terms.stream().allMatch(term -> term.lowerBound() >= 0);
  }

  /** Each longest run of a listed value has a width in that value's range. */
  static Expr stretch(Parts parts) {
    List<Expr> terms = parts.numbers("list");
    long[] values = parts.integers("values");
    List<long[]> widths = Words.ranges(parts.words("widths")).parts();
    Words.require(widths.size() == values.length, "each value needs a range of widths");
    int size = terms.size();
    List<Expr> all = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      long value = values[k];
      List<Expr> has = terms.stream().map(term -> term.eq(value)).toList();
      int least = (int) Math.max(0, Math.min(widths.get(k)[0], size + 1L));
      int most = (int) Math.max(0, Math.min(widths.get(k)[1], size));
      parts.spend(size, least + most + 1);
      for (int i = 0; i < size; i++) {
        Expr starts = i == 0 ? has.get(0) : has.get(i).and(has.get(i - 1).not());
        all.add(
            starts.implies(i + least > size ? Expr.FALSE : Expr.all(has.subList(i, i + least))));
        all.add(i + most >= size ? Expr.TRUE : Expr.all(has.subList(i, i + most + 1)).not());
      }
    }
    if (parts.has("patterns")) {
      long[][] patterns = parts.tuples("patterns").toArray(long[][]::new);
      for (int i = 1; i < size; i++) {
        all.add(
            terms
                .get(i - 1)
                .eq(terms.get(i))
                .or(Globals.table(terms.subList(i - 1, i + 1), patterns)));
      }
    }
    return Expr.all(all);
  }
}
