package dev.wherefore.internal.family;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;

/**
 * Zero-suppressed decision diagrams (ZBDDs; Minato 1993): each node is a family of sets of
 * variables. An operation throws {@link DiagramTooLarge} or {@link Stopped}, and recurses once for
 * each variable.
 */
public final class Zdd {
  /** The family without any set. */
  public static final int NONE = 0;

  /** The family whose only set is empty. */
  public static final int UNIT = 1;

  private static final int UNION = 1;
  private static final int PRODUCT = 2;
  private static final int WITHOUT = 3;
  private static final int MINIMAL_UNION = 4;
  private static final int HITTING = 5;

  final NodeTable table;

  public Zdd(int maxNodes, Budget budget) {
    table = new NodeTable(maxNodes, budget);
  }

  /**
   * Returns the sets of {@code low}, and those of {@code high} with a variable below all of theirs.
   */
  public int node(int variable, int low, int high) {
    return high == NONE ? low : table.unique(variable, low, high);
  }

  /** Returns the family of one set. */
  public int set(int... variables) {
    int[] rising = IntArrays.distinct(variables);
    int family = UNIT;
    for (int i = rising.length - 1; i >= 0; i--) {
      family = node(rising[i], NONE, family);
    }
    return family;
  }

  /** Returns the first variable of a family, or the greatest int if it has none. */
  public int top(int family) {
    return table.variable(family);
  }

  /** Returns the sets without a variable, above which the family has none. */
  public int lacking(int family, int variable) {
    return table.variable(family) == variable ? table.low(family) : family;
  }

  /** Returns what the other sets hold beside that variable. */
  public int having(int family, int variable) {
    return table.variable(family) == variable ? table.high(family) : NONE;
  }

  public int union(int a, int b) {
    if (a > b) {
      return union(b, a);
    }
    int known = a == NONE || a == b ? b : table.cached(UNION, a, b);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int top = Math.min(table.variable(a), table.variable(b));
    return table.remember(
        UNION,
        a,
        b,
        node(top, union(lacking(a, top), lacking(b, top)), union(having(a, top), having(b, top))));
  }

  /**
   * Returns the sets of {@code a} that hold no set of {@code b}, which must be minimal (Rauzy
   * 1993).
   */
  public int without(int a, int b) {
    if (a <= UNIT || b <= UNIT) {
      return b == UNIT ? NONE : a;
    }
    int top = table.variable(a);
    while (table.variable(b) < top) {
      b = table.low(b);
    }
    int known = a == b ? NONE : b == NONE ? a : table.cached(WITHOUT, a, b);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int rest = lacking(b, top);
    int high = without(without(table.high(a), having(b, top)), rest);
    return table.remember(WITHOUT, a, b, node(top, without(table.low(a), rest), high));
  }

  /** Returns the minimal sets among those of two minimal families. */
  public int minimalUnion(int a, int b) {
    if (a > b) {
      return minimalUnion(b, a);
    }
    int known = a == NONE || a == b ? b : a == UNIT ? UNIT : table.cached(MINIMAL_UNION, a, b);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int top = Math.min(table.variable(a), table.variable(b));
    int low = minimalUnion(lacking(a, top), lacking(b, top));
    int high = minimalUnion(having(a, top), having(b, top));
    return table.remember(MINIMAL_UNION, a, b, node(top, low, without(high, low)));
  }

  /** Returns the minimal unions of a set from each of two minimal families. */
  public int minimalProduct(int a, int b) {
    if (a > b) {
      return minimalProduct(b, a);
    }
    int known = a == NONE ? NONE : a == UNIT || a == b ? b : table.cached(PRODUCT, a, b);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int top = Math.min(table.variable(a), table.variable(b));
    int lowA = lacking(a, top);
    int lowB = lacking(b, top);
    int low = minimalProduct(lowA, lowB);
    int highA = having(a, top);
    int highB = having(b, top);
    // One product of the two cofactors would do, but on sparse families it takes 20 times longer.
    int high =
        minimalUnion(
            minimalProduct(highA, highB),
            minimalUnion(minimalProduct(highA, lowB), minimalProduct(lowA, highB)));
    return table.remember(PRODUCT, a, b, node(top, low, without(high, low)));
  }

  /** Returns the minimal hitting sets of a minimal family. */
  public int hittingSets(int family) {
    int known = family <= UNIT ? UNIT - family : table.cached(HITTING, family, 0);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int low = hittingSets(minimalUnion(table.low(family), table.high(family)));
    int high = without(hittingSets(table.low(family)), low);
    return table.remember(HITTING, family, 0, node(table.variable(family), low, high));
  }

  /** Returns how many nodes it holds, in use or not. */
  public int size() {
    return table.size();
  }

  /** Returns the work done so far, as a clock that every run agrees on. */
  public long steps() {
    return table.steps();
  }

  /** Past so many {@link #steps}, an operation throws {@link DiagramTooLarge}. */
  public void limitSteps(long most) {
    table.limitSteps(most);
  }

  /** Drops the nodes that no root reaches, and renumbers the roots in place. */
  public void collect(int[] roots) {
    table.collect(roots, 0);
  }
}
