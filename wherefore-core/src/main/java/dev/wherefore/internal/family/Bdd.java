package dev.wherefore.internal.family;

import dev.wherefore.logic.Budget;
import java.util.Arrays;

/**
 * Reduced ordered binary decision diagrams with complement edges (Brace, Rudell and Bryant 1990). A
 * function is twice its node, plus 1 if it is negated. A node is false when all its variables are.
 */
public final class Bdd {
  public static final int FALSE = 0;
  public static final int TRUE = 1;
  private static final int AND = 1;

  private final NodeTable table;

  public Bdd(int maxNodes, Budget budget) {
    table = new NodeTable(maxNodes, budget);
  }

  public static int not(int function) {
    return function ^ 1;
  }

  /** Tells whether a function holds when all variables are false. */
  public static boolean holdsAtZero(int function) {
    return (function & 1) == 1;
  }

  public int variable(int level) {
    return table.unique(level, FALSE, TRUE) << 1;
  }

  /** Returns the first variable that a function depends on, or the greatest int for a constant. */
  public int top(int function) {
    return table.variable(function >> 1);
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  public int and(int first, int second) {
    int a = Math.min(first, second);
    int b = Math.max(first, second);
    if (a <= TRUE || (a ^ b) <= 1) {
      return a == FALSE || a == not(b) ? FALSE : b;
    }
    int known = table.cached(AND, a, b);
    if (known != NodeTable.MISSING) {
      return known;
    }
    int topA = top(a);
    int topB = top(b);
    int low = and(topA <= topB ? low(a) : a, topB <= topA ? low(b) : b);
    int high = and(topA <= topB ? high(a) : a, topB <= topA ? high(b) : b);
    int sign = low & 1;
    int result =
        low == high ? low : table.unique(Math.min(topA, topB), low ^ sign, high ^ sign) << 1 | sign;
    return table.remember(AND, a, b, result);
  }

  private int low(int function) {
    return table.low(function >> 1) ^ (function & 1);
  }

  private int high(int function) {
    return table.high(function >> 1) ^ (function & 1);
  }

  /** Returns how many nodes it holds, in use or not. */
  public int size() {
    return table.size();
  }

  /** Returns the work done so far, as a clock that every run agrees on. */
  public long steps() {
    return table.steps();
  }

  /**
   * Past so many {@link #steps}, an operation throws {@link DiagramTooLarge}. It may be asked again
   * later.
   */
  public void limitSteps(long most) {
    table.limitSteps(most);
  }

  /** Drops the nodes that no root reaches, and renumbers the roots in place. */
  public void collect(int[] roots) {
    table.collect(roots, 1);
  }

  /** Returns the minimal sets of true variables under which a function holds (Rauzy 1993). */
  public int minimalModels(int function, Zdd zdd) {
    int[] known = new int[2 * table.size()];
    Arrays.fill(known, NodeTable.MISSING);
    return minimalModels(function, zdd, known);
  }

  private int minimalModels(int function, Zdd zdd, int[] known) {
    if (function == FALSE || holdsAtZero(function)) {
      return function == FALSE ? Zdd.NONE : Zdd.UNIT;
    }
    if (known[function] == NodeTable.MISSING) {
      int low = minimalModels(low(function), zdd, known);
      known[function] =
          zdd.node(top(function), low, zdd.without(minimalModels(high(function), zdd, known), low));
    }
    return known[function];
  }

  /**
   * Returns the probabilities that a function is true and that it is false. Both are kept, as one
   * minus the other would lose a small one.
   *
   * @param odds the same two for each variable, side by side
   * @param slopes receives the derivative of the first by each variable's probability
   */
  public double[] probability(int function, double[] odds, double[] slopes) {
    int root = function >> 1;
    double[] holds = new double[2 * root + 2];
    holds[TRUE] = 1;
    for (int each = 4; each < holds.length; each++) {
      holds[each] =
          odds[2 * top(each)] * holds[high(each)] + odds[2 * top(each) + 1] * holds[low(each)];
    }
    double[] reached = new double[holds.length];
    reached[function] = 1;
    for (int each = holds.length - 1; each >= 4; each--) {
      if (reached[each] > 0) {
        int high = high(each);
        int low = low(each);
        reached[high] += reached[each] * odds[2 * top(each)];
        reached[low] += reached[each] * odds[2 * top(each) + 1];
        double gain =
            holds[low] < 0.5 ? holds[high] - holds[low] : holds[not(low)] - holds[not(high)];
        slopes[top(each)] += reached[each] * gain;
      }
    }
    return new double[] {holds[function], holds[not(function)]};
  }
}
