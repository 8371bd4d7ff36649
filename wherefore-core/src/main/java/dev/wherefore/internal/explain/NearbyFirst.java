package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.explain.Neighbourhoods.Ball;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Best-first search over the targets, each within its own neighbourhood, so that on a large and
 * sparse formula a step takes no longer than on a small one. A target sleeps until its bound is the
 * lowest or a fact near it is derived. Where a neighbourhood grows large, {@link
 * IterativeDeepening} takes the step.
 */
final class NearbyFirst implements StepFinder {

  private static final int GROWTH_DIVISOR = 4;

  /** A fact, or the contradiction as seen from one site. */
  private static final class Target implements Comparable<Target> {
    final int number;
    final int goal;
    final int site;
    long lower;
    long upper = Long.MAX_VALUE;
    int @Nullable [] best;

    /** The ball of this radius is too large, whatever facts are known. */
    long tooFar = Long.MAX_VALUE;

    Target(int number, int goal, int site) {
      this.number = number;
      this.goal = goal;
      this.site = site;
    }

    /** Among equal bounds: solved targets first, and last those that are out of reach. */
    private int rank() {
      return lower >= upper ? 0 : lower < tooFar ? 1 : 2;
    }

    @Override
    public int compareTo(Target other) {
      if (lower != other.lower) {
        return Long.compare(lower, other.lower);
      }
      return rank() != other.rank() ? rank() - other.rank() : number - other.number;
    }
  }

  private final Reasons reasons;
  private final Neighbourhoods neighbourhoods;
  private final Countermodels models;
  private final IterativeDeepening wide;
  private final long[] weights;
  private final int maxReasons;
  private final List<Target> targets = new ArrayList<>();
  private final TreeSet<Target> queue = new TreeSet<>();

  /** By fact: the targets whose bounds rest on its being unknown. */
  private final IntLists watchers;

  NearbyFirst(Reasons reasons, Neighbourhoods neighbourhoods, Statistics statistics) {
    this.reasons = reasons;
    this.neighbourhoods = neighbourhoods;
    weights = IterativeDeepening.weightsOf(reasons);
    models = new Countermodels(reasons, statistics);
    wide = new IterativeDeepening(reasons, models, weights);
    maxReasons =
        Math.min(
            Threshold.STEP_NEARBY_REASONS.get(),
            reasons.size() / Threshold.STEP_NEARBY_RATIO.get());
    watchers = new IntLists(reasons.size());
    for (int fact : reasons.open()) {
      targets.add(new Target(targets.size(), fact, neighbourhoods.siteOf(fact)));
    }
    for (int site : reasons.contradictory ? neighbourhoods.sites() : new int[0]) {
      targets.add(new Target(targets.size(), reasons.size(), site));
    }
    queue.addAll(targets);
  }

  @Override
  public int[] cheapest(Budget budget) {
    while (true) {
      Stopped.check(budget);
      Target target = queue.first();
      if (!isOpen(target)) {
        queue.remove(target);
      } else if (target.best != null && target.lower >= target.upper) {
        return target.best;
      } else if (target.lower >= target.tooFar) {
        return wide.cheapest(budget);
      } else {
        queue.remove(target);
        try {
          deepen(target, budget);
        } finally {
          queue.add(target);
        }
      }
    }
  }

  private boolean isOpen(Target target) {
    return target.goal == reasons.size() || reasons.isOpen(target.goal);
  }

  private void deepen(Target target, Budget budget) {
    long wider = target.lower + target.lower / GROWTH_DIVISOR;
    long radius = wider < target.tooFar ? wider : target.lower;
    Ball ball = neighbourhoods.around(target.site, radius, weights, maxReasons);
    if (ball == null) {
      target.tooFar = radius;
      return;
    }
    int[] scope = ball.reasons();
    long[] own = new long[scope.length];
    long[] available = Bits.empty(scope.length);
    for (int i = 0; i < scope.length; i++) {
      own[i] = weights[scope[i]];
      if (reasons.available.get(scope[i])) {
        Bits.add(available, i);
      }
    }
    long limit = Math.min(Math.min(ball.beyond(), 2 * radius), target.upper - 1);
    TargetSearch search = new TargetSearch(models.within(scope, target.goal), own, limit, budget);
    search.run(available);
    if (search.best != null) {
      target.best = IntArrays.select(scope, search.best);
      target.upper = reasons.weights.sum(target.best).longValueExact();
    }
    target.lower = Math.min(Math.min(search.lowerBound, ball.beyond()), target.upper);
    for (int i : Bits.members(search.support)) {
      if (reasons.isOpen(scope[i])) {
        watchers.add(scope[i], target.number);
      }
    }
  }

  @Override
  public int @Nullable [] bestSoFar() {
    return wide.bestSoFar();
  }

  @Override
  public void learned(int[] facts) {
    wide.learned(facts);
    for (int fact : facts) {
      int[] row = watchers.row(fact);
      for (int i = 1; i < row[0]; i++) {
        Target target = targets.get(row[i]);
        if (queue.remove(target) && isOpen(target)) {
          target.lower = 0;
          queue.add(target);
        }
      }
    }
  }
}
