package dev.wherefore.model;

import dev.wherefore.internal.cp.graph.Conditions;
import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * An integer expression or a condition. Immutable. One that is used twice is encoded once.
 *
 * <p>A condition counts as 1 or 0 in arithmetic, and a number as a condition says that it is not 0.
 * Arithmetic is exact: to make an expression whose size can exceed 2<sup>61</sup> is a {@link
 * dev.wherefore.logic.TooLargeException}. An undefined value, such as a division by 0, makes the
 * nearest condition around it false (the relational semantics).
 */
public sealed class Expr permits Variable {
  /** The condition that always holds. */
  public static final Expr TRUE = condition(Node.TRUE);

  /** The condition that never holds. */
  public static final Expr FALSE = condition(Node.FALSE);

  /** Any value where it is not defined. */
  final Node value;

  final Node defined;
  private final boolean isCondition;

  Expr(Node value, Node defined, boolean isCondition) {
    this.value = value;
    this.defined = defined;
    this.isCondition = isCondition;
  }

  /** Returns a constant. */
  public static Expr of(long value) {
    return new Expr(Terms.constant(value), Node.TRUE, false);
  }

  /** Returns the sum, which is 0 without terms. A sum of conditions counts those that hold. */
  public static Expr sum(List<? extends Expr> terms) {
    return number(Terms.sum(values(terms)), terms);
  }

  /** Returns the sum of the terms, each times its coefficient. */
  public static Expr sum(long[] coefficients, List<? extends Expr> terms) {
    require(coefficients.length == terms.size(), "each term needs one coefficient");
    return number(Terms.sum(coefficients, values(terms).toArray(new Node[0]), 0), terms);
  }

  /** Returns the least of one or more terms. */
  public static Expr min(List<? extends Expr> terms) {
    return max(terms.stream().map(Expr::negate).toList()).negate();
  }

  /** Returns the greatest of one or more terms. */
  public static Expr max(List<? extends Expr> terms) {
    require(!terms.isEmpty(), "a minimum or maximum needs a term");
    return number(Terms.max(values(terms)), terms);
  }

  /**
   * Returns the option at an index, from 0. It is undefined if the index is out of range or an
   * option is undefined. A choice among conditions is a condition.
   */
  public static Expr element(List<? extends Expr> options, Expr index) {
    Node inRange = Conditions.in(index.value, Domain.range(0, options.size() - 1L));
    Node chosen = options.isEmpty() ? Node.FALSE : Terms.element(values(options), index.value);
    Expr result = new Expr(chosen, Conditions.and(defined(options), index.defined, inRange), false);
    boolean ofConditions = !options.isEmpty() && options.stream().allMatch(Expr::isCondition);
    return ofConditions ? condition(result.truth()) : result;
  }

  /** Returns one of two expressions. The other may be undefined. */
  public static Expr ifThenElse(Expr condition, Expr then, Expr otherwise) {
    Node test = condition.truth();
    if (then.isCondition && otherwise.isCondition) {
      return condition(choose(test, then.value, otherwise.value));
    }
    Node value = Terms.ifThenElse(test, then.value, otherwise.value);
    return new Expr(value, choose(test, then.defined, otherwise.defined), false);
  }

  private static Node choose(Node test, Node then, Node otherwise) {
    return Conditions.and(Conditions.implies(test, then), Conditions.or(test, otherwise));
  }

  /** Says that all conditions hold. */
  public static Expr all(List<? extends Expr> conditions) {
    return condition(Conditions.and(truths(conditions)));
  }

  /** Says that at least one condition holds. */
  public static Expr any(List<? extends Expr> conditions) {
    return condition(Conditions.or(truths(conditions)));
  }

  /** Tells whether this is a condition, such as a comparison or a Boolean variable. */
  public final boolean isCondition() {
    return isCondition;
  }

  /** Returns a number that no value of this is below. */
  public final long lowerBound() {
    return value.min();
  }

  /** Returns a number that no value of this is above. */
  public final long upperBound() {
    return value.max();
  }

  /** Returns {@code this + other}. */
  public final Expr plus(Expr other) {
    return number(Terms.plus(value, other.value), List.of(this, other));
  }

  /** Returns {@code this + other}. */
  public final Expr plus(long other) {
    return plus(of(other));
  }

  /** Returns {@code this - other}. */
  public final Expr minus(Expr other) {
    return number(Terms.minus(value, other.value), List.of(this, other));
  }

  /** Returns {@code this - other}. */
  public final Expr minus(long other) {
    return minus(of(other));
  }

  /** Returns {@code this * other}. */
  public final Expr times(Expr other) {
    return number(Terms.product(value, other.value), List.of(this, other));
  }

  /** Returns {@code this * other}. */
  public final Expr times(long other) {
    return times(of(other));
  }

  /** Returns {@code -this}. */
  public final Expr negate() {
    return times(-1);
  }

  /** Returns the absolute value. */
  public final Expr abs() {
    return new Expr(Terms.abs(value), defined, false);
  }

  /** Divides and rounds towards 0, as Java does. It is undefined for a divisor of 0. */
  public final Expr div(Expr divisor) {
    Node quotient = Terms.quotient(value, divisor.value);
    return new Expr(quotient, Conditions.and(defined, divisor.truth()), false);
  }

  /** As {@link #div(Expr)}. */
  public final Expr div(long divisor) {
    return div(of(divisor));
  }

  /** Returns the remainder of {@link #div(Expr)}, which has the sign of this. */
  public final Expr mod(Expr divisor) {
    Node remainder = Terms.remainder(value, divisor.value);
    return new Expr(remainder, Conditions.and(defined, divisor.truth()), false);
  }

  /** As {@link #mod(Expr)}. */
  public final Expr mod(long divisor) {
    return mod(of(divisor));
  }

  /** Raises to a power. It is undefined for a negative exponent, and 0 to the 0 is 1. */
  public final Expr pow(Expr exponent) {
    Node place = exponent.value;
    if (value.min() >= -1 && value.max() <= 1 && place.max() > 2) {
      // These powers repeat from the first on.
      Node parity = Terms.remainder(Terms.plus(place, -1), Terms.constant(2));
      place = Terms.plus(parity, 1);
    }
    List<Node> powers = new ArrayList<>(List.of(Node.TRUE));
    while (powers.size() <= place.max()) {
      powers.add(Terms.product(powers.get(powers.size() - 1), value));
    }
    Node valid = Conditions.and(defined, exponent.ge(0).value);
    return new Expr(Terms.element(powers, place), valid, false);
  }

  /** Says {@code this == other}. */
  public final Expr eq(Expr other) {
    return holds(Conditions.equal(value, other.value), List.of(this, other));
  }

  /** Says {@code this == other}. */
  public final Expr eq(long other) {
    return between(other, other);
  }

  /** Says {@code this != other}. */
  public final Expr ne(Expr other) {
    return holds(Conditions.not(Conditions.equal(value, other.value)), List.of(this, other));
  }

  /** Says {@code this != other}. */
  public final Expr ne(long other) {
    return condition(Conditions.and(defined, Conditions.not(Conditions.is(value, other))));
  }

  /** Says {@code this <= other}. */
  public final Expr le(Expr other) {
    return holds(Conditions.lessOrEqual(value, other.value), List.of(this, other));
  }

  /** Says {@code this <= other}. */
  public final Expr le(long other) {
    return between(Long.MIN_VALUE, other);
  }

  /** Says {@code this < other}. */
  public final Expr lt(Expr other) {
    return holds(Conditions.less(value, other.value), List.of(this, other));
  }

  /** Says {@code this < other}. */
  public final Expr lt(long other) {
    return other == Long.MIN_VALUE ? FALSE : le(other - 1);
  }

  /** Says {@code this >= other}. */
  public final Expr ge(Expr other) {
    return other.le(this);
  }

  /** Says {@code this >= other}. */
  public final Expr ge(long other) {
    return between(other, Long.MAX_VALUE);
  }

  /** Says {@code this > other}. */
  public final Expr gt(Expr other) {
    return other.lt(this);
  }

  /** Says {@code this > other}. */
  public final Expr gt(long other) {
    return other == Long.MAX_VALUE ? FALSE : ge(other + 1);
  }

  /** Says {@code min <= this <= max}. */
  public final Expr between(long min, long max) {
    return condition(Conditions.and(defined, Conditions.in(value, Domain.range(min, max))));
  }

  /** Says that this is one of the values. */
  public final Expr in(long... values) {
    return condition(Conditions.and(defined, Conditions.in(value, Domain.of(values))));
  }

  /** Says that this does not hold. */
  public final Expr not() {
    return condition(Conditions.not(truth()));
  }

  /** Says that both hold. */
  public final Expr and(Expr other) {
    return condition(Conditions.and(truth(), other.truth()));
  }

  /** Says that at least one holds. */
  public final Expr or(Expr other) {
    return condition(Conditions.or(truth(), other.truth()));
  }

  /** Says that if this holds, so does the other. */
  public final Expr implies(Expr other) {
    return condition(Conditions.implies(truth(), other.truth()));
  }

  /** Says that both hold or neither. */
  public final Expr iff(Expr other) {
    return condition(Conditions.equal(truth(), other.truth()));
  }

  final Node truth() {
    return isCondition ? value : ne(0).value;
  }

  static Expr condition(Node node) {
    return new Expr(node, Node.TRUE, true);
  }

  /** Returns a condition that fails where an operand is undefined. */
  static Expr holds(Node node, List<? extends Expr> operands) {
    return condition(Conditions.and(defined(operands), node));
  }

  private static Expr number(Node node, List<? extends Expr> operands) {
    return new Expr(node, defined(operands), false);
  }

  private static Node defined(List<? extends Expr> operands) {
    List<Node> all = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      all.add(operand.defined);
    }
    return Conditions.and(all);
  }

  static List<Node> values(List<? extends Expr> operands) {
    List<Node> all = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      all.add(operand.value);
    }
    return all;
  }

  private static List<Node> truths(List<? extends Expr> operands) {
    List<Node> all = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      all.add(operand.truth());
    }
    return all;
  }

  static void require(boolean valid, String message) {
    if (!valid) {
      throw new IllegalArgumentException(message);
    }
  }
}
