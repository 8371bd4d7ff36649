package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.hitting.GreedyHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.horn.SupportDiagram;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists the subset-minimal explanations. They are the minimal hitting sets of all cuts that are
 * consistent, so a minimal hitting set of the known cuts is either one of them or yields a new cut.
 *
 * <p>This is not {@code ImplicitHittingSets}: any minimal hitting set will do, which takes one SAT
 * call where a cheapest takes many, and the loop goes on after each result.
 */
final class AllExplanations {
  private static final int SAMPLES = 10;

  private final Task task;
  private final Context context;

  /** Null until the first explanation is asked for. */
  private @Nullable Cuts cuts;

  private final SatOracle open;
  private final int[] picks;
  private final GreedyHittingSets known;

  private AllExplanations(Task task, Context context) {
    this.task = task;
    this.context = context;
    open = context.newOracle(task.instance.variables());
    open.addClauses(task.instance.hard());
    open.addClauses(task.manifestations);
    picks = new int[task.weights.size()];
    for (int item = 0; item < picks.length; item++) {
      picks[item] = open.newVariable();
      open.addGuarded(picks[item], task.instance.item(item));
    }
    known = new GreedyHittingSets(task.weights);
  }

  static void list(Task task, Context context, Consumer<int[]> each) {
    Inferences derivations = task.derivations();
    if (derivations == null) {
      AllExplanations search = new AllExplanations(task, context);
      for (int[] next = search.next(); next != null; next = search.next()) {
        each.accept(next);
      }
      return;
    }
    Theory theory = new Theory(task, context);
    if (theory.allows(task.hypotheses())) {
      MinimalSupports.list(derivations, context, each);
    } else {
      MinimalSupports.listAllowed(
          derivations,
          theory::allows,
          new Samples(task, context),
          SupportDiagram.ofExplanations(task.instance, task.manifestations, context),
          context,
          each);
    }
  }

  /** A few explanations, for a saturation that is slow to find its first. */
  private static final class Samples implements Supplier<int @Nullable []> {
    private final Task task;
    private final Context context;
    private @Nullable AllExplanations search;
    private int left = SAMPLES;

    Samples(Task task, Context context) {
      this.task = task;
      this.context = context;
    }

    @Override
    public int @Nullable [] get() {
      if (left == 0) {
        return null;
      }
      search = search == null ? new AllExplanations(task, context) : search;
      int[] next = search.next();
      left = next == null ? 0 : left - 1;
      return next;
    }
  }

  /** Needs a theory that allows the manifestations. */
  static Cuts cuts(Task task, Theory theory, Theory observed, Context context) {
    if (!observed.allows(new int[0])) {
      throw new IllegalStateException("the theory rules the manifestations out");
    }
    return new Cuts(
        task,
        new Forced(task, theory, observed),
        new Residuals(observed.oracle()),
        theory,
        /* withDetours= */ false,
        context);
  }

  private int @Nullable [] next() {
    while (open.isSatisfiable()) {
      if (cuts == null) {
        Theory observed = new Theory(task, context, task.manifestations);
        cuts = cuts(task, new Theory(task, context), observed, context);
      }
      context.statistics().count("iterations");
      int[] candidate =
          known.withoutSpare(IntArrays.filter(task.hypotheses(), item -> open.isTrue(picks[item])));
      List<Cut> missed = cuts.missedBy(candidate);
      for (Cut cut : missed) {
        known.add(cut.hypotheses());
        open.addClause(IntArrays.select(picks, cut.hypotheses()));
      }
      if (missed.isEmpty()) {
        open.addClause(IntArrays.map(candidate, item -> -picks[item]));
        return candidate;
      }
    }
    return null;
  }
}
