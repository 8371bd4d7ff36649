package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Pool;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import org.jspecify.annotations.Nullable;

/**
 * A theory that answers many cases: from its ATMS labels if it has them, and else on warm oracles.
 */
public final class CompiledTheory {
  private final ClauseSystem theory;
  private final @Nullable AtmsLabels labels;
  private final Pool<WarmSearch> searches;

  /** Without labels. */
  public CompiledTheory(ClauseSystem theory) {
    this(theory, null);
  }

  private CompiledTheory(ClauseSystem theory, @Nullable AtmsLabels labels) {
    this.theory = theory;
    this.labels = labels;
    searches = new Pool<>(() -> new WarmSearch(new Task(theory)));
  }

  /** Lists the labels, if the theory is Horn and they are few enough. */
  public static CompiledTheory labelled(ClauseSystem theory, Context context) {
    return new CompiledTheory(theory, AtmsLabels.of(new Task(theory), context));
  }

  public boolean hasLabels() {
    return labels != null;
  }

  /** Returns false, and does nothing, if the theory lacks an observed variable. */
  public boolean explain(int[] observed, Bounds<int[]> bounds, Context context) {
    int[] goals = IntArrays.map(observed, theory.instance::denseLiteral);
    if (IntArrays.any(goals, goal -> goal == 0)) {
      return false;
    }
    Task task = new Task(theory.observing(Clauses.units(observed)), bounds);
    if (labels == null || !labels.solve(task, goals)) {
      searches.use(search -> search.solve(task, goals, context));
    }
    if (!bounds.isClosed()) {
      Stopped.unlessComplete(CutSearch.solve(task, context));
    }
    return true;
  }
}
