package dev.wherefore.abduction;

import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.maxsat.Minimizer;
import dev.wherefore.internal.maxsat.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Status;
import java.util.List;

/**
 * The default search: cheapest hitting sets of {@link Cuts}. After each one, greedy steps collect
 * further cuts until they reach an explanation, which is an upper bound.
 */
final class CutSearch {
  private CutSearch() {}

  static Status solve(Task task, Context context) {
    return context.run(own -> byCores(task, own));
  }

  private static void byCores(Task task, Context context) {
    long t0 = System.nanoTime();
    Theory observed = new Theory(task, context, task.manifestations);
    if (!observed.allows(new int[0])) {
      task.bounds.close();
      return;
    }
    Theory theory = new Theory(task, context);
    Forced forced = new Forced(task, theory, observed);
    Cuts cuts = new Cuts(task, forced, theory, context);
    Minimizer minimizer = new RestartingMinimizer(context, task.instance.variables());
    OptimalHittingSets sets = task.consistentHittingSets(minimizer);
    Inferences derivations = task.derivations();
    if (derivations != null) {
      derivations.addSupportClauses(minimizer, sets::pick);
    }
    long t1 = System.nanoTime();
    context.statistics().counter("T setup").addAndGet((t1 - t0) / 1000000);
    while (true) {
      t0 = System.nanoTime();
      int[] candidate;
      try {
        candidate = sets.find();
      } finally {
        t1 = System.nanoTime();
        context.statistics().counter("T hs").addAndGet((t1 - t0) / 1000);
      }
      if (candidate == null) return;
      context.statistics().count("iterations");
      GreedyHittingSets greedy = new GreedyHittingSets(task.weights);
      while (candidate != null) {
        List<int[]> missed = cuts.missedBy(candidate);
        if (missed.isEmpty()) {
          task.offer(theory.shrink(candidate));
          break;
        }
        for (int[] cut : missed) {
          sets.add(cut);
          greedy.add(cut);
        }
        candidate = greedy.extend(candidate, observed::allows);
      }
    }
  }
}
