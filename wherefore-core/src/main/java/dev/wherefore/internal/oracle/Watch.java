package dev.wherefore.internal.oracle;

import dev.wherefore.logic.Budget;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops another library's solver, which does not check our budget. The thread is always our own: on
 * a busy executor it could wait behind the very task that it has to stop.
 */
public final class Watch implements AutoCloseable {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final Thread thread;
  private volatile boolean closed;

  /** Once the budget is spent, calls {@code stop} again and again, but never after closing. */
  public Watch(Budget budget, Runnable stop) {
    thread =
        Threads.start(
            "wherefore-watch",
            () -> {
              while (!closed) {
                if (budget.isSpent()) {
                  stop.run();
                }
                LockSupport.parkNanos(POLL_NANOS);
              }
            });
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    Threads.join(thread);
  }
}
