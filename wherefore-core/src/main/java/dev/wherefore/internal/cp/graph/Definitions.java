package dev.wherefore.internal.cp.graph;

import static dev.wherefore.internal.cp.graph.Conditions.and;
import static dev.wherefore.internal.cp.graph.Conditions.atLeast;
import static dev.wherefore.internal.cp.graph.Conditions.atMost;
import static dev.wherefore.internal.cp.graph.Conditions.equal;
import static dev.wherefore.internal.cp.graph.Conditions.implies;
import static dev.wherefore.internal.cp.graph.Conditions.is;
import static dev.wherefore.internal.cp.graph.Conditions.less;
import static dev.wherefore.internal.cp.graph.Conditions.lessOrEqual;
import static dev.wherefore.internal.cp.graph.Conditions.or;

import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Linear conditions that fix a non-linear term, if it is taken as a variable. They leave it, and
 * each of their helpers, exactly one value.
 */
public final class Definitions {

  private Definitions() {}

  public static Node of(Node term) {
    return switch (term.kind) {
      case MAX -> max(term);
      case ELEMENT -> element(term);
      case PRODUCT -> product(term);
      case QUOTIENT -> division(term, term, Terms.remainder(term.parts[0], term.parts[1]));
      case REMAINDER -> division(term, Terms.quotient(term.parts[0], term.parts[1]), term);
      default -> Node.TRUE;
    };
  }

  private static Node max(Node max) {
    if (max.parts.length == 1) {
      return equal(max, max.parts[0]);
    }
    List<Node> all = new ArrayList<>();
    List<Node> reached = new ArrayList<>();
    for (Node part : max.parts) {
      all.add(lessOrEqual(part, max));
      reached.add(lessOrEqual(max, part));
    }
    all.add(or(reached));
    return and(all);
  }

  private static Node element(Node element) {
    Node index = element.parts[element.parts.length - 1];
    Cases places = new Cases(index);
    List<Node> all = new ArrayList<>();
    Map<Long, List<Node>> supports = new TreeMap<>();
    boolean fixed = true;
    for (long place : index.domain.values()) {
      Node option = element.parts[(int) place];
      all.add(implies(places.is(place), equal(element, option)));
      fixed &= option.isFixed();
      supports.computeIfAbsent(option.min(), unused -> new ArrayList<>()).add(places.is(place));
    }
    if (fixed) {
      supports.forEach((value, ways) -> all.add(implies(is(element, value), or(ways))));
    }
    return and(all);
  }

  private static Node product(Node product) {
    boolean swap = product.parts[0].domain.size() > product.parts[1].domain.size();
    Node small = product.parts[swap ? 1 : 0];
    Node large = Terms.whole(product.parts[swap ? 0 : 1]);
    List<Node> all = new ArrayList<>();
    if (small.domain.size() <= Threshold.MODEL_FACTOR_VALUES.get()) {
      Cases cases = new Cases(small);
      for (long value : small.domain.values()) {
        all.add(implies(cases.is(value), equal(product, Terms.times(value, large))));
      }
      return and(all);
    }
    if (small.min() < 0 || large.min() < 0) {
      // Counted from a negative bound, even a small number has many bits, whose rows must cancel.
      Node size = Terms.product(Terms.abs(small), Terms.abs(large));
      Node agree =
          or(and(atLeast(small, 0), atLeast(large, 0)), and(atMost(small, -1), atMost(large, -1)));
      return equal(product, Terms.ifThenElse(agree, size, Terms.times(-1, size)));
    }
    // Long multiplication.
    List<Node> digits = new ArrayList<>(List.of(Terms.constant(small.min())));
    List<Node> rows = new ArrayList<>(List.of(Terms.times(small.min(), large)));
    for (long power = 1; power <= small.max() - small.min(); power *= 2) {
      Node bit = Terms.variable(Node.BOOLEAN);
      digits.add(Terms.times(power, bit));
      rows.add(Terms.times(power, Terms.ifThenElse(bit, large, Node.FALSE)));
    }
    return and(equal(small, Terms.sum(digits)), equal(product, Terms.sum(rows)));
  }

  private static Node division(Node term, Node quotient, Node remainder) {
    Node dividend = term.parts[0];
    Node divisor = term.parts[1];
    return and(
        equal(dividend, Terms.plus(Terms.product(quotient, divisor), remainder)),
        less(Terms.abs(remainder), Terms.abs(divisor)),
        implies(atLeast(dividend, 0), atLeast(remainder, 0)),
        implies(atMost(dividend, 0), atMost(remainder, 0)));
  }
}
