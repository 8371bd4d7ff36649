package dev.wherefore.internal.cp.encode;

import static dev.wherefore.internal.cp.graph.Flattener.TRUE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Domain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Compares a sum of weighted literals with a bound in few clauses, whatever the weights: the
 * polynomial watchdog (Bailleux, Boufkhad and Roussel 2009), with adders where a column is long.
 */
final class BinarySum {

  private final IntList literals = new IntList();
  private final List<Long> weights = new ArrayList<>();
  private final Cnf cnf;
  private final boolean exact;
  private long min;
  private long span;

  BinarySum(Cnf cnf, boolean exact) {
    this.cnf = cnf;
    this.exact = exact;
  }

  void add(long factor, long offset, int[] bits) {
    min = Math.addExact(min, Math.multiplyExact(factor, offset));
    for (int bit = 0; bit < bits.length; bit++) {
      long weight = Math.multiplyExact(factor, 1L << bit);
      literals.add(weight > 0 ? bits[bit] : -bits[bit]);
      weights.add(Math.absExact(weight));
      min = Math.addExact(min, Math.min(0, weight));
      span = Math.addExact(span, Math.abs(weight));
    }
  }

  /** Says that the sum is in a set, unless one of the literals holds. */
  void restrict(Domain possible, Domain set, int[] unless) {
    Domain gaps = possible.without(set);
    for (int i = 0; i < gaps.intervals(); i++) {
      long low = gaps.low(i);
      long high = gaps.high(i);
      int below =
          low == possible.min() ? -TRUE : atLeast(Math.subtractExact(span, low - 1 - min), -1);
      int above = high == possible.max() ? -TRUE : atLeast(Math.subtractExact(high + 1, min), 1);
      cnf.add(unless, below, above);
    }
  }

  /** Returns a literal that implies that the literals, times a sign, weigh at least the bound. */
  private int atLeast(long bound, int sign) {
    if (bound <= 0 || bound > span) {
      return bound <= 0 ? TRUE : -TRUE;
    }
    int top = Long.SIZE - Long.numberOfLeadingZeros(bound - 1);
    // With this added, the bound is reached when something carries into the top column.
    long tare = (1L << top) - bound;
    List<Deque<Integer>> columns = new ArrayList<>();
    for (int column = 0; column <= top; column++) {
      columns.add(new ArrayDeque<>());
      for (int i = 0; i < literals.size(); i++) {
        long weight = weights.get(i);
        if (weight >= bound ? column == top : ((weight >> column) & 1) == 1) {
          columns.get(column).add(sign * literals.get(i));
        }
      }
    }
    Ladder carry = Ladder.fresh(new long[] {0}, cnf);
    for (int column = 0; column < top; column++) {
      Deque<Integer> own = columns.get(column);
      while (own.size() > Threshold.MODEL_ADDER_COLUMN.get()) {
        addThree(own, columns.get(column + 1));
      }
      long enough = 1L << Math.min(top - column, Integer.SIZE);
      carry = count(own, carry, enough).divided((tare >> column) & 1, 2);
    }
    return count(columns.get(top), carry, 1).atLeast(1);
  }

  private Ladder count(Deque<Integer> column, Ladder carry, long enough) {
    List<Ladder> terms = new ArrayList<>();
    column.forEach(literal -> terms.add(Ladder.of(literal)));
    if (carry.max() > 0 || terms.isEmpty()) {
      terms.add(carry);
    }
    return new UnarySum(terms, 0, enough).reduce(1, exact, true, cnf).get(0);
  }

  /** A full adder. */
  private void addThree(Deque<Integer> column, Deque<Integer> next) {
    int a = column.remove();
    int b = column.remove();
    int c = column.remove();
    int sum = cnf.newVariable();
    int carry = cnf.newVariable();
    for (int sign = -1; sign <= 1; sign += 2) {
      cnf.define(sign * a, sign * b, -sign * carry);
      cnf.define(sign * a, sign * c, -sign * carry);
      cnf.define(sign * b, sign * c, -sign * carry);
      cnf.define(sign * a, sign * b, sign * c, -sign * sum);
      cnf.define(sign * a, -sign * b, -sign * c, -sign * sum);
      cnf.define(-sign * a, sign * b, -sign * c, -sign * sum);
      cnf.define(-sign * a, -sign * b, sign * c, -sign * sum);
    }
    column.add(sum);
    next.add(carry);
  }
}
