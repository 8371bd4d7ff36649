package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.IrredundantHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;

/**
 * AbHS and AbHS+ (Saikko, Wallner and Järvisalo 2016), with the fix of Ignatiev, Morgado and
 * Marques-Silva for problems without a solution: when no hitting set is left, there is none.
 */
public final class Abhs {
  private final Task task;
  private final Context context;
  private final Theory theory;
  private final boolean plus;

  /**
   * A free hypothesis that is not needed could make a candidate inconsistent, and AbHS would then
   * rule out its subsets too.
   */
  private final IrredundantHittingSets sets;

  private Abhs(Task task, Context context, Theory theory, boolean plus) {
    this.task = task;
    this.context = context;
    this.theory = theory;
    this.plus = plus;
    sets =
        new IrredundantHittingSets(
            OptimalHittingSets.byMip(task.weights, task.bounds, context), task.weights);
  }

  public static void solve(Task task, Context context, boolean plus) {
    Theory theory = new Theory(task, context);
    if (!theory.entailsAll(task.hypotheses(), task.manifestations)) {
      task.bounds.close();
      return;
    }
    Abhs abhs = new Abhs(task, context, theory, plus);
    // With nothing to hit yet, the first candidate needs no solver.
    context.statistics().count("iterations");
    if (!abhs.explains(new int[0])) {
      ImplicitHittingSets.search(abhs.sets, context, abhs::explains);
    }
  }

  private boolean explains(int[] candidate) {
    if (!theory.entailsAll(candidate, task.manifestations)) {
      context.statistics().count("iterations of type 1");
      sets.add(theory.violated(task.hypotheses()));
      return false;
    }
    if (!theory.allows(candidate)) {
      context.statistics().count("iterations of type 2");
      if (plus) {
        sets.forbid(candidate);
      } else {
        sets.add(IntArrays.complement(candidate, task.instance.itemCount()));
      }
      return false;
    }
    task.offer(theory.shrink(candidate, task.manifestations));
    return true;
  }
}
