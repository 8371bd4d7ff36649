package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lists the subset-minimal explanations. They are the minimal hitting sets of all cuts that are
 * consistent, so a minimal hitting set of the known cuts is either one of them or yields a new cut.
 *
 * <p>This is not {@code ImplicitHittingSets}: any minimal hitting set will do, which takes one SAT
 * call where a cheapest takes many, and the loop goes on after each result.
 */
final class AllExplanations {
  private AllExplanations() {}

  static void list(Task task, Context context, Consumer<int[]> each) {
    Inferences derivations = task.derivations();
    if (derivations == null) {
      byCuts(task, context, each);
      return;
    }
    Theory theory = new Theory(task, context);
    if (theory.allows(task.hypotheses())) {
      MinimalSupports.list(derivations, context, each);
    } else {
      MinimalSupports.listAllowed(derivations, theory::allows, context, each);
    }
  }

  private static void byCuts(Task task, Context context, Consumer<int[]> each) {
    Theory observed = new Theory(task, context, task.manifestations);
    if (!observed.allows(new int[0])) {
      return;
    }
    Theory theory = new Theory(task, context);
    Cuts cuts =
        new Cuts(
            task,
            new Forced(task, theory, observed),
            new Residuals(observed.oracle()),
            theory,
            /* withDetours= */ false,
            context);
    SatOracle open = context.newOracle(task.instance.variables());
    open.addClauses(task.instance.hard());
    open.addClauses(task.manifestations);
    int[] all = task.hypotheses();
    int[] picks = new int[all.length];
    for (int item : all) {
      picks[item] = open.newVariable();
      open.addGuarded(picks[item], task.instance.item(item));
    }
    GreedyHittingSets known = new GreedyHittingSets(task.weights);
    while (open.isSatisfiable()) {
      context.statistics().count("iterations");
      int[] candidate = known.withoutSpare(IntArrays.filter(all, item -> open.isTrue(picks[item])));
      List<Cut> missed = cuts.missedBy(candidate);
      for (Cut cut : missed) {
        known.add(cut.hypotheses());
        open.addClause(IntArrays.select(picks, cut.hypotheses()));
      }
      if (missed.isEmpty()) {
        each.accept(candidate);
        open.addClause(IntArrays.map(candidate, item -> -picks[item]));
      }
    }
  }
}
