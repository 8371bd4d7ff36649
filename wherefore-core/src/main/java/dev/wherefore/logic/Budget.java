package dev.wherefore.logic;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How long a search may run, and a way to cancel it. Any thread may use it. */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(365L * 200);

  private final @Nullable Budget parent;
  private final long start = System.nanoTime();
  private final long nanos;
  private final @Nullable BooleanSupplier condition;
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, long nanos) {
    this(parent, nanos, null);
  }

  private Budget(@Nullable Budget parent, long nanos, @Nullable BooleanSupplier condition) {
    this.condition = condition;
    this.parent = parent;
    this.nanos = nanos;
  }

  /** Returns a budget that ends only when it is cancelled. */
  public static Budget unlimited() {
    return new Budget(null, Long.MAX_VALUE);
  }

  /** Returns a budget that ends after {@code time}, counted from now. */
  public static Budget of(Duration time) {
    return new Budget(null, nanos(time));
  }

  /** Returns a budget that ends with this one, and can also be cancelled on its own. */
  public Budget child() {
    return new Budget(this, Long.MAX_VALUE);
  }

  /** Returns a budget that ends with this one, or after {@code time} if that is sooner. */
  public Budget child(Duration time) {
    return new Budget(this, nanos(time));
  }

  /**
   * Returns a budget that ends with this one, or for good once {@code condition} is seen to hold.
   * Searches ask it very often and from any of their threads, so it must be quick.
   */
  public Budget until(BooleanSupplier condition) {
    return new Budget(this, Long.MAX_VALUE, condition);
  }

  private static long nanos(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a time limit cannot be negative: " + time);
    }
    return time.compareTo(FOREVER) > 0 ? Long.MAX_VALUE : time.toNanos();
  }

  /** Ends the budget now. A search under it returns the best that it has. */
  public void cancel() {
    cancelled = true;
  }

  /** Tells whether the time is up or the budget was cancelled. */
  public boolean isSpent() {
    if (condition != null && !cancelled && condition.getAsBoolean()) {
      cancelled = true;
    }
    return cancelled
        || (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos)
        || (parent != null && parent.isSpent());
  }
}
