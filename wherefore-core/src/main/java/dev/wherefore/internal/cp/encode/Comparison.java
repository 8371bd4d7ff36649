package dev.wherefore.internal.cp.encode;

import static dev.wherefore.internal.cp.graph.Flattener.TRUE;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Domain;
import java.util.ArrayList;
import java.util.List;

/** Says that a sum of numbers in the order encoding is in a set. */
final class Comparison {

  private static final int MAX_UNITS = 100;
  private static final int MIN_UNITS = 8;

  private final List<Ladder> terms;
  private final Domain range;
  private final Domain gaps;
  private final int[] unless;
  private final Cnf cnf;

  Comparison(List<Ladder> terms, Domain set, int[] unless, Cnf cnf) {
    this.terms = terms;
    this.unless = unless;
    this.cnf = cnf;
    long min = 0;
    long max = 0;
    for (Ladder term : terms) {
      min += term.min();
      max += term.max();
    }
    range = Domain.range(min, max);
    gaps = range.without(set);
  }

  /** Returns false, and adds nothing, if it would take more than about {@code maxClauses}. */
  boolean encode(boolean exact, long maxClauses) {
    if (gaps.isEmpty() || gaps.equals(range)) {
      cnf.add(unless, gaps.isEmpty() ? TRUE : -TRUE);
      return true;
    }
    int last = gaps.intervals() - 1;
    boolean fromBelow = gaps.min() == range.min();
    boolean fromAbove = gaps.max() == range.max();
    boolean oneSided = last == 0 && (fromBelow || fromAbove);
    if (oneSided && terms.size() > 2 && asClauses(fromBelow)) {
      return true;
    }
    List<Ladder> left = terms;
    if (terms.size() > 2) {
      long floor = fromBelow ? gaps.high(0) : gaps.min() - 1;
      long ceiling = fromAbove ? gaps.low(last) : gaps.max() + 1;
      UnarySum sum = new UnarySum(terms, floor, ceiling);
      if (sum.cost() > maxClauses) {
        return false;
      }
      boolean both = exact || !oneSided;
      left = sum.reduce(2, both || fromAbove, both || fromBelow, cnf);
    }
    boolean swap = left.size() == 2 && left.get(0).size() < left.get(1).size();
    Ladder large = left.get(swap ? 1 : 0);
    Ladder small = left.size() == 1 ? Ladder.fresh(new long[] {0}, cnf) : left.get(swap ? 0 : 1);
    for (int i = 0; i <= last; i++) {
      if (i == 0 && fromBelow) {
        atLeast(small, large, gaps.high(i) + 1);
      } else if (i == last && fromAbove) {
        atLeast(small.times(-1), large.times(-1), 1 - gaps.low(i));
      } else {
        outside(small, large, gaps.low(i), gaps.high(i));
      }
    }
    Domain allowed = range.without(gaps);
    if (terms.size() == 2
        && allowed.size() == 1
        && large.size() <= Threshold.MODEL_CHANNELLED_VALUES.get()) {
      supports(small, large, allowed.min());
      supports(large, small, allowed.min());
    }
    return true;
  }

  /**
   * Adds what follows for the terms in coarser units. A comparison in binary propagates little, and
   * this tells early when the bound is out of reach.
   */
  void relax(boolean exact, long maxClauses) {
    int last = gaps.intervals() - 1;
    if (gaps.max() == range.max()) {
      relax(terms, gaps.low(last) - 1 - range.min(), exact, maxClauses);
    }
    if (gaps.min() == range.min()) {
      List<Ladder> negated = terms.stream().map(term -> term.times(-1)).toList();
      relax(negated, range.max() - gaps.high(0) - 1, exact, maxClauses);
    }
  }

  /** The terms are, together, at most {@code slack} above their least values. */
  private void relax(List<Ladder> all, long slack, boolean exact, long maxClauses) {
    for (long units = Math.min(slack, MAX_UNITS); units >= MIN_UNITS; units = units * 3 / 4) {
      long unit = (slack + units - 1) / units;
      List<Ladder> coarse = new ArrayList<>();
      for (Ladder term : all) {
        coarse.add(term.divided(-term.min(), unit));
      }
      coarse.removeIf(term -> term.size() == 1);
      if (new Comparison(coarse, Domain.range(0, slack / unit), unless, cnf)
          .encode(exact, maxClauses)) {
        return;
      }
    }
  }

  /** Finds the sums of literals that say "at least one" or "all but one". */
  private boolean asClauses(boolean fromBelow) {
    long needed = gaps.size();
    long slack = range.size() - 1 - needed;
    boolean any = true;
    boolean allButOne = terms.size() <= Threshold.MODEL_PAIRWISE.get();
    int[] helping = new int[terms.size()];
    for (int i = 0; i < helping.length; i++) {
      Ladder term = terms.get(i);
      long weight = term.max() - term.min();
      any &= term.size() == 2 && weight >= needed;
      allButOne &= term.size() == 2 && weight <= slack && 2 * weight > slack;
      helping[i] = fromBelow ? term.from(1) : -term.from(1);
    }
    if (any) {
      cnf.add(unless, helping);
    }
    for (int i = 0; allButOne && !any && i < helping.length; i++) {
      for (int j = 0; j < i; j++) {
        cnf.add(unless, helping[j], helping[i]);
      }
    }
    return any || allButOne;
  }

  private void atLeast(Ladder a, Ladder b, long bound) {
    int before = TRUE;
    for (int i = a.size() - 1; i >= 0; i--) {
      int enough = b.atLeast(bound - a.values[i]);
      if (enough != before) {
        cnf.add(unless, a.from(i + 1), enough);
      }
      before = enough;
    }
  }

  private void outside(Ladder a, Ladder b, long low, long high) {
    for (int i = 0; i < a.size(); i++) {
      int reaches = b.atLeast(low - a.values[i]);
      int passes = b.atLeast(high - a.values[i] + 1);
      if (reaches != passes && low == high) {
        cnf.add(unless, -a.at(i, cnf), -b.is(low - a.values[i], cnf));
      } else if (reaches != passes) {
        cnf.add(unless, -a.at(i, cnf), -reaches, passes);
      }
    }
  }

  private void supports(Ladder a, Ladder b, long sum) {
    for (int i = 0; i < a.size(); i++) {
      cnf.add(unless, -a.at(i, cnf), b.is(sum - a.values[i], cnf));
    }
  }
}
