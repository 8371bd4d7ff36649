package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.VerificationException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Takes one step after the other, until all that follows is derived. */
public final class StepSearch {
  /** How a step is found. */
  public enum Method {
    AUTO,
    CSP_EXPLAIN,
    CSP_EXPLAIN_INCREMENTAL
  }

  private final Puzzle problem;
  private final Context context;
  private final Reasons reasons;
  private final Neighbourhoods neighbourhoods;
  private final StepFinder finder;

  public StepSearch(Puzzle problem, FormulaSystem system, Method method, Context context) {
    this.problem = problem;
    this.context = context;
    reasons = new Reasons(problem, system, context);
    neighbourhoods = new Neighbourhoods(reasons);
    boolean fitsLong = reasons.weights.total().bitLength() <= IterativeDeepening.MAX_COST_BITS;
    finder =
        method == Method.AUTO && fitsLong
            ? new NearbyFirst(reasons, neighbourhoods, context.statistics())
            : new CspExplain(reasons, context, method != Method.CSP_EXPLAIN);
  }

  public void run(Consumer<Inference> each) {
    Integer goal = problem.goal();
    if (goal != null
        && (problem.given().contains(goal)
            || (!reasons.contradictory && (goal == 0 || !reasons.hasFact(goal))))) {
      return;
    }
    List<Inference> steps = new ArrayList<>();
    for (boolean ended = false; !ended && reasons.hasTargets(); ) {
      Inference step = next();
      if (context.options().verify()) {
        verify(step);
      }
      ended = step.isContradiction() || (goal != null && step.derived().contains(goal));
      if (goal == null) {
        each.accept(step);
      } else {
        steps.add(step);
      }
    }
    neededByLast(steps).forEach(each);
  }

  private Inference next() {
    Duration time = problem.stepTime();
    int[] used;
    boolean cheapest = true;
    try {
      used = finder.cheapest(time == null ? context.budget() : context.budget().child(time));
    } catch (Stopped late) {
      context.checkBudget();
      used = anyStep();
      cheapest = false;
    }
    // While a step has a cost, no fact follows from the hard clauses alone.
    boolean local = cheapest && reasons.weights.sum(used).signum() > 0;
    int[] candidates = local ? neighbourhoods.openFactsAt(used) : reasons.open();
    int[] derived = reasons.propagate(used, candidates);
    // A cheapest step can still hold spare reasons of weight 0.
    int[] lightestFirst = IntArrays.sorted(used);
    for (int i = lightestFirst.length - 1; i >= 0; i--) {
      int spare = lightestFirst[i];
      if (!cheapest || reasons.weights.of(spare).signum() == 0) {
        int[] rest = IntArrays.filter(used, reason -> reason != spare);
        int[] fewer = reasons.propagate(rest, derived == null ? candidates : derived);
        if (fewer == null || fewer.length > 0) {
          used = rest;
          derived = fewer;
        }
      }
    }
    derived = derived == null ? new int[0] : derived;
    reasons.learn(derived);
    finder.learned(derived);
    return reasons.step(used, derived, cheapest);
  }

  private int[] anyStep() {
    int[] best = finder.bestSoFar();
    int[] all = IntArrays.select(reasons.assumptions, reasons.available.stream().toArray());
    int[] targets = reasons.targets();
    for (int i = 0;
        i < targets.length;
        i += 1 + targets.length / Threshold.STEP_FALLBACK_TARGETS.get()) {
      if (!reasons.oracle.isSatisfiable(IntArrays.concat(reasons.denial(targets[i]), all))) {
        int[] core = reasons.core();
        if (best == null || reasons.weights.sum(core).compareTo(reasons.weights.sum(best)) < 0) {
          best = core;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  private static Deque<Inference> neededByLast(List<Inference> steps) {
    Deque<Inference> kept = new ArrayDeque<>();
    Set<Integer> needed = new HashSet<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Inference step = steps.get(i);
      if (kept.isEmpty() || !Collections.disjoint(needed, step.derived())) {
        kept.addFirst(step);
        needed.addAll(step.facts());
      }
    }
    return kept;
  }

  private void verify(Inference step) {
    Instance instance = reasons.instance;
    SatOracle oracle = new CdclOracle(instance.variables(), context.budget(), new Statistics());
    oracle.addClauses(instance.hard());
    step.constraints().forEach(item -> oracle.addClauses(instance.translate(item.clauses())));
    step.facts().forEach(fact -> oracle.addClause(instance.denseLiteral(fact)));
    if (oracle.isSatisfiable() == step.isContradiction()
        || step.derived().stream()
            .anyMatch(fact -> oracle.isSatisfiable(-instance.denseLiteral(fact)))) {
      throw new VerificationException("this step does not hold: " + step);
    }
  }
}
