package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.horn.RelaxedPlans;
import java.util.Arrays;
import java.util.Random;

/**
 * Offers relaxed plans as explanations, and improves them by large neighbourhood search with the
 * acceptance rule of simulated annealing.
 */
final class PlanImprover {
  /** The most hypotheses that a step drops, on average. */
  private static final int DROPPED = 20;

  /** As a part of the mean weight in an explanation. */
  private static final double TEMPERATURE = 0.3;

  /** Above any weight, and low enough for sums to stay finite. */
  private static final double MAX_PENALTY = 1e250;

  private final Task task;
  private final RelaxedPlans plans;
  private final Theory theory;
  private final double[] weights;
  private final Random random;

  /** Plans know of no contradictions, so a hypothesis gets costlier whenever it is in one. */
  private final double[] penalties;

  private int[] current = {};
  private double currentCost = Double.POSITIVE_INFINITY;

  /** Needs a theory that is consistent by itself. */
  PlanImprover(Task task, RelaxedPlans plans, Theory theory, double[] weights, Random random) {
    this.task = task;
    this.plans = plans;
    this.theory = theory;
    this.weights = weights;
    this.random = random;
    penalties = new double[weights.length];
  }

  /** Drops some hypotheses of the current explanation, and completes the rest in another way. */
  void step() {
    int count = 1 + random.nextInt(DROPPED);
    int size = current.length;
    complete(IntArrays.filter(current, unused -> random.nextInt(size) >= count));
  }

  /**
   * Offers an explanation that uses these hypotheses where they help, if it finds one. They come in
   * rising order.
   */
  void complete(int[] start) {
    for (int attempt = 0; attempt < Threshold.PLAN_ATTEMPTS.get(); attempt++) {
      int[] plan = plan(start);
      if (theory.allows(plan)) {
        Arrays.fill(penalties, 0);
        task.offer(plan);
        consider(plan);
        return;
      }
      penalise(plan);
    }
  }

  private int[] plan(int[] start) {
    double[] costs = new double[weights.length];
    for (int item = 0; item < costs.length; item++) {
      costs[item] = weights[item] * (1 + random.nextDouble()) + penalties[item];
    }
    int[] old = cheapestFirst(start, costs);
    for (int item : current) {
      costs[item] *= 2;
    }
    for (int item : start) {
      costs[item] = penalties[item];
    }
    int[] added = IntArrays.filter(plans.find(costs), item -> !IntArrays.contains(start, item));
    // The new ones are the last to go, so that each may replace several old ones.
    return plans.shrink(IntArrays.concat(cheapestFirst(added, costs), old));
  }

  private static int[] cheapestFirst(int[] items, double[] costs) {
    return IntArrays.sorted(items, (a, b) -> Double.compare(costs[a], costs[b]));
  }

  /** Takes a plan that the theory has just refused, and picks a member of each contradiction. */
  private void penalise(int[] plan) {
    int[] rest = plan;
    do {
      int[] clash = theory.used(rest);
      int blamed = clash[random.nextInt(clash.length)];
      penalties[blamed] = Math.min(4 * (penalties[blamed] + weights[blamed] + 1), MAX_PENALTY);
      rest = IntArrays.filter(rest, item -> item != blamed);
    } while (!theory.allows(rest));
  }

  private void consider(int[] explanation) {
    double cost = 0;
    for (int item : explanation) {
      cost += weights[item];
    }
    double mean = cost / Math.max(1, explanation.length);
    if (cost <= currentCost - TEMPERATURE * mean * Math.log(1 - random.nextDouble())) {
      current = explanation;
      currentCost = cost;
    }
  }
}
