package dev.wherefore.abduction;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.Ending;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run on an abduction problem: its clauses as solvers see them, and its bounds. */
final class Task {
  /** Null for a component of a problem, which has no names. */
  private final @Nullable AbductionProblem problem;

  final Instance instance;
  final List<int[]> manifestations;
  final Weights weights;
  final Bounds<int[]> bounds;

  /** Whether the theory and the hypotheses are Horn. */
  final boolean horn;

  Task(AbductionProblem problem, Progress progress) {
    this.problem = problem;
    instance = new Instance(problem.formula(), problem.manifestations());
    manifestations = instance.translate(problem.manifestations());
    weights = instance.weights();
    bounds = new Bounds<>(weights, Rescue.decoding(progress, this::explained));
    horn = instance.isHorn();
  }

  /** Takes the clauses of a constraint model, whose search owns the bounds. */
  Task(AbductionProblem problem, Bounds<int[]> bounds) {
    this.problem = problem;
    instance = new Instance(problem.formula(), problem.manifestations());
    manifestations = instance.translate(problem.manifestations());
    weights = instance.weights();
    this.bounds = bounds;
    horn = instance.isHorn();
  }

  /** Puts other manifestations to the same theory. They may use only its variables. */
  Task(Task base, AbductionProblem problem, Progress progress) {
    this.problem = problem;
    instance = base.instance;
    manifestations = instance.translate(problem.manifestations());
    weights = base.weights;
    bounds = new Bounds<>(weights, Rescue.decoding(progress, this::explained));
    horn = base.horn;
  }

  Task(Component part, Bounds<int[]> bounds) {
    problem = null;
    instance = part.instance();
    manifestations = part.goals();
    weights = instance.weights();
    this.bounds = bounds;
    horn = instance.isHorn();
  }

  AbductionProblem problem() {
    return requireNonNull(problem);
  }

  /**
   * Returns the rules that derive the manifestations, if deriving is the only way to entail them.
   */
  @Nullable Inferences derivations() {
    boolean positive =
        manifestations.stream().noneMatch(m -> IntArrays.any(m, literal -> literal < 0));
    return horn && positive ? Inferences.ofGoals(instance, manifestations).cone() : null;
  }

  int[] hypotheses() {
    return IntArrays.range(instance.itemCount());
  }

  /** Takes a subset-minimal explanation. */
  void offer(int[] hypotheses) {
    bounds.offer(weights.sum(hypotheses), hypotheses::clone);
  }

  Explanation explanation(int[] hypotheses) {
    List<Item> items = new ArrayList<>(hypotheses.length);
    for (int hypothesis : IntArrays.sorted(hypotheses)) {
      items.add(problem().formula().items().get(hypothesis));
    }
    return new Explanation(items, weights.decimal(weights.sum(hypotheses)));
  }

  /** Returns hitting sets that are consistent with the theory and the manifestations. */
  OptimalHittingSets consistentHittingSets(Minimizer minimizer) {
    minimizer.addClauses(instance.hard());
    minimizer.addClauses(manifestations);
    return new OptimalHittingSets(minimizer, weights, bounds, instance::item);
  }

  private Outcome<Explanation> explained(Outcome<?> soFar) {
    return Ending.soFar(soFar.best().map(set -> explanation((int[]) set)), soFar.lowerBound());
  }
}
