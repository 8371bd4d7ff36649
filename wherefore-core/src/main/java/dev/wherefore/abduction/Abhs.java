package dev.wherefore.abduction;

import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.maxsat.Minimizer;
import dev.wherefore.internal.maxsat.MipProvider;
import dev.wherefore.internal.maxsat.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import java.util.function.Consumer;

/**
 * AbHS and AbHS+ (Saikko, Wallner and Järvisalo 2016), with the fix of Ignatiev, Morgado and
 * Marques-Silva for problems without a solution: when no hitting set is left, there is none.
 */
final class Abhs {
  private Abhs() {}

  static void solve(Task task, Context context, boolean plus) {
    Theory theory = new Theory(task, context);
    int[] all = task.hypotheses();
    if (!theory.entailsAll(all, task.manifestations)) {
      task.bounds.close();
      return;
    }
    Minimizer minimizer = MipProvider.find(context, 0, task.weights);
    OptimalHittingSets sets =
        new OptimalHittingSets(
            minimizer != null ? minimizer : new RestartingMinimizer(context, 0),
            task.weights,
            task.bounds);
    GreedyHittingSets known = new GreedyHittingSets(task.weights);
    Consumer<int[]> mustHit = ((Consumer<int[]>) sets::add).andThen(known::add);
    for (int[] found = {}; found != null; found = sets.find()) {
      // A free hypothesis that is not needed could make the candidate inconsistent, and AbHS would
      // then rule out its subsets too.
      int[] candidate = known.withoutSpare(found);
      context.statistics().count("iterations");
      if (!theory.entailsAll(candidate, task.manifestations)) {
        context.statistics().count("iterations of type 1");
        mustHit.accept(theory.violated(all));
      } else if (theory.allows(candidate)) {
        task.offer(theory.shrink(candidate, task.manifestations));
        return;
      } else {
        context.statistics().count("iterations of type 2");
        if (plus) {
          sets.forbid(candidate);
        } else {
          mustHit.accept(IntArrays.complement(candidate, all.length));
        }
      }
    }
  }
}
