package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.cp.graph.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Adds numbers in the order encoding, along a tree: a generalized totalizer (Joshi, Martins and
 * Manquinho 2015). A partial sum is cut off where the comparison is settled whatever the rest is.
 */
final class UnarySum {
  private record Partial(Ladder ladder, long min, long max, int age) {}

  private final List<Ladder> terms;
  private final long floor;
  private final long ceiling;
  private long min;
  private long max;

  /** All sums up to {@code floor} count as one, and so do all from {@code ceiling} on. */
  UnarySum(List<Ladder> terms, long floor, long ceiling) {
    this.terms = terms;
    this.floor = floor;
    this.ceiling = ceiling;
    for (Ladder term : terms) {
      min += term.min();
      max += term.max();
    }
  }

  /** Returns about how many clauses it takes in one direction. */
  double cost() {
    PriorityQueue<double[]> open = new PriorityQueue<>((a, b) -> Double.compare(a[0], b[0]));
    terms.forEach(term -> open.add(new double[] {term.size(), (double) term.max() - term.min()}));
    double window = Math.min((double) ceiling - min, (double) max - floor);
    double cost = 0;
    while (open.size() > 2) {
      double[] first = open.remove();
      double[] second = open.remove();
      double span = first[1] + second[1];
      cost += first[0] * second[0];
      open.add(new double[] {Math.min(first[0] * second[0], Math.min(span, window) + 1), span});
    }
    return cost;
  }

  /**
   * Adds until only {@code count} numbers are left.
   *
   * @param up whether a partial sum must be at least what its parts are
   * @param down whether it must be at most that
   */
  List<Ladder> reduce(int count, boolean up, boolean down, Cnf cnf) {
    PriorityQueue<Partial> open =
        new PriorityQueue<>(
            (a, b) ->
                a.ladder.size() != b.ladder.size()
                    ? a.ladder.size() - b.ladder.size()
                    : a.max - a.min != b.max - b.min
                        ? Long.compare(a.max - a.min, b.max - b.min)
                        : a.age - b.age);
    int age = 0;
    for (Ladder term : terms) {
      open.add(new Partial(term, term.min(), term.max(), age++));
    }
    while (open.size() > count) {
      Partial first = open.remove();
      Partial second = open.remove();
      long low = first.min + second.min;
      long high = first.max + second.max;
      Ladder sum =
          add(
              first.ladder,
              second.ladder,
              floor - (max - high),
              ceiling - (min - low),
              up,
              down,
              cnf);
      open.add(new Partial(sum, low, high, age++));
    }
    List<Ladder> left = new ArrayList<>();
    while (!open.isEmpty()) {
      left.add(open.remove().ladder);
    }
    return left;
  }

  private static Ladder add(
      Ladder a, Ladder b, long low, long high, boolean up, boolean down, Cnf cnf) {
    long[] sums = new long[a.size() * b.size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Math.max(low, Math.min(high, a.values[i / b.size()] + b.values[i % b.size()]));
    }
    Ladder sum = Ladder.fresh(Domain.of(sums).values(), cnf);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        int at = i * b.size() + j;
        int place = Arrays.binarySearch(sum.values, sums[at]);
        if (up && (j == 0 || sums[at - 1] != sums[at])) {
          cnf.define(-a.from(i), -b.from(j), sum.from(place));
        }
        if (down && (j == b.size() - 1 || sums[at + 1] != sums[at])) {
          cnf.define(a.from(i + 1), b.from(j + 1), -sum.from(place + 1));
        }
      }
    }
    return sum;
  }
}
