package dev.wherefore.models.internal.flatzinc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Bounds a smallest solution of constraints on unbounded variables. Once the bounded variables and
 * all cases are fixed, piecewise linear constraints are a system {@code Ax <= b} in n integers. If
 * it has a solution, it has one within n + 1 times the largest subdeterminant of {@code [A b]}
 * (Schrijver, Theory of Linear and Integer Programming, Corollary 17.1b).
 */
final class SmallSolution {
  private final Predicate<Value> isOpen;
  private final ToDoubleFunction<Value> size;

  /** The 1-norms of the rows. Bounds and differences are totally unimodular, and need none. */
  private final List<Double> norms = new ArrayList<>();

  private int variables;
  private double constant;
  private boolean linear = true;

  /** Takes the test for an unbounded variable, and the magnitude of all else. */
  SmallSolution(Predicate<Value> isOpen, ToDoubleFunction<Value> size) {
    this.isOpen = isOpen;
    this.size = size;
  }

  /** Takes the magnitude of a bound that the variable has on one side, or 0. */
  void addVariable(double bound) {
    variables++;
    constant = Math.max(constant, bound);
  }

  /** Takes a call that is not reified, and tells whether it is piecewise linear. */
  boolean add(FlatConstraint call) {
    boolean fits;
    try {
      LinearCall sum = LinearCall.of(call);
      fits = sum == null ? addOther(call) : add(sum);
    } catch (IllegalArgumentException malformed) {
      // The translation reports it, with its line.
      fits = false;
    }
    linear &= fits;
    return fits;
  }

  private boolean add(LinearCall sum) {
    double rest = 0;
    double norm = 0;
    double total = 0;
    int open = 0;
    for (int i = 0; i < sum.terms().size(); i++) {
      double factor = sum.factors().get(i);
      rest += Math.abs(factor) * size.applyAsDouble(sum.terms().get(i));
      if (isOpen.test(sum.terms().get(i))) {
        open++;
        norm += Math.abs(factor);
        total += factor;
      }
    }
    boolean isDifference = norm == 2 && total == 0;
    if (open > 1 && !isDifference) {
      norms.add(norm);
    }
    constant = Math.max(constant, rest);
    return true;
  }

  private boolean addOther(FlatConstraint call) {
    String name = call.predicate();
    double rest = 0;
    boolean fits = true;
    switch (name) {
      case "int_times", "int_div", "int_mod" -> {
        double left = size.applyAsDouble(call.argument(0));
        double right = size.applyAsDouble(call.argument(1));
        boolean isProduct = name.equals("int_times");
        rest = (left + size.applyAsDouble(call.argument(2)) + 1) * (right + 1);
        fits = !isOpen.test(call.argument(1)) || (isProduct && !isOpen.test(call.argument(0)));
        norms.add((isProduct ? left + right : right) + 1);
        // A remainder hides a quotient.
        variables += name.equals("int_mod") ? 1 : 0;
      }
      case "int_pow", "int_pow_fixed" -> {
        rest = Math.pow(size.applyAsDouble(call.argument(0)), size.applyAsDouble(call.argument(1)));
        rest += size.applyAsDouble(call.argument(2)) + 1;
        fits = !isOpen.test(call.argument(0)) && !isOpen.test(call.argument(1));
      }
      default -> {
        // Each other predicate compares two operands, or one with a constant or a place.
        for (Value argument : call.arguments()) {
          List<Value> cells = argument.cells();
          rest += cells.stream().mapToDouble(size).max().orElse(0) + cells.size();
        }
        if (name.equals("int_abs")) {
          norms.add(2.0);
        }
        fits = !GlobalCalls.schedules(name) || GlobalCalls.afterStarts(call).noneMatch(isOpen);
      }
    }
    constant = Math.max(constant, rest);
    return fits;
  }

  /** Returns the largest magnitude that the variables are compared with. */
  double constant() {
    return constant;
  }

  /** Returns a magnitude within which any satisfiable subset has a solution. It may be infinite. */
  double bound() {
    if (!linear) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = constant + 1;
    if (variables > 1) {
      bound *= Math.pow(variables + 1, 2);
      norms.sort(Comparator.reverseOrder());
      for (double norm : norms.subList(0, Math.min(variables, norms.size()))) {
        bound *= Math.max(1, norm);
      }
    }
    return bound;
  }
}
