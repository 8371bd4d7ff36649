package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Makes arithmetic nodes, with their bounds, and folds constants. */
public final class Terms {

  private Terms() {}

  public static Node constant(long value) {
    return new Node(Kind.CONSTANT, Node.NO_PARTS, Node.NO_NUMBERS, Domain.range(value, value));
  }

  public static Node variable(Domain domain) {
    return new Node(Kind.VARIABLE, Node.NO_PARTS, Node.NO_NUMBERS, domain);
  }

  public static Node plus(Node left, long right) {
    return sum(new long[] {1}, new Node[] {left}, right);
  }

  public static Node plus(Node left, Node right) {
    return sum(new long[] {1, 1}, new Node[] {left, right}, 0);
  }

  public static Node minus(Node left, Node right) {
    return sum(new long[] {1, -1}, new Node[] {left, right}, 0);
  }

  public static Node times(long factor, Node term) {
    return sum(new long[] {factor}, new Node[] {term}, 0);
  }

  public static Node sum(List<Node> terms) {
    long[] ones = new long[terms.size()];
    Arrays.fill(ones, 1);
    return sum(ones, terms.toArray(Node.NO_PARTS), 0);
  }

  public static Node sum(long[] factors, Node[] terms, long offset) {
    Map<Node, Long> merged = new LinkedHashMap<>();
    long constant = offset;
    for (int i = 0; i < terms.length; i++) {
      Node term = terms[i];
      if (term.isFixed()) {
        constant = add(constant, multiply(factors[i], term.min()));
      } else if (term.kind == Kind.SUM
          && (term.parts.length <= Threshold.MODEL_INLINED_TERMS.get() || terms.length < 2)) {
        for (int k = 0; k < term.parts.length; k++) {
          merge(merged, term.parts[k], multiply(factors[i], term.numbers[k]));
        }
        constant = add(constant, multiply(factors[i], term.numbers[term.parts.length]));
      } else {
        merge(merged, term, factors[i]);
      }
    }
    Node[] parts = merged.keySet().toArray(Node.NO_PARTS);
    long[] numbers = new long[parts.length + 1];
    long low = constant;
    long high = constant;
    // Bounds every partial sum, in whatever order an encoding adds.
    long size = Math.abs(add(constant, 0));
    for (int i = 0; i < parts.length; i++) {
      numbers[i] = merged.getOrDefault(parts[i], 0L);
      long first = multiply(numbers[i], parts[i].min());
      long last = multiply(numbers[i], parts[i].max());
      size = add(size, Math.max(Math.abs(first), Math.abs(last)));
      low += Math.min(first, last);
      high += Math.max(first, last);
    }
    numbers[parts.length] = constant;
    if (parts.length == 1 && numbers[0] == 1 && constant == 0) {
      return parts[0];
    }
    return node(Kind.SUM, parts, numbers, low, high);
  }

  private static void merge(Map<Node, Long> merged, Node term, long factor) {
    long total = add(merged.getOrDefault(term, 0L), factor);
    if (total == 0) {
      merged.remove(term);
    } else {
      merged.put(term, total);
    }
  }

  public static Node product(Node left, Node right) {
    if (left.isFixed() || right.isFixed()) {
      return left.isFixed() ? times(left.min(), right) : times(right.min(), left);
    }
    if (left.isCondition() && right.isCondition()) {
      return Conditions.and(left, right);
    }
    Domain corners =
        Domain.of(
            multiply(left.min(), right.min()),
            multiply(left.min(), right.max()),
            multiply(left.max(), right.min()),
            multiply(left.max(), right.max()));
    long low = left == right ? Math.max(0, corners.min()) : corners.min();
    return node(Kind.PRODUCT, new Node[] {left, right}, Node.NO_NUMBERS, low, corners.max());
  }

  /** Divides by 1 in place of 0. */
  public static Node quotient(Node dividend, Node given) {
    Node divisor = nonZero(given);
    LongStream.Builder corners = LongStream.builder();
    for (long by : new long[] {divisor.min(), divisor.max(), -1, 1}) {
      if (by != 0 && by >= divisor.min() && by <= divisor.max()) {
        corners.add(dividend.min() / by).add(dividend.max() / by);
      }
    }
    Domain range = Domain.of(corners.build().toArray());
    return node(
        Kind.QUOTIENT, new Node[] {dividend, divisor}, Node.NO_NUMBERS, range.min(), range.max());
  }

  /** Divides by 1 in place of 0. */
  public static Node remainder(Node dividend, Node given) {
    Node divisor = nonZero(given);
    if (dividend.isFixed() && divisor.isFixed()) {
      return constant(dividend.min() % divisor.min());
    }
    long most = Math.max(-divisor.min(), divisor.max()) - 1;
    return node(
        Kind.REMAINDER,
        new Node[] {dividend, divisor},
        Node.NO_NUMBERS,
        Math.max(-most, Math.min(0, dividend.min())),
        Math.min(most, Math.max(0, dividend.max())));
  }

  private static Node nonZero(Node term) {
    return within(term, term.domain.without(Domain.of(0)), 1);
  }

  /** Returns the term where it is in a set, and else the substitute. */
  public static Node within(Node term, Domain set, long substitute) {
    Domain kept = term.domain.intersect(set);
    if (kept.isEmpty() || kept.equals(term.domain)) {
      return kept.isEmpty() ? constant(substitute) : term;
    }
    Domain hull = Domain.range(Math.min(kept.min(), substitute), Math.max(kept.max(), substitute));
    Domain values = hull.without(hull.without(kept).without(Domain.of(substitute)));
    Node[] parts = {constant(substitute), term, Conditions.in(term, kept)};
    return values.size() == 1
        ? constant(substitute)
        : new Node(Kind.ELEMENT, parts, Node.NO_NUMBERS, values);
  }

  public static Node max(List<Node> terms) {
    long low = terms.stream().mapToLong(Node::min).max().orElseThrow();
    long high = terms.stream().mapToLong(Node::max).max().orElseThrow();
    Node[] parts = terms.stream().filter(term -> term.max() >= low).toArray(Node[]::new);
    return parts.length == 1 ? parts[0] : node(Kind.MAX, parts, Node.NO_NUMBERS, low, high);
  }

  /** Returns a sum of several terms as one number, which others then share. */
  public static Node whole(Node term) {
    return term.kind == Kind.SUM && term.parts.length > 1
        ? new Node(Kind.MAX, new Node[] {term}, Node.NO_NUMBERS, term.domain)
        : term;
  }

  public static Node abs(Node term) {
    if (term.min() >= 0 || term.max() <= 0) {
      return term.min() >= 0 ? term : times(-1, term);
    }
    Node[] parts = {term, times(-1, term)};
    return node(Kind.MAX, parts, Node.NO_NUMBERS, 0, Math.max(-term.min(), term.max()));
  }

  /** Takes the first option in place of one that is out of range. */
  public static Node element(List<Node> options, Node given) {
    Node index = within(given, Domain.range(0, options.size() - 1), 0);
    if (index.isFixed()) {
      return options.get((int) index.min());
    }
    long[] ends = new long[2 * (int) index.domain.size()];
    int size = 0;
    boolean fixed = true;
    for (long place : index.domain.values()) {
      Node option = options.get((int) place);
      fixed &= option.isFixed();
      ends[size++] = option.min();
      ends[size++] = option.max();
    }
    Domain values = Domain.of(ends);
    Node[] parts = options.toArray(new Node[options.size() + 1]);
    parts[options.size()] = index;
    return fixed && values.size() > 1
        ? new Node(Kind.ELEMENT, parts, Node.NO_NUMBERS, values)
        : node(Kind.ELEMENT, parts, Node.NO_NUMBERS, values.min(), values.max());
  }

  public static Node ifThenElse(Node condition, Node then, Node otherwise) {
    return element(List.of(otherwise, then), condition);
  }

  private static Node node(Kind kind, Node[] parts, long[] numbers, long low, long high) {
    return low == high ? constant(low) : new Node(kind, parts, numbers, Domain.range(low, high));
  }

  private static long add(long left, long right) {
    long sum = left + right;
    if (((left ^ sum) & (right ^ sum)) < 0 || sum > Node.LIMIT || sum < -Node.LIMIT) {
      throw Node.overflow();
    }
    return sum;
  }

  private static long multiply(long left, long right) {
    long product = left * right;
    if (Math.multiplyHigh(left, right) != product >> 63) {
      throw Node.overflow();
    }
    return add(product, 0);
  }
}
