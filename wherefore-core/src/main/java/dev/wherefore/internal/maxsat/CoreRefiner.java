package dev.wherefore.internal.maxsat;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.oracle.Cores;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;

/** Makes the cores of core-guided search small and heavy, so that its counters stay easy. */
final class CoreRefiner {
  static final int MIN_CONFLICTS = 50;
  private static final int MAX_MINIMIZED = 1000;
  private static final int MAX_COMPARED = 100;
  private static final int ALTERNATIVES = 4;

  private final SatOracle oracle;
  private final Objective objective;

  /** The limit of a call for each core at first. It falls when it is reached. */
  private final int conflicts;

  CoreRefiner(SatOracle oracle, Objective objective, int conflicts) {
    this.oracle = oracle;
    this.objective = objective;
    this.conflicts = conflicts;
  }

  int[] refine(int[] found) {
    int[] core = Cores.trim(oracle, heaviestFirst(found), MIN_CONFLICTS);
    return core.length > 1 && core.length <= MAX_MINIMIZED ? minimize(heaviestFirst(core)) : core;
  }

  /** Looks for other cores, each without a member of the last, and returns the best. */
  int[] bestOfSeveral(int[] first, int[] assumptions) {
    int[] best = first;
    int[] last = first;
    int[] rest = assumptions;
    for (int i = 0; i < ALTERNATIVES && best.length > 2 && last.length <= MAX_COMPARED; i++) {
      int lightest = heaviestFirst(last)[last.length - 1];
      rest = IntArrays.filter(rest, literal -> literal != lightest);
      if (oracle.solve(rest, conflicts) != Answer.UNSATISFIABLE) {
        break;
      }
      last = refine(oracle.core());
      if (last.length == 0) {
        return last;
      }
      best = worth(last) > worth(best) ? last : best;
    }
    return best;
  }

  private double worth(int[] core) {
    return objective.get(-heaviestFirst(core)[core.length - 1]).size / core.length;
  }

  /** Tries to drop each member, the lightest first. */
  private int[] minimize(int[] core) {
    IntList open = IntList.of(core);
    int[] needed = {};
    int limit = conflicts;
    while (!open.isEmpty()) {
      int candidate = open.pop();
      int[] rest = open.toArray();
      Answer answer = oracle.solve(IntArrays.concat(needed, rest), limit);
      if (answer == Answer.UNSATISFIABLE) {
        int[] smaller = IntArrays.sorted(oracle.core());
        open = IntList.of(IntArrays.filter(rest, other -> IntArrays.contains(smaller, other)));
      } else {
        needed = IntArrays.concat(needed, candidate);
        limit = answer == Answer.UNKNOWN ? Math.max(MIN_CONFLICTS, limit * 3 / 4) : limit;
      }
    }
    return needed;
  }

  private int[] heaviestFirst(int[] core) {
    return IntArrays.sorted(
        core, (a, b) -> Double.compare(objective.get(-b).size, objective.get(-a).size));
  }
}
