package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Models of the hard clauses, each kept as the set of the reasons that it violates. A step to a
 * fact must use a member of each set that holds this fact, so one model serves many targets, and
 * all later steps.
 */
final class Countermodels {

  private final Reasons reasons;
  private final SatOracle oracle;
  private final AtomicLong counter;
  private final int[] everything;
  private final List<List<long[]>> byTarget = new ArrayList<>();

  Countermodels(Reasons reasons, Statistics statistics) {
    this.reasons = reasons;
    oracle = reasons.oracle;
    everything = IntArrays.range(reasons.size());
    counter = statistics.counter("sets to hit");
    for (int target = 0; target <= reasons.size(); target++) {
      byTarget.add(new ArrayList<>());
    }
  }

  /**
   * Returns the sets for one target over all reasons. It shares new ones with the other targets.
   */
  SetsToHit against(int target) {
    return new SetsToHit(everything, target, byTarget.get(target));
  }

  /** Starts sets for one target over a few reasons, which are then known by their places. */
  SetsToHit within(int[] scope, int target) {
    return new SetsToHit(scope, target, new ArrayList<>());
  }

  /** The sets that a step to one target must hit. */
  final class SetsToHit {
    final List<long[]> sets;
    private final int[] scope;
    private final int target;

    private SetsToHit(int[] scope, int target, List<long[]> sets) {
      this.scope = scope;
      this.target = target;
      this.sets = sets;
    }

    /**
     * Returns those of the chosen reasons that give the target. If they do not, returns null and
     * adds a set that they miss, with as few of the allowed reasons as it can.
     */
    int @Nullable [] check(int[] chosen, long[] allowed, Budget budget) {
      int[] fixed = IntArrays.concat(assumptions(chosen), reasons.denial(target));
      Answer answer;
      do {
        Stopped.check(budget);
        answer = oracle.solve(fixed, Threshold.STEP_SLICE.get());
      } while (answer == Answer.UNKNOWN);
      if (answer == Answer.UNSATISFIABLE) {
        return IntArrays.map(reasons.core(), reason -> Arrays.binarySearch(scope, reason));
      }
      long[] violated = violated(scope);
      if (grow(fixed, assumptions(wanted(chosen, allowed)), budget)) {
        violated = violated(scope);
      }
      counter.incrementAndGet();
      if (scope != everything) {
        sets.add(violated);
        return null;
      }
      for (int other : reasons.targets()) {
        if (other == reasons.size() || Bits.has(violated, other)) {
          byTarget.get(other).add(violated);
        }
      }
      return null;
    }

    private int[] assumptions(int[] places) {
      return IntArrays.select(reasons.assumptions, IntArrays.select(scope, places));
    }

    /** Returns the other reasons, in the order in which the model should satisfy them. */
    private int[] wanted(int[] chosen, long[] allowed) {
      int[] taken = IntArrays.sorted(chosen);
      IntList wanted = IntList.of(Bits.members(allowed));
      for (int place = 0; place < scope.length; place++) {
        if (reasons.available.get(scope[place])
            && !Bits.has(allowed, place)
            && !IntArrays.contains(taken, place)) {
          wanted.add(place);
        }
      }
      return wanted.toArray();
    }
  }

  /** Gives up the last wish of each core until there is a model. Returns false if that is hard. */
  private boolean grow(int[] fixed, int[] wanted, Budget budget) {
    int[] assumptions = IntArrays.concat(fixed, wanted);
    while (!budget.isSpent()) {
      Answer answer = oracle.solve(assumptions, Threshold.STEP_GROW_CONFLICTS.get());
      if (answer != Answer.UNSATISFIABLE) {
        return answer == Answer.SATISFIABLE;
      }
      int[] core = IntArrays.sorted(oracle.core());
      int last = assumptions.length - 1;
      while (!IntArrays.contains(core, assumptions[last])) {
        last--;
      }
      int[] rest = Arrays.copyOf(assumptions, assumptions.length - 1);
      System.arraycopy(assumptions, last + 1, rest, last, rest.length - last);
      assumptions = rest;
    }
    return false;
  }

  private long[] violated(int[] scope) {
    long[] set = Bits.empty(scope.length);
    for (int place = 0; place < scope.length; place++) {
      if (!reasons.holdsInModel(scope[place])) {
        Bits.add(set, place);
      }
    }
    return set;
  }
}
