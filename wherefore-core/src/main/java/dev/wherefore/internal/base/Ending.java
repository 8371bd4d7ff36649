package dev.wherefore.internal.base;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The library's {@link Outcome}. */
public record Ending<T>(
    Status status,
    Optional<T> best,
    long count,
    BigDecimal lowerBound,
    Optional<String> reason,
    Map<String, Long> statistics)
    implements Outcome<T> {
  /** Ends a search for one result. The reason counts only if it is complete without one. */
  public static <T> Outcome<T> of(
      Status status,
      Optional<T> best,
      BigDecimal lowerBound,
      String reason,
      Statistics statistics) {
    boolean none = status == Status.COMPLETE && best.isEmpty();
    return new Ending<>(
        status,
        best,
        best.isPresent() ? 1 : 0,
        lowerBound,
        none ? Optional.of(reason) : Optional.empty(),
        statistics.snapshot());
  }

  /** Returns the outcome, but not as complete. */
  public static <T> Outcome<T> uncertain(Outcome<T> outcome) {
    return outcome.status() != Status.COMPLETE
        ? outcome
        : new Ending<>(
            Status.UNCERTAIN,
            outcome.best(),
            outcome.count(),
            BigDecimal.ZERO,
            Optional.empty(),
            outcome.statistics());
  }

  /** Returns the same ending with the result in another form. */
  public <R> Ending<R> map(Function<T, R> form) {
    return new Ending<>(status, best.map(form), count, lowerBound, reason, statistics);
  }

  /** Returns what a search that is still running has to show. */
  public static <T> Ending<T> soFar(Optional<T> best, BigDecimal lowerBound) {
    return new Ending<>(
        Status.OUT_OF_TIME, best, best.isPresent() ? 1 : 0, lowerBound, Optional.empty(), Map.of());
  }
}
