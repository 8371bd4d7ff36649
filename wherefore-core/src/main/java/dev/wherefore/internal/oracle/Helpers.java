package dev.wherefore.internal.oracle;

import dev.wherefore.logic.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The other threads of one call: our own, or those of the caller's executor.
 *
 * <p>An executor may be busy or refuse, so a helper may never run. The calling thread must be able
 * to finish the work alone, and must not wait for a task that has not begun.
 */
public final class Helpers implements AutoCloseable {
  private final Context context;
  private final Budget budget;
  private final List<Thread> threads = new ArrayList<>();
  private volatile @Nullable Throwable fault;

  public Helpers(Context context) {
    this.context = context;
    budget = context.budget().child();
  }

  /** Returns the budget of the helpers. It also ends when one fails, and on {@link #close}. */
  public Budget budget() {
    return budget;
  }

  /** Has another thread run a task, in a context of its own. */
  public synchronized void start(Consumer<Context> task) {
    if (budget.isSpent()) {
      return;
    }
    Executor executor = context.options().executor().orElse(this::onNewThread);
    Thread submitter = Thread.currentThread();
    try {
      executor.execute(
          () -> {
            // An executor that runs tasks in place would suspend the search that needs the help.
            if (!Thread.currentThread().equals(submitter)) {
              help(task);
            }
          });
    } catch (RejectedExecutionException refused) {
      context.statistics().count("helpers refused");
    }
  }

  /**
   * Returns a budget for the calling thread's own search, and starts the task when that search
   * checks it after the delay. So no thread has to keep the time, and a quick search starts none.
   */
  public Budget startAfter(Duration delay, Consumer<Context> task) {
    Budget waiting = Budget.of(delay);
    AtomicBoolean started = new AtomicBoolean();
    return budget.until(
        () -> {
          if (!started.get() && waiting.isSpent() && !started.getAndSet(true)) {
            start(task);
          }
          return false;
        });
  }

  private void onNewThread(Runnable task) {
    threads.add(Threads.start("wherefore-helper", task));
  }

  private void help(Consumer<Context> task) {
    try {
      Budget own = budget.until(Thread.currentThread()::isInterrupted);
      if (!own.isSpent()) {
        context.fork(own).run(task);
      }
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
      budget.cancel();
    }
  }

  /**
   * Stops the helpers, waits for our own threads, and throws if a helper has failed. A task on the
   * caller's executor is left to end by itself: native code can take a second to return, and that
   * thread is not ours to account for.
   */
  @Override
  public void close() {
    budget.cancel();
    List<Thread> started;
    synchronized (this) {
      started = List.copyOf(threads);
    }
    started.forEach(Threads::join);
    if (fault != null) {
      throw new IllegalStateException("a search thread failed", fault);
    }
  }
}
