package dev.wherefore.internal.oracle;

import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Status;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Runs two searches for one answer side by side. The first to end stops the other. */
public final class Race {
  private static final long POLL_MILLIS = 10;

  private Race() {}

  /**
   * Runs {@code main} on this thread and, if the options allow a second one, {@code helper} there.
   *
   * @param delay how long the helper waits, so that an easy problem never pays for its start
   * @param helper returns true if it answered the question, and false if it gave up
   */
  public static Status run(
      Context context, Consumer<Context> main, Duration delay, Predicate<Context> helper) {
    if (context.options().threads() == 1) {
      return context.run(main);
    }
    Budget shared = context.budget().child();
    AtomicBoolean helperWon = new AtomicBoolean();
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Consumer<Context> delayed =
        own -> {
          waitFor(delay, own);
          if (helper.test(own)) {
            helperWon.set(true);
            shared.cancel();
          }
        };
    // A daemon, and never joined: loading native code cannot be interrupted.
    Thread thread = new Thread(() -> context.fork(shared).run(delayed), "wherefore-helper");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(
        (unused, thrown) -> {
          fault.set(thrown);
          shared.cancel();
        });
    thread.start();
    try {
      Status status = context.fork(shared).run(main);
      if (fault.get() != null) {
        throw new IllegalStateException("a search thread failed", fault.get());
      }
      return helperWon.get() ? Status.COMPLETE : status;
    } finally {
      shared.cancel();
    }
  }

  /** Returns a helper that never gives up. */
  public static Predicate<Context> toTheEnd(Consumer<Context> search) {
    return context -> {
      search.accept(context);
      return true;
    };
  }

  private static void waitFor(Duration delay, Context context) {
    Budget waiting = Budget.of(delay);
    while (!waiting.isSpent()) {
      context.checkBudget();
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new Stopped();
      }
    }
  }
}
