package dev.wherefore.models.internal.flatzinc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives ranges to the variables declared {@code var int}. If one is only compared with bounded
 * sums, all values beyond those sums behave alike, so a range just past them loses no solution. Any
 * other range is an assumption.
 */
final class Unbounded {
  private static final long ASSUMED = 1_000_000_000;

  /** Sums of its squares still fit the arithmetic of a constraint model. */
  private static final long ASSUMED_WITH_PRODUCTS = 100_000_000;

  private static final long MOST = 1L << 56;
  private static final Pattern COMPARISON =
      Pattern.compile("(int_(lin_)?(eq|ne|le|lt|ge|gt)|set_in)(_reif|_imp)?");

  private final Map<FlatVariable, Double> reach = new HashMap<>();
  private final Set<FlatVariable> assumed = new HashSet<>();
  private double furthest;
  private boolean multiplied;

  Unbounded(FlatModel model) {
    if (model.variables.stream().anyMatch(variable -> variable.domain == null)) {
      model.declared.forEach(this::note);
      model.constraints.forEach(this::note);
    }
  }

  private void note(FlatConstraint call) {
    Set<FlatVariable> open = new HashSet<>();
    call.forEachVariable(
        variable -> {
          if (variable.domain == null) {
            open.add(variable);
          }
        });
    if (open.isEmpty()) {
      return;
    }
    multiplied |=
        call.predicate().startsWith("int_times") || call.predicate().startsWith("int_pow");
    double rest = sizeOfTheRest(call);
    furthest = Math.max(furthest, rest);
    open.forEach(variable -> reach.merge(variable, rest, Math::max));
    if (open.size() > 1 || rest > 1e15 || !COMPARISON.matcher(call.predicate()).matches()) {
      assumed.addAll(open);
    }
  }

  private static double sizeOfTheRest(FlatConstraint call) {
    List<Value> arguments = call.arguments();
    double size = 0;
    int from = 0;
    if (call.predicate().contains("_lin_")
        && arguments.size() > 2
        && arguments.get(0) instanceof Value.Array factors
        && arguments.get(1) instanceof Value.Array terms) {
      for (int i = 0; i < Math.min(factors.values().size(), terms.values().size()); i++) {
        size += size(factors.values().get(i)) * size(terms.values().get(i));
      }
      from = 2;
    }
    for (Value argument : arguments.subList(from, arguments.size())) {
      size += size(argument);
    }
    return size;
  }

  private static double size(Value value) {
    if (value instanceof Value.Int number) {
      return Math.abs((double) number.value());
    }
    if (value instanceof FlatVariable variable) {
      return variable.domain == null ? 0 : size(variable.domain);
    }
    return value instanceof IntSet set
        ? Math.max(Math.abs((double) set.min), Math.abs((double) set.max))
        : 0;
  }

  boolean isAssumed(FlatVariable variable) {
    return assumed.contains(variable);
  }

  IntSet range(FlatVariable variable) {
    long bound =
        isAssumed(variable)
            ? Math.max(
                multiplied ? ASSUMED_WITH_PRODUCTS : ASSUMED,
                Math.min(MOST, (long) (16 * furthest)))
            : reach.getOrDefault(variable, 0.0).longValue() + 1;
    return IntSet.range(-bound, bound);
  }
}
