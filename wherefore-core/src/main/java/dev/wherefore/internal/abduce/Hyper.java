package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.optimise.CoreGuidedMinimizer;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * Hyper and Hyper* (Ignatiev, Morgado and Marques-Silva 2016). The hitting sets are consistent with
 * the theory and the manifestations by construction, so an iteration needs one oracle call.
 */
public final class Hyper {
  private static final double REDUCED_SHARE = 0.2;

  private final Task task;
  private final Context context;
  private final Theory theory;
  private final OptimalHittingSets sets;
  private List<int[]> manifestations;
  private int[] hypotheses;

  private Hyper(Task task, Context context) {
    this.task = task;
    this.context = context;
    theory = new Theory(task, context);
    sets = task.consistentHittingSets(new RestartingMinimizer(context, task.instance.variables()));
    manifestations = task.manifestations;
    hypotheses = task.hypotheses();
  }

  public static void solve(Task task, Context context, boolean star) {
    Hyper hyper = new Hyper(task, context);
    if (star) {
      hyper.removeEntailed();
      hyper.bootstrap();
    }
    ImplicitHittingSets.search(hyper.sets, context, candidate -> hyper.explains(candidate, star));
  }

  private boolean explains(int[] candidate, boolean reduce) {
    if (theory.entailsAll(candidate, manifestations)) {
      task.offer(theory.shrink(candidate, task.manifestations));
      return true;
    }
    int[] violated = theory.violated(hypotheses);
    sets.add(reduce ? reduced(violated) : violated);
    return false;
  }

  private void removeEntailed() {
    int[] none = {};
    manifestations = manifestations.stream().filter(goal -> !theory.entails(none, goal)).toList();
    hypotheses =
        IntArrays.filter(
            hypotheses,
            item -> !task.instance.item(item).stream().allMatch(c -> theory.entails(none, c)));
  }

  /** Adds the smallest correction sets of T, H and not M, found by MaxSAT. */
  private void bootstrap() {
    Minimizer minimizer = new CoreGuidedMinimizer(context, task.instance.variables());
    int[] selectors = task.instance.load(minimizer);
    minimizer.addClause(Theory.addSomeFails(minimizer, manifestations));
    for (int item : hypotheses) {
      minimizer.addCost(-selectors[item], BigInteger.ONE);
    }
    Weights ones = new Weights(Collections.nCopies(hypotheses.length, BigDecimal.ONE));
    Bounds<Void> sizes = new Bounds<>(ones, new Progress() {});
    for (int found = 0; found < Threshold.HYPER_BOOTSTRAP_SETS.get(); found++) {
      Model model = minimizer.minimize(sizes, unused -> {});
      if (model == null) {
        return;
      }
      int[] correction = task.instance.violated(hypotheses, model);
      sets.add(correction);
      minimizer.addClause(IntArrays.select(selectors, correction));
    }
  }

  /** A linear search for a smaller counterexample, over the cheapest of its hypotheses only. */
  private int[] reduced(int[] counterexample) {
    int[] violated = counterexample;
    int[] cheapest = task.weights.cheapestFirst(violated);
    for (int i = 0; i < REDUCED_SHARE * cheapest.length; i++) {
      int[] before = violated;
      if (IntArrays.contains(before, cheapest[i])) {
        int[] satisfied = IntArrays.filter(hypotheses, item -> !IntArrays.contains(before, item));
        if (!theory.entailsAll(IntArrays.concat(satisfied, cheapest[i]), manifestations)) {
          violated = theory.violated(before);
        }
      }
    }
    return violated;
  }
}
