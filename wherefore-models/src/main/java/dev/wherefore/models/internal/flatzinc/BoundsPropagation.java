package dev.wherefore.models.internal.flatzinc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Derives bounds, which may be infinite, that every solution of some constraints obeys. It passes
 * over what it has no rule for.
 */
final class BoundsPropagation {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  /** Up to here, arithmetic on doubles is exact. No larger bound is derived. */
  private static final double EXACT = 0x1p52;

  /** Bounds can creep for ever, as under {@code 0 < x < y < x}. */
  private static final int MAX_ROUNDS = 50;

  private final Map<Value, Double> lower = new HashMap<>();
  private final Map<Value, Double> upper = new HashMap<>();
  private boolean changed = true;
  private boolean failed;

  BoundsPropagation(List<FlatConstraint> calls) {
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      changed = false;
      for (FlatConstraint call : calls) {
        try {
          propagate(call);
        } catch (IllegalArgumentException malformed) {
          // The translation reports it, with its line.
        }
      }
    }
  }

  /** Tells whether the constraints were found to have no solution. */
  boolean hasFailed() {
    return failed;
  }

  double min(Value value) {
    if (value instanceof FlatVariable variable) {
      return lower.getOrDefault(value, variable.domain == null ? -INFINITE : variable.domain.min);
    }
    return (double) value.number();
  }

  double max(Value value) {
    if (value instanceof FlatVariable variable) {
      return upper.getOrDefault(value, variable.domain == null ? INFINITE : variable.domain.max);
    }
    return (double) value.number();
  }

  double magnitude(Value value) {
    return Math.max(-min(value), max(value));
  }

  private void propagate(FlatConstraint call) {
    if (!call.isReified() || min(call.last()) == 1) {
      enforce(call.plain());
    } else if (call.predicate().endsWith("_reif") && max(call.last()) == 0) {
      LinearCall linear = LinearCall.of(call.plain());
      if (linear != null) {
        enforce(linear.negated());
      }
    }
  }

  private void enforce(FlatConstraint call) {
    switch (call.predicate()) {
      case "bool_clause" -> clause(call.argument(0).elements(), call.argument(1).elements());
      case "array_bool_and" -> {
        if (call.arguments().size() == 1 || min(call.argument(1)) == 1) {
          call.argument(0).elements().forEach(conjunct -> narrow(conjunct, 1, 1));
        }
      }
      case "set_in" -> {
        IntSet set = call.argument(1).set();
        narrow(call.argument(0), (double) set.min, (double) set.max);
      }
      case "int_times" -> product(call.argument(0), call.argument(1), call.argument(2));
      case "int_abs" -> {
        narrow(call.argument(1), 0, magnitude(call.argument(0)));
        within(call.argument(0), max(call.argument(1)));
      }
      case "int_div" -> within(call.argument(2), magnitude(call.argument(0)));
      case "int_mod" -> within(call.argument(2), magnitude(call.argument(1)) - 1);
      case "int_pow", "int_pow_fixed" ->
          power(call.argument(0), call.argument(1), call.argument(2));
      default -> {
        LinearCall linear = LinearCall.of(call);
        if (linear != null) {
          enforce(linear);
        }
      }
    }
  }

  private void clause(List<Value> positive, List<Value> negative) {
    List<Value> mayHold = positive.stream().filter(literal -> max(literal) > 0).toList();
    List<Value> mayFail = negative.stream().filter(literal -> min(literal) <= 0).toList();
    if (mayHold.size() + mayFail.size() == 1) {
      mayHold.forEach(literal -> narrow(literal, 1, 1));
      mayFail.forEach(literal -> narrow(literal, 0, 0));
    }
  }

  private void enforce(LinearCall sum) {
    switch (sum.relation()) {
      case EQ -> {
        atMost(sum, 1, 0);
        atMost(sum, -1, 0);
      }
      case LE -> atMost(sum, 1, 0);
      case LT -> atMost(sum, 1, -1);
      case GE -> atMost(sum, -1, 0);
      case GT -> atMost(sum, -1, -1);
      case NE -> {}
    }
  }

  /** Enforces {@code sign * sum <= limit}. */
  private void atMost(LinearCall sum, int sign, int limit) {
    double[] least = new double[sum.terms().size()];
    double slack = limit;
    double size = 0;
    int unbounded = 0;
    for (int i = 0; i < least.length; i++) {
      double factor = sign * sum.factors().get(i);
      Value term = sum.terms().get(i);
      least[i] = Math.min(times(factor, min(term)), times(factor, max(term)));
      if (least[i] == -INFINITE) {
        unbounded++;
      } else {
        slack -= least[i];
        size += Math.abs(least[i]);
      }
    }
    for (int i = 0; i < least.length && size < EXACT; i++) {
      double factor = sign * sum.factors().get(i);
      boolean isUnbounded = least[i] == -INFINITE;
      if (factor != 0 && unbounded == (isUnbounded ? 1 : 0)) {
        double bound = (isUnbounded ? slack : slack + least[i]) / factor;
        if (factor > 0) {
          narrow(sum.terms().get(i), -INFINITE, Math.floor(bound));
        } else {
          narrow(sum.terms().get(i), Math.ceil(bound), INFINITE);
        }
      }
    }
  }

  private void product(Value left, Value right, Value result) {
    double low = INFINITE;
    double high = -INFINITE;
    for (double x : new double[] {min(left), max(left)}) {
      for (double y : new double[] {min(right), max(right)}) {
        low = Math.min(low, times(x, y));
        high = Math.max(high, times(x, y));
      }
    }
    narrow(result, low, high);
    if (left.equals(right)) {
      narrow(result, 0, INFINITE);
      within(left, Math.ceil(Math.sqrt(magnitude(result))));
    }
    if (isNonZero(result) || isNonZero(right)) {
      within(left, magnitude(result));
    }
    if (isNonZero(result) || isNonZero(left)) {
      within(right, magnitude(result));
    }
  }

  private void power(Value base, Value exponent, Value result) {
    within(result, Math.pow(Math.max(1, magnitude(base)), Math.max(0, max(exponent))));
    if (min(exponent) >= 1) {
      within(base, magnitude(result));
    }
    if (min(base) >= 2 && isNonZero(result)) {
      narrow(exponent, 0, INFINITE);
      if (max(result) < EXACT) {
        narrow(exponent, 0, Math.getExponent(max(result)));
      }
    }
  }

  private boolean isNonZero(Value value) {
    return min(value) > 0 || max(value) < 0;
  }

  /** Takes 0 times infinity as 0. */
  private static double times(double left, double right) {
    return left == 0 || right == 0 ? 0 : left * right;
  }

  private void within(Value value, double magnitude) {
    narrow(value, -magnitude, magnitude);
  }

  /** A failure changes no bound, so that the others still show how large the values get. */
  private void narrow(Value value, double low, double high) {
    double min = Math.abs(low) < EXACT ? Math.max(low, min(value)) : min(value);
    double max = Math.abs(high) < EXACT ? Math.min(high, max(value)) : max(value);
    if (min > max) {
      failed = true;
    } else if (min > min(value) || max < max(value)) {
      lower.put(value, min);
      upper.put(value, max);
      changed = true;
    }
  }
}
