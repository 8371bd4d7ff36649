package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.horn.Actions;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.LandmarkCut;
import dev.wherefore.internal.horn.RelaxedPlans;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The cheapest explanation from Horn rules with cycles, as optimal delete-free planning (Haslum,
 * Slaney and Thiébaux 2012): landmarks are the sets to hit, and relaxed plans the upper bounds.
 */
final class LandmarkSearch {
  /** Stands in for a weight of 0. All others are at least 1. */
  private static final double TINY_WEIGHT = 1.0 / 1024;

  private final Task task;
  private final Inferences rules;
  private final Actions actions;

  /** Rounded, so they only guide the search. */
  private final double[] weights;

  private LandmarkSearch(Task task, Inferences rules, double[] weights) {
    this.task = task;
    this.rules = rules;
    this.weights = weights;
    actions = Actions.of(rules);
  }

  /**
   * Leaves the bounds open if explanations are so large that a pass over the rules for each of
   * their hypotheses would take too long.
   *
   * @param derivations of a goal that follows from all hypotheses together
   */
  static void solve(Task task, Inferences derivations, Context context) {
    Theory theory = new Theory(task, context);
    if (!theory.allows(new int[0])) {
      task.bounds.close();
      return;
    }
    double[] weights = new double[task.weights.size()];
    Arrays.setAll(weights, task.weights::approximate);
    Inferences open = derivations.assuming(item -> false);
    RelaxedPlans plans = new RelaxedPlans(Actions.of(open), context);
    int[] first = plans.find(weights);
    if ((long) first.length * open.size() > Threshold.LANDMARK_WORK.get()) {
      new PlanImprover(task, plans, theory, weights, new Random(0)).step();
      return;
    }
    LandmarkSearch search = new LandmarkSearch(task, open.contracted(context), weights);
    Stopped.unlessComplete(
        Race.run(
            context,
            own -> search.prove(theory, own),
            Duration.ofMillis(Threshold.SCOUT_DELAY_MILLIS.get()),
            Race.toTheEnd(search::scout)));
  }

  private void prove(Theory theory, Context context) {
    Random random = new Random(0);
    RelaxedPlans plans = new RelaxedPlans(actions, context);
    PlanImprover improver = new PlanImprover(task, plans, theory, weights, random);
    improver.step();
    LandmarkCut finder = new LandmarkCut(actions, random, context);
    List<int[]> first = finder.find(weights.clone());
    task.bounds.raise(dualAscent(first));
    improve(improver, first.size());
    if (task.bounds.isClosed()) {
      return;
    }
    OptimalHittingSets sets = hittingSets(theory, context);
    first.forEach(sets::add);
    ImplicitHittingSets.search(
        sets,
        context,
        candidate -> {
          List<int[]> missed = finder.find(costsBeyond(candidate));
          if (missed.isEmpty()) {
            task.offer(plans.shrink(candidate));
          } else {
            missed.forEach(sets::add);
            improver.complete(candidate);
            improve(improver, missed.size());
          }
          return task.bounds.isClosed();
        });
  }

  private OptimalHittingSets hittingSets(Theory theory, Context context) {
    boolean anyFit = theory.allows(task.hypotheses());
    Minimizer minimizer = new RestartingMinimizer(context, anyFit ? 0 : task.instance.variables());
    OptimalHittingSets sets =
        anyFit
            ? new OptimalHittingSets(minimizer, task.weights, task.bounds)
            : task.consistentHittingSets(minimizer);
    rules.addSupportClauses(minimizer, sets::pick);
    return sets;
  }

  /** A plan costs about as much as a landmark, so this keeps the effort on both bounds in step. */
  private void improve(PlanImprover improver, int landmarks) {
    int steps = Math.min(2 * landmarks, Threshold.PLANS_PER_ROUND.get());
    for (int step = 0; step < steps && !task.bounds.isClosed(); step++) {
      improver.step();
    }
  }

  private void scout(Context context) {
    RelaxedPlans plans = new RelaxedPlans(actions, context);
    PlanImprover improver =
        new PlanImprover(task, plans, new Theory(task, context), weights, new Random(1));
    while (!task.bounds.isClosed()) {
      improver.step();
    }
  }

  /** Only the candidate is free, so that there is no landmark only if it is an explanation. */
  private double[] costsBeyond(int[] candidate) {
    double[] costs = new double[weights.length];
    Arrays.setAll(costs, item -> Math.max(weights[item], TINY_WEIGHT));
    for (int item : candidate) {
      costs[item] = 0;
    }
    return costs;
  }

  /** Repeats the sums of LM-cut with the exact weights, which makes them a proved bound. */
  private BigInteger dualAscent(List<int[]> landmarks) {
    BigInteger[] left = new BigInteger[weights.length];
    Arrays.setAll(left, task.weights::of);
    BigInteger bound = BigInteger.ZERO;
    for (int[] landmark : landmarks) {
      BigInteger least = left[landmark[0]];
      for (int item : landmark) {
        least = least.min(left[item]);
      }
      for (int item : landmark) {
        left[item] = left[item].subtract(least);
      }
      bound = bound.add(least);
    }
    return bound;
  }
}
