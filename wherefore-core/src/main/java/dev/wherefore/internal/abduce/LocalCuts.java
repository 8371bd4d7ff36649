package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts for very many manifestations, in about linear time for each candidate. No call assumes the
 * whole candidate: patches are {@link LocalPatches}, and for entailment it becomes part of a new
 * theory.
 */
public final class LocalCuts implements CutFinder {

  private final Task task;
  private final Context context;
  private final List<int[]> goals;

  /** Tried first: where one manifestation fails because another does, a patch can be very long. */
  private final LocalPatches confined;

  private final Supplier<LocalPatches> encodeAll;
  private @Nullable LocalPatches all;

  public LocalCuts(Task task, Forced forced, Residuals residuals, Context context) {
    this.task = task;
    this.context = context;
    goals = forced.goals;
    confined = new LocalPatches(task, forced, residuals, /* confined= */ true, context);
    encodeAll = () -> new LocalPatches(task, forced, residuals, /* confined= */ false, context);
  }

  /** Tells whether assuming a candidate for each goal would cost more than loading the theory. */
  static boolean pays(Task task, Forced forced) {
    long goals = forced.goals.size();
    return goals >= Threshold.LOCAL_CUTS_GOALS.get()
        && goals * goals
            >= (long) Threshold.LOCAL_CUTS_RATIO.get()
                * (task.instance.hard().size() + task.instance.itemCount());
  }

  @Override
  public List<Cut> missedBy(int[] candidate) {
    List<Cut> cuts = new ArrayList<>();
    confined.beginRound();
    for (int i = 0; i < goals.size() && !confined.isRoundOver(); i++) {
      Patch patch = confined.quickly(confined.encoding.failing(goals.get(i)), candidate);
      if (patch != null) {
        cuts.add(new Cut(patch.cut()));
      }
    }
    if (cuts.isEmpty()) {
      addForFailingGoals(candidate, cuts);
    }
    context.statistics().counter("cuts").addAndGet(cuts.size());
    return cuts;
  }

  private void addForFailingGoals(int[] candidate, List<Cut> cuts) {
    List<int[]> picked = new ArrayList<>();
    for (int item : candidate) {
      picked.addAll(task.instance.item(item));
    }
    Theory theory = new Theory(task, context, picked);
    try (SatOracle oracle = theory.oracle()) {
      BitSet patched = new BitSet();
      for (int[] goal : goals) {
        if (!oracle.isSatisfiable(IntArrays.negated(goal))) {
          if (goal.length == 1) {
            oracle.addClause(goal);
          }
          continue;
        }
        all = all == null ? encodeAll.get() : all;
        int[] failing = all.encoding.failing(goal);
        if (cuts.isEmpty()) {
          all.beginRound();
        } else if (all.isRoundOver()) {
          return;
        } else if (!IntArrays.any(failing, root -> !patched.get(root))) {
          continue;
        }
        Patch patch = all.thoroughly(failing, candidate);
        cuts.add(new Cut(patch == null ? theory.violated(task.hypotheses()) : patch.cut()));
        for (int variable : patch == null ? failing : patch.variables()) {
          patched.set(variable);
        }
      }
    }
  }
}
