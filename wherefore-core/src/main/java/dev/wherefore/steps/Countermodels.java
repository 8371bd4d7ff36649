package dev.wherefore.steps;

import dev.wherefore.internal.logic.Bits;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Statistics;
import dev.wherefore.internal.logic.Stopped;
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
  private static final int CONFLICTS_PER_CHECK = 2000;
  private static final int CONFLICTS_TO_GROW = 300;

  private final Reasons reasons;
  private final SatOracle oracle;
  private final AtomicLong counter;
  private final List<List<long[]>> byTarget = new ArrayList<>();

  Countermodels(Reasons reasons, Statistics statistics) {
    this.reasons = reasons;
    oracle = reasons.oracle;
    counter = statistics.counter("sets to hit");
    for (int target = 0; target <= reasons.size(); target++) {
      byTarget.add(new ArrayList<>());
    }
  }

  /** Returns the live list of the sets that a step to this target must hit. */
  List<long[]> against(int target) {
    return byTarget.get(target);
  }

  /**
   * Returns those of the chosen reasons that give the target. If they do not, returns null and adds
   * a set that they miss, with as few of the allowed reasons as it can.
   */
  int @Nullable [] check(int target, int[] chosen, long[] allowed, Budget budget) {
    int[] fixed =
        IntArrays.concat(IntArrays.select(reasons.assumptions, chosen), reasons.denial(target));
    Answer answer;
    do {
      Stopped.check(budget);
      answer = oracle.solve(fixed, CONFLICTS_PER_CHECK);
    } while (answer == Answer.UNKNOWN);
    if (answer == Answer.UNSATISFIABLE) {
      return reasons.core();
    }
    long[] violated = violated();
    if (grow(fixed, wanted(chosen, allowed), budget)) {
      violated = violated();
    }
    counter.incrementAndGet();
    for (int other : reasons.targets()) {
      if (other == reasons.size() || Bits.has(violated, other)) {
        byTarget.get(other).add(violated);
      }
    }
    return null;
  }

  /** Returns the other reasons, in the order in which the model should satisfy them. */
  private int[] wanted(int[] chosen, long[] allowed) {
    int[] taken = IntArrays.sorted(chosen);
    int[] first = Bits.members(allowed);
    IntList later = new IntList();
    for (int reason = reasons.available.nextSetBit(0);
        reason >= 0;
        reason = reasons.available.nextSetBit(reason + 1)) {
      if (!Bits.has(allowed, reason) && !IntArrays.contains(taken, reason)) {
        later.add(reason);
      }
    }
    return IntArrays.concat(first, later.toArray());
  }

  /** Gives up the last wish of each core until there is a model. Returns false if that is hard. */
  private boolean grow(int[] fixed, int[] wanted, Budget budget) {
    int[] assumptions = IntArrays.concat(fixed, IntArrays.select(reasons.assumptions, wanted));
    while (!budget.isSpent()) {
      Answer answer = oracle.solve(assumptions, CONFLICTS_TO_GROW);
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

  private long[] violated() {
    long[] set = Bits.empty(reasons.size());
    for (int reason = 0; reason < reasons.size(); reason++) {
      if (!reasons.holdsInModel(reason)) {
        Bits.add(set, reason);
      }
    }
    return set;
  }
}
