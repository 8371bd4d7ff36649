package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.logic.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run on an abduction problem: its clauses as solvers see them, and its bounds. */
public final class Task {

  final Instance instance;
  public final List<int[]> manifestations;
  final Weights weights;
  final Bounds<int[]> bounds;

  /** Whether the theory and the hypotheses are Horn. */
  final boolean horn;

  public Task(ClauseSystem system, Bounds<int[]> bounds) {
    instance = system.instance;
    manifestations = system.observed;
    weights = instance.weights();
    this.bounds = bounds;
    horn = system.isHorn();
  }

  /** For a search that minimises nothing. */
  Task(ClauseSystem system) {
    this(system, new Bounds<>(system.weights(), new Progress() {}));
  }

  /**
   * Returns the rules that derive the manifestations, if deriving is the only way to entail them.
   */
  @Nullable Inferences derivations() {
    boolean positive =
        manifestations.stream().noneMatch(m -> IntArrays.any(m, literal -> literal < 0));
    return horn && positive ? Inferences.ofGoals(instance, manifestations).cone() : null;
  }

  public int[] hypotheses() {
    return IntArrays.range(instance.itemCount());
  }

  /** Takes a subset-minimal explanation. */
  void offer(int[] hypotheses) {
    bounds.offer(weights.sum(hypotheses), hypotheses::clone);
  }

  /** Returns hitting sets that are consistent with the theory and the manifestations. */
  OptimalHittingSets consistentHittingSets(Minimizer minimizer) {
    minimizer.addClauses(instance.hard());
    minimizer.addClauses(manifestations);
    return new OptimalHittingSets(minimizer, weights, bounds, instance::item);
  }
}
