package dev.wherefore.models.internal.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.cp.graph.Unknown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives ranges to the variables declared {@code var int}: the bounds that always hold, or else a
 * range that holds a {@link SmallSolution}, or else an assumed one. None makes a sum or a product
 * too large for a constraint model.
 */
final class Unbounded {
  /** What a range leaves out, from the least to the most. */
  enum Loss {
    NOTHING,
    /** Only solutions that have a smaller counterpart. */
    LARGE_SOLUTIONS,
    UNKNOWN
  }

  record Range(IntSet values, Loss loss) {}

  private static final double ASSUMED = 1e9;

  /** A variable with derived bounds within this counts as bounded. */
  private static final double BOUNDED = 0x1p30;

  /** Beyond this, the search in an assumed range and a proof afterwards are the quicker way. */
  private static final double WORTH_SEARCHING = 0x1p44;

  /** How far an assumed range reaches past the largest number in sight. */
  private static final double MARGIN = 16;

  private static final double MAX_VALUE = 0x1p56;
  private static final double MAX_SUM = 0x1p60;

  private final List<FlatConstraint> calls;
  private final BoundsPropagation bounds;
  private final Map<Value, List<FlatConstraint>> uses = new HashMap<>();
  private final Map<Value, Double> caps = new HashMap<>();
  private final Map<Value, Range> ranges = new HashMap<>();
  private final Set<FlatConstraint> nonlinear = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable BoundsPropagation ofAll;

  /** Takes all constraints, and the bounds that follow from those that always hold. */
  Unbounded(List<FlatConstraint> calls, BoundsPropagation bounds) {
    this.calls = calls;
    this.bounds = bounds;
    for (FlatConstraint call : calls) {
      List<Value> open = openIn(call);
      open.forEach(variable -> uses.computeIfAbsent(variable, v -> new ArrayList<>()).add(call));
      try {
        if (!open.isEmpty()) {
          preventOverflow(call.plain());
        }
      } catch (IllegalArgumentException malformed) {
        // The translation reports it, with its line.
      }
    }
  }

  private List<Value> openIn(FlatConstraint call) {
    List<Value> open = new ArrayList<>();
    call.forEachVariable(
        variable -> {
          if (isOpen(variable)) {
            open.add(variable);
          }
        });
    return open;
  }

  private boolean isOpen(Value value) {
    return value instanceof FlatVariable variable
        && variable.domain == null
        && bounds.magnitude(variable) > BOUNDED;
  }

  /** Returns the magnitude of an operand, or 0 if it is open. */
  private double size(Value value) {
    IntSet set = value instanceof FlatVariable variable ? variable.domain : null;
    if (value instanceof IntSet given) {
      set = given;
    }
    if (set != null) {
      return Math.max(Math.abs((double) set.min), Math.abs((double) set.max));
    }
    return isOpen(value) ? 0 : bounds.magnitude(value);
  }

  private void preventOverflow(FlatConstraint call) {
    LinearCall sum = LinearCall.of(call);
    if (sum != null) {
      double norm = 0;
      for (int i = 0; i < sum.terms().size(); i++) {
        norm += isOpen(sum.terms().get(i)) ? Math.abs(sum.factors().get(i)) : 0;
      }
      for (Value term : sum.terms()) {
        cap(term, MAX_SUM / norm);
      }
    } else if (List.of("int_times", "int_div", "int_mod").contains(call.predicate())) {
      Value left = call.argument(0);
      Value right = call.argument(1);
      cap(left, isOpen(right) ? share(left, right) : MAX_VALUE / size(right));
      cap(right, isOpen(left) ? share(right, left) : MAX_VALUE / size(left));
    } else if (call.predicate().startsWith("int_pow")) {
      double bits = Math.getExponent(MAX_VALUE);
      Value base = call.argument(0);
      Value exponent = call.argument(1);
      double largest = isOpen(base) ? bits : Math.max(2, size(base));
      double most = isOpen(exponent) ? bits * Math.log(2) / Math.log(largest) : size(exponent);
      cap(exponent, most);
      cap(base, isOpen(exponent) ? largest : Math.pow(2, bits / most));
    } else if (GlobalCalls.schedules(call.predicate())) {
      GlobalCalls.afterStarts(call).forEach(size -> cap(size, Math.sqrt(MAX_VALUE) / MARGIN));
    }
  }

  /** Two open factors share the room, in proportion to the values in sight. */
  private double share(Value own, Value other) {
    double even = Math.sqrt(MAX_VALUE);
    double mine = inSight(own) + 1;
    double theirs = inSight(other) + 1;
    return Math.max(mine, theirs) > even && mine * theirs < MAX_VALUE
        ? even * Math.sqrt(mine / theirs)
        : even;
  }

  private void cap(Value value, double most) {
    if (isOpen(value)) {
      caps.merge(value, Math.floor(most), Math::min);
    }
  }

  private double cap(Value value) {
    return Math.min(MAX_VALUE, caps.getOrDefault(value, MAX_VALUE));
  }

  /** Returns the largest finite bound that all constraints together give a variable. */
  private double inSight(Value variable) {
    if (ofAll == null) {
      ofAll = new BoundsPropagation(calls);
    }
    return largestFinite(ofAll, variable);
  }

  private static double largestFinite(BoundsPropagation known, Value variable) {
    double low = Math.abs(known.min(variable));
    double high = Math.abs(known.max(variable));
    return Math.max(Double.isFinite(low) ? low : 0, Double.isFinite(high) ? high : 0);
  }

  /** Returns what an expression must stay within to take the variable's place. */
  IntSet room(FlatVariable variable) {
    return isOpen(variable)
        ? IntSet.range((long) -cap(variable), (long) cap(variable))
        : range(variable).values;
  }

  Range range(FlatVariable variable) {
    if (!isOpen(variable)) {
      return within(variable, BOUNDED, Loss.NOTHING);
    }
    if (!ranges.containsKey(variable)) {
      chooseRangesAround(variable);
    }
    return requireNonNull(ranges.get(variable));
  }

  /** The open variables that constraints connect stand or fall together. */
  private void chooseRangesAround(Value first) {
    SmallSolution system = new SmallSolution(this::isOpen, this::size);
    List<Value> members = new ArrayList<>(List.of(first));
    Set<Value> reached = new HashSet<>(members);
    Set<FlatConstraint> added = Collections.newSetFromMap(new IdentityHashMap<>());
    double room = MAX_VALUE;
    for (int next = 0; next < members.size(); next++) {
      Value member = members.get(next);
      system.addVariable(largestFinite(bounds, member));
      room = Math.min(room, cap(member));
      for (FlatConstraint call : uses.getOrDefault(member, List.of())) {
        if (added.add(call)) {
          if (!system.add(call.plain())) {
            nonlinear.add(call);
          }
          openIn(call).stream().filter(reached::add).forEach(members::add);
        }
      }
    }
    // A variable of few values would get a fact for each, and the outermost stand for many.
    double reach = system.bound() + Unknown.MAX_FACTS;
    boolean suffices = reach <= Math.min(room, WORTH_SEARCHING + MARGIN * system.constant());
    if (!suffices) {
      double largest = members.stream().mapToDouble(this::inSight).reduce(0, Math::max);
      reach = Math.max(ASSUMED, MARGIN * Math.max(largest, system.constant()));
    }
    for (Value member : members) {
      Loss loss = suffices ? Loss.LARGE_SOLUTIONS : Loss.UNKNOWN;
      ranges.put(member, within(member, Math.min(reach, cap(member)), loss));
    }
  }

  private Range within(Value variable, double reach, Loss loss) {
    double min = Math.min(Math.max(bounds.min(variable), -reach), bounds.max(variable));
    double max = Math.max(Math.min(bounds.max(variable), reach), min);
    return new Range(
        IntSet.range((long) min, (long) max),
        bounds.magnitude(variable) <= reach ? Loss.NOTHING : loss);
  }

  /** Tells whether a variable of this call has an assumed range. */
  boolean isAssumed(FlatConstraint call) {
    return openIn(call).stream().anyMatch(open -> range((FlatVariable) open).loss == Loss.UNKNOWN);
  }

  /** Tells whether this call is a reason why a range had to be assumed. */
  boolean isObstacle(FlatConstraint call) {
    return isAssumed(call) && nonlinear.contains(call);
  }
}
