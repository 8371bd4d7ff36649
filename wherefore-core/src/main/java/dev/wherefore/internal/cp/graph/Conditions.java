package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes comparisons and connectives, and folds constants. */
public final class Conditions {
  private Conditions() {}

  /** Every comparison is this. A sum in it has no constant, no common factor and a first plus. */
  public static Node in(Node term, Domain set) {
    Domain kept = term.domain.intersect(set);
    if (kept.isEmpty() || kept.equals(term.domain)) {
      return kept.isEmpty() ? Node.FALSE : Node.TRUE;
    }
    if (term.isCondition()) {
      return kept.min() == 1 ? term : not(term);
    }
    if (term.kind == Kind.SUM) {
      int size = term.parts.length;
      long factor = 0;
      for (int i = 0; i < size; i++) {
        factor = gcd(factor, Math.abs(term.numbers[i]));
      }
      factor *= Long.signum(term.numbers[0]);
      if (factor != 1 || term.numbers[size] != 0) {
        long[] factors = new long[size];
        for (int i = 0; i < size; i++) {
          factors[i] = term.numbers[i] / factor;
        }
        return in(Terms.sum(factors, term.parts, 0), kept.preimage(factor, term.numbers[size]));
      }
    }
    return new Node(Kind.IN, new Node[] {term}, Node.NO_NUMBERS, Node.BOOLEAN, kept, -1);
  }

  private static long gcd(long left, long right) {
    return right == 0 ? left : gcd(right, left % right);
  }

  public static Node is(Node term, long value) {
    return in(term, Domain.range(value, value));
  }

  public static Node atLeast(Node term, long value) {
    return in(term, Domain.range(value, Long.MAX_VALUE));
  }

  public static Node atMost(Node term, long value) {
    return in(term, Domain.range(Long.MIN_VALUE, value));
  }

  public static Node equal(Node left, Node right) {
    if (left.isFixed() || right.isFixed()) {
      return right.isFixed() ? is(left, right.min()) : is(right, left.min());
    }
    return left.isCondition() && right.isCondition()
        ? and(implies(left, right), implies(right, left))
        : is(Terms.minus(left, right), 0);
  }

  public static Node lessOrEqual(Node left, Node right) {
    return right.isFixed() ? atMost(left, right.min()) : atMost(Terms.minus(left, right), 0);
  }

  public static Node less(Node left, Node right) {
    return right.isFixed() ? atMost(left, right.min() - 1) : atMost(Terms.minus(left, right), -1);
  }

  public static Node not(Node condition) {
    if (condition.isFixed()) {
      return condition.min() == 0 ? Node.TRUE : Node.FALSE;
    }
    return condition.kind == Kind.NOT
        ? condition.parts[0]
        : new Node(Kind.NOT, new Node[] {condition}, Node.NO_NUMBERS, Node.BOOLEAN);
  }

  public static Node and(Node... conditions) {
    return and(Arrays.asList(conditions));
  }

  public static Node and(List<Node> conditions) {
    List<Node> open = new ArrayList<>(conditions.size());
    for (Node condition : conditions) {
      if (condition.max() == 0) {
        return Node.FALSE;
      }
      if (condition.min() == 0) {
        open.add(condition);
      }
    }
    if (open.size() < 2) {
      return open.isEmpty() ? Node.TRUE : open.get(0);
    }
    return new Node(Kind.AND, open.toArray(Node.NO_PARTS), Node.NO_NUMBERS, Node.BOOLEAN);
  }

  public static Node or(Node... conditions) {
    return or(Arrays.asList(conditions));
  }

  public static Node or(List<Node> conditions) {
    List<Node> opposites = new ArrayList<>(conditions.size());
    for (Node condition : conditions) {
      opposites.add(not(condition));
    }
    return not(and(opposites));
  }

  public static Node implies(Node premise, Node conclusion) {
    return not(and(premise, not(conclusion)));
  }
}
