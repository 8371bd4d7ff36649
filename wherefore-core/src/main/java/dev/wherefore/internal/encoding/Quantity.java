package dev.wherefore.internal.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;

/** A number with finitely many values, each under a condition. Exactly one condition holds. */
public final class Quantity {
  /** A relation between two numbers. */
  public interface Relation {
    boolean holds(long left, long right);
  }

  private final NavigableMap<Long, Expression> cases;

  private Quantity(NavigableMap<Long, Expression> cases) {
    this.cases = cases;
  }

  public static Quantity constant(long value) {
    return new Quantity(new TreeMap<>(Map.of(value, Expression.TRUE)));
  }

  /** Takes different values, and for each the variable that chooses it. */
  public static Quantity of(long[] values, int[] choice) {
    NavigableMap<Long, Expression> cases = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      cases.put(values[i], Expression.of(choice[i]));
    }
    return new Quantity(cases);
  }

  /** Returns 1 if the condition holds, and else 0. */
  public static Quantity indicator(Expression condition) {
    return new Quantity(new TreeMap<>(Map.of(0L, condition.opposite(), 1L, condition)));
  }

  public Set<Long> values() {
    return cases.keySet();
  }

  public Expression is(long value) {
    return cases.getOrDefault(value, Expression.FALSE);
  }

  /** Says that the value passes a test, by the shorter of the two ways to say so. */
  public Expression satisfies(LongPredicate test) {
    List<Expression> passing = new ArrayList<>();
    List<Expression> failing = new ArrayList<>();
    cases.forEach((value, condition) -> (test.test(value) ? passing : failing).add(condition));
    return passing.size() <= failing.size()
        ? Expression.or(passing)
        : Expression.or(failing).opposite();
  }

  public Expression compare(Relation relation, Quantity other, Circuit circuit) {
    if (other.cases.size() == 1) {
      return satisfies(value -> relation.holds(value, other.cases.firstKey()));
    }
    circuit.spend((long) cases.size() * other.cases.size() / 2);
    List<Expression> parts = new ArrayList<>();
    cases.forEach(
        (left, condition) ->
            parts.add(condition.implies(other.satisfies(right -> relation.holds(left, right)))));
    return Expression.and(parts);
  }

  public Quantity combine(LongBinaryOperator operator, Quantity other, Circuit circuit) {
    circuit.spend(4L * cases.size() * other.cases.size());
    Map<Long, List<Expression>> ways = new HashMap<>();
    cases.forEach(
        (left, first) ->
            other.cases.forEach(
                (right, second) ->
                    ways.computeIfAbsent(
                            operator.applyAsLong(left, right), unused -> new ArrayList<>())
                        .add(first.and(second))));
    NavigableMap<Long, Expression> result = new TreeMap<>();
    ways.forEach((value, conditions) -> result.put(value, Expression.or(conditions)));
    return new Quantity(result);
  }

  /** Says that no two are equal, unless their value is one of the exceptions. */
  public static Expression allDifferent(List<Quantity> all, Set<Long> exceptions) {
    Map<Long, List<Expression>> takers = new TreeMap<>();
    for (Quantity one : all) {
      one.cases.forEach(
          (value, condition) ->
              takers.computeIfAbsent(value, unused -> new ArrayList<>()).add(condition));
    }
    // With no value to spare each is taken. Saying so spares the solver pigeonhole proofs.
    boolean tight = exceptions.isEmpty() && takers.size() == all.size();
    takers.keySet().removeAll(exceptions);
    List<Expression> parts = new ArrayList<>();
    for (List<Expression> conditions : takers.values()) {
      parts.add(Expression.atMost(1, conditions));
      parts.add(tight ? Expression.or(conditions) : Expression.TRUE);
    }
    return Expression.and(parts);
  }
}
