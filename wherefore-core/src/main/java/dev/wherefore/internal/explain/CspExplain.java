package dev.wherefore.internal.explain;

import dev.wherefore.conflict.CheapestMusSeries;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * CSP-Explain and CSP-Explain-Incremental, early forms of the step-wise explanations of Gamba,
 * Bogaerts and Guns: an optimal MUS for the negation of each fact that is left. The incremental
 * form keeps the satisfiable sets of all earlier searches.
 */
final class CspExplain implements StepFinder {
  private final Reasons reasons;
  private final Context context;

  /** Reason r is item r, and its denial is item ~r. */
  private final Constraints<Integer> items;

  private final @Nullable CheapestMusSeries<Integer> series;
  private int @Nullable [] best;

  CspExplain(Reasons reasons, Context context, boolean incremental) {
    this.reasons = reasons;
    this.context = context;
    int[] all =
        IntArrays.concat(
            IntArrays.range(reasons.size()), IntArrays.map(reasons.open(), fact -> ~fact));
    Weights weights = reasons.weights;
    items =
        Constraints.ofClauses(
                Arrays.stream(all).boxed().toList(),
                item -> item < 0 ? List.of(reasons.denial(~item)) : reasons.clauses(item),
                reasons.instance.hard())
            .withWeights(item -> item < 0 ? BigDecimal.ZERO : weights.decimal(weights.of(item)));
    series = incremental ? new CheapestMusSeries<>(items, Mus.Algorithm.OMUS_DELAYED) : null;
  }

  @Override
  public int[] cheapest(Budget budget) {
    best = null;
    Options options =
        context.options().withBudget(budget).withVerify(false).withProgress(new Progress() {});
    for (int target : reasons.targets()) {
      CheapestMusSeries<Integer> search =
          series != null ? series : new CheapestMusSeries<>(items, Mus.Algorithm.OMUS);
      Outcome<Subset<Integer>> conflict =
          search.cheapest(
              item -> item < 0 ? ~item == target : reasons.available.get(item), options);
      context.statistics().addAll(conflict.statistics());
      conflict.best().ifPresent(this::offer);
      Stopped.unlessComplete(conflict.status());
    }
    return Objects.requireNonNull(best);
  }

  private void offer(Subset<Integer> conflict) {
    int[] used =
        conflict.members().stream().mapToInt(item -> item).filter(item -> item >= 0).toArray();
    if (best == null || reasons.weights.sum(used).compareTo(reasons.weights.sum(best)) < 0) {
      best = used;
    }
  }

  @Override
  public int @Nullable [] bestSoFar() {
    return best;
  }
}
