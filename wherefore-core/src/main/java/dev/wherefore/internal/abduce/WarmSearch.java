package dev.wherefore.internal.abduce;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.hitting.HittingSets;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * AbHS+ (Saikko, Wallner and Järvisalo 2016) on an oracle that outlives the case. What a
 * counter-model of a literal violates must be hit whenever that literal is observed, so it is kept.
 */
final class WarmSearch {

  private final Theory theory;
  private final Map<Integer, List<int[]>> cuts = new HashMap<>();

  WarmSearch(Task base) {
    theory = new Theory(base, Context.detached(Budget.unlimited()));
  }

  /** Leaves the bounds open if it gives up. */
  void solve(Task task, int[] goals, Context context) {
    theory.oracle().setBudget(context.budget());
    OptimalHittingSets sets = OptimalHittingSets.byCores(task.weights, task.bounds, context);
    for (int goal : goals) {
      cuts.computeIfAbsent(goal, unused -> new ArrayList<>()).forEach(sets::add);
    }
    ImplicitHittingSets.search(
        sets,
        Threshold.WARM_ITERATIONS.get(),
        context,
        candidate -> {
          if (!theory.allows(candidate)) {
            sets.forbid(theory.used(candidate));
          } else if (explains(candidate, goals, task, sets)) {
            task.offer(theory.shrink(candidate, task.manifestations));
          }
          return task.bounds.isClosed();
        });
  }

  private boolean explains(int[] candidate, int[] goals, Task task, HittingSets sets) {
    boolean explains = true;
    for (int goal : goals) {
      if (theory.hasCounterModel(candidate, -goal)) {
        explains = false;
        int[] cut = theory.violated(task.hypotheses());
        sets.add(cut);
        List<int[]> kept = requireNonNull(cuts.get(goal));
        if (kept.size() < Threshold.WARM_CUTS.get()) {
          kept.add(cut);
        }
      }
    }
    return explains;
  }
}
