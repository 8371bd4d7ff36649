package dev.wherefore.internal.base;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Progress that passes the results on, for a caller that may not wait for the search to end. */
public interface Rescue extends Progress {
  @Override
  void bestSoFar(Supplier<Outcome<?>> outcome);

  /** For a search whose results, as its bounds hold them, are not yet those of its caller. */
  static Progress decoding(Progress progress, UnaryOperator<Outcome<?>> decode) {
    return new Rescue() {
      @Override
      public void bestSoFar(Supplier<Outcome<?>> outcome) {
        offer(progress, () -> decode.apply(outcome.get()));
      }

      @Override
      public void improved(BigDecimal cost) {
        progress.improved(cost);
      }

      @Override
      public void lowerBound(BigDecimal bound) {
        progress.lowerBound(bound);
      }
    };
  }

  static void offer(Progress progress, Supplier<Outcome<?>> outcome) {
    progress.bestSoFar(outcome);
  }
}
