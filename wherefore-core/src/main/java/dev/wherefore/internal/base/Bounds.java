package dev.wherefore.internal.base;

import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best result and the lower bound of one optimisation, shared by its threads.
 *
 * @param <T> the kind of result
 */
public final class Bounds<T> {
  private final Weights weights;
  private final Progress progress;
  private volatile BigInteger lower = BigInteger.ZERO;
  private volatile BigInteger upper;
  private @Nullable T best;
  private boolean ended;

  public Bounds(Weights weights, Progress progress) {
    this.weights = weights;
    this.progress = progress;
    upper = weights.total().add(BigInteger.ONE);
  }

  public Weights weights() {
    return weights;
  }

  public BigInteger lower() {
    return lower;
  }

  /** Returns the cost of the best result or, without one, more than any result can cost. */
  public BigInteger upper() {
    return upper;
  }

  public synchronized @Nullable T best() {
    return best;
  }

  /** Tells whether the best result is optimal or, without one, that none exists. */
  public boolean isClosed() {
    return lower.compareTo(upper) >= 0;
  }

  /** Keeps a result if it is the cheapest so far. Only then is it built. */
  public synchronized void offer(BigInteger cost, Supplier<T> result) {
    if (!ended && cost.compareTo(upper) < 0) {
      best = result.get();
      upper = cost;
      Optional<T> kept = Optional.ofNullable(best);
      Rescue.offer(progress, () -> Ending.soFar(kept, weights.decimal(lower)));
      progress.improved(weights.decimal(cost));
    }
  }

  /** Records that no result that beats the best one costs less than {@code bound}. */
  public synchronized void raise(BigInteger bound) {
    BigInteger capped = bound.min(upper);
    if (!ended && capped.compareTo(lower) > 0) {
      lower = capped;
      if (best != null || !isClosed()) {
        progress.lowerBound(weights.decimal(capped));
      }
    }
  }

  /** Records that no result beats the best one. */
  public void close() {
    raise(upper);
  }

  /**
   * Returns the outcome, and ignores whatever a thread that is still stopping reports later.
   *
   * @param status how the search ended; closed bounds make any ending complete
   * @param reason asked only if no result exists
   */
  public synchronized Ending<T> end(Status status, Supplier<String> reason, Statistics statistics) {
    ended = true;
    if (status == Status.COMPLETE && !isClosed()) {
      throw new IllegalStateException("the search ended between " + lower + " and " + upper);
    }
    boolean none = isClosed() && best == null;
    return new Ending<>(
        isClosed() ? Status.COMPLETE : status,
        Optional.ofNullable(best),
        best == null ? 0 : 1,
        none ? BigDecimal.ZERO : weights.decimal(lower),
        none ? Optional.of(reason.get()) : Optional.empty(),
        statistics.snapshot());
  }

  /** Accepts only a result of this cost, when none can be cheaper. Call it before the search. */
  public synchronized void require(BigInteger cost) {
    lower = cost;
    upper = cost.add(BigInteger.ONE);
  }
}
