package dev.wherefore.steps;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Listing;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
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

/** Turns constraints into a sequence of inferences that a person can follow. */
public final class Steps {
  /** How to find the cheapest step. Later releases may add constants. */
  public enum Algorithm {
    /** The fastest method that the library has. */
    AUTO,
    /** An optimal MUS for each fact that is left, each time from scratch. */
    CSP_EXPLAIN,
    /** The same with OMUS-Delayed, and with the satisfiable sets of earlier searches. */
    CSP_EXPLAIN_INCREMENTAL
  }

  private final StepProblem problem;
  private final Context context;
  private final Reasons reasons;
  private final Neighbourhoods neighbourhoods;
  private final StepFinder finder;

  private Steps(StepProblem problem, Algorithm algorithm, Context context) {
    this.problem = problem;
    this.context = context;
    reasons = new Reasons(problem, context);
    neighbourhoods = new Neighbourhoods(reasons);
    boolean fitsLong = reasons.weights.total().bitLength() <= IterativeDeepening.MAX_COST_BITS;
    finder =
        algorithm == Algorithm.AUTO && fitsLong
            ? new NearbyFirst(reasons, neighbourhoods, context.statistics())
            : new CspExplain(reasons, context, algorithm != Algorithm.CSP_EXPLAIN);
  }

  /**
   * Passes the steps to {@code each}, in order and on the calling thread. They end when all that
   * follows is derived, or at a contradiction. With a goal they come only once it is reached.
   */
  public static Outcome<Step> explain(StepProblem problem, Options options, Consumer<Step> each) {
    return explain(problem, Algorithm.AUTO, options, each);
  }

  /** As {@link #explain(StepProblem, Options, Consumer)}, by a chosen algorithm. */
  public static Outcome<Step> explain(
      StepProblem problem, Algorithm algorithm, Options options, Consumer<Step> each) {
    Context context = new Context(options);
    Listing<Step> listing = new Listing<>(options, Step::cost, each);
    Status status = context.run(own -> new Steps(problem, algorithm, own).run(listing::add));
    Outcome<Step> outcome =
        listing.end(status, /* exhaustive= */ false, () -> whyNone(problem), context.statistics());
    return outcome.count() == 0 ? outcome : ModelClauses.doubted(problem.formula(), outcome);
  }

  private static String whyNone(StepProblem problem) {
    Integer goal = problem.goal;
    if (goal == null) {
      return "nothing new follows";
    }
    return goal == 0
        ? "the constraints do not conflict"
        : problem.formula().describe(goal)
            + (problem.given().contains(goal) ? " is given" : " does not follow");
  }

  private void run(Consumer<Step> each) {
    Integer goal = problem.goal;
    if (goal != null
        && (problem.given().contains(goal)
            || (!reasons.contradictory && (goal == 0 || !reasons.hasFact(goal))))) {
      return;
    }
    List<Step> steps = new ArrayList<>();
    for (boolean ended = false; !ended && reasons.hasTargets(); ) {
      Step step = next();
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

  private Step next() {
    Duration time = problem.stepTime;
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

  private static Deque<Step> neededByLast(List<Step> steps) {
    Deque<Step> kept = new ArrayDeque<>();
    Set<Integer> needed = new HashSet<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (kept.isEmpty() || !Collections.disjoint(needed, step.derived())) {
        kept.addFirst(step);
        needed.addAll(step.facts());
      }
    }
    return kept;
  }

  private void verify(Step step) {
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
