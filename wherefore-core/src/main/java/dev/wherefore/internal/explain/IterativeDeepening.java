package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Iterative deepening over the whole formula. It raises a limit on the cost for all targets
 * together, so that none is searched further than the cheapest needs. Bounds and models last from
 * step to step.
 */
final class IterativeDeepening implements StepFinder {
  /** Sums of weights up to this size fit a long with room to spare. */
  static final int MAX_COST_BITS = 61;

  private static final int GROWTH_DIVISOR = 7;

  private final Reasons reasons;
  private final Countermodels models;
  private final long[] weights;
  private final long[] lower;
  private final long[] upper;
  private final int[] @Nullable [] known;

  /** By target: the search that gave its lower bound. */
  private final @Nullable TargetSearch[] proofs;

  /** Until the first search there is no bound to revise. */
  private boolean started;

  IterativeDeepening(Reasons reasons, Countermodels models, long[] weights) {
    this.reasons = reasons;
    this.models = models;
    this.weights = weights;
    lower = new long[weights.length + 1];
    upper = new long[lower.length];
    Arrays.fill(upper, Long.MAX_VALUE);
    known = new int[lower.length][];
    proofs = new TargetSearch[lower.length];
  }

  static long[] weightsOf(Reasons reasons) {
    long[] weights = new long[reasons.size()];
    Arrays.setAll(weights, reason -> reasons.weights.of(reason).longValueExact());
    return weights;
  }

  @Override
  public int[] cheapest(Budget budget) {
    started = true;
    int[] targets = reasons.targets();
    long[] available = available();
    int best = leader(targets, upper);
    for (long limit = 0; ; limit += limit / GROWTH_DIVISOR) {
      long least = lower[leader(targets, lower)];
      if (least >= upper[best]) {
        return Objects.requireNonNull(known[best]);
      }
      limit = Math.max(limit, least);
      for (int target : targets) {
        long own = Math.min(limit, upper[best] - 1);
        if (lower[target] <= own) {
          search(target, own, available, budget);
          best = upper[target] < upper[best] ? target : best;
        }
      }
    }
  }

  private void search(int target, long limit, long[] available, Budget budget) {
    Stopped.check(budget);
    TargetSearch search = new TargetSearch(models.against(target), weights, limit, budget);
    try {
      search.run(available);
      lower[target] = search.lowerBound;
      proofs[target] = search;
    } finally {
      if (search.best != null) {
        known[target] = search.best;
        upper[target] = reasons.weights.sum(search.best).longValueExact();
      }
    }
  }

  private long[] available() {
    return Arrays.copyOf(reasons.available.toLongArray(), Bits.empty(weights.length).length);
  }

  private static int leader(int[] targets, long[] costs) {
    int best = targets[0];
    for (int target : targets) {
      best = costs[target] < costs[best] ? target : best;
    }
    return best;
  }

  @Override
  public int @Nullable [] bestSoFar() {
    return known[leader(reasons.targets(), upper)];
  }

  @Override
  public void learned(int[] facts) {
    if (!started) {
      return;
    }
    long[] available = available();
    for (int target : reasons.targets()) {
      TargetSearch proof = proofs[target];
      if (proof != null && IntArrays.any(facts, fact -> Bits.has(proof.support, fact))) {
        // The same few sets often prove the bound again, which saves a look at all the others.
        TargetSearch again =
            new TargetSearch(
                models.against(target), weights, lower[target] - 1, Budget.unlimited());
        boolean holds = again.isRefutedBy(proof.witnesses, available);
        lower[target] = holds ? again.lowerBound : 0;
        proofs[target] = holds ? again : null;
      }
    }
    Arrays.stream(facts).forEach(fact -> models.against(fact).sets.clear());
  }
}
