package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Pool;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cp.encode.HornEncoding;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A theory that answers many cases: from its ATMS labels if it has them, and else on warm oracles.
 */
public final class CompiledTheory {
  private final ClauseSystem theory;

  /** Turns a literal of the formula into one of the theory, or into 0 if there is none. */
  private final IntUnaryOperator translation;

  private final @Nullable AtmsLabels labels;
  private final Pool<WarmSearch> searches;
  private final boolean cyclic;

  private CompiledTheory(
      ClauseSystem theory, IntUnaryOperator translation, @Nullable AtmsLabels labels) {
    this.theory = theory;
    this.translation = translation;
    this.labels = labels;
    searches = new Pool<>(() -> new WarmSearch(new Task(theory)));
    cyclic =
        labels == null && theory.isHorn() && Inferences.ofConflicts(theory.instance).isCyclic();
  }

  /** Without labels. */
  public static CompiledTheory of(FormulaSystem system, Budget budget) {
    HornEncoding horn = system.withFactsAsHorn(budget).orElse(null);
    if (horn != null) {
      return new CompiledTheory(
          new ClauseSystem(horn.instance()), literal -> asFact(literal, horn.goals()), null);
    }
    ClauseSystem exact = system.clauses(budget);
    return new CompiledTheory(exact, exact.instance::denseLiteral, null);
  }

  /** A fact has one literal unless it is constant, and a helper of the exact encoding has none. */
  private static int asFact(int literal, List<List<int[]>> facts) {
    int fact = Math.abs(literal);
    List<int[]> clauses = fact <= facts.size() ? facts.get(fact - 1) : List.of();
    return clauses.size() == 1 && clauses.get(0).length == 1
        ? Integer.signum(literal) * clauses.get(0)[0]
        : 0;
  }

  /** Lists the labels, if the theory is Horn and they are few enough. */
  public CompiledTheory labelled(Context context) {
    AtmsLabels listed = AtmsLabels.of(new Task(theory), context);
    return listed == null ? this : new CompiledTheory(theory, translation, listed);
  }

  public boolean isHorn() {
    return theory.isHorn();
  }

  public boolean hasLabels() {
    return labels != null;
  }

  /** Returns false, and does nothing, if the theory lacks an observed variable. */
  public boolean explain(int[] observed, Bounds<int[]> bounds, Context context) {
    int[] goals = IntArrays.map(observed, translation);
    if (IntArrays.any(goals, goal -> goal == 0)) {
      return false;
    }
    Task task = new Task(theory.withGoals(Clauses.units(goals)), bounds);
    if ((labels == null || !labels.solve(task, goals)) && !needsLandmarks(task)) {
      searches.use(search -> search.solve(task, goals, context));
    }
    if (!bounds.isClosed()) {
      Stopped.unlessComplete(CutSearch.solve(task, context));
    }
    return true;
  }

  /** On cycles the sets of a warm search are so large that it stalls before it gives up. */
  private boolean needsLandmarks(Task task) {
    Inferences derivations = cyclic ? task.derivations() : null;
    return derivations != null && derivations.isCyclic();
  }
}
