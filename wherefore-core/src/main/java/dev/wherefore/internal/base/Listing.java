package dev.wherefore.internal.base;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the results of an enumeration, counts them and keeps the cheapest.
 *
 * @param <T> the kind of result
 */
public final class Listing<T> {
  private final long limit;
  private final Function<T, BigDecimal> cost;
  private final Consumer<T> each;
  private @Nullable T best;
  private long count;

  public Listing(Options options, Function<T, BigDecimal> cost, Consumer<T> each) {
    this.limit = options.maxResults();
    this.cost = cost;
    this.each = each;
  }

  /** Takes a result, and throws {@link Stopped} if it is the last that was asked for. */
  public void add(T result) {
    each.accept(result);
    if (best == null || cost.apply(result).compareTo(cost.apply(best)) < 0) {
      best = result;
    }
    if (++count == limit) {
      throw new Stopped();
    }
  }

  /**
   * Returns the outcome, and asks for the reason only if no result exists.
   *
   * @param exhaustive whether a complete search has seen every result, and so the cheapest
   */
  public Ending<T> end(
      Status status, boolean exhaustive, Supplier<String> reason, Statistics statistics) {
    boolean complete = status == Status.COMPLETE;
    return new Ending<>(
        count == limit ? Status.RESULT_LIMIT : status,
        Optional.ofNullable(best),
        count,
        complete && exhaustive && best != null ? cost.apply(best) : BigDecimal.ZERO,
        complete && best == null ? Optional.of(reason.get()) : Optional.empty(),
        statistics.snapshot());
  }
}
