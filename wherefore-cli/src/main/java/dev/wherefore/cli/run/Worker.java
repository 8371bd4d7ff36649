package dev.wherefore.cli.run;

import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads and searches on a thread of its own. Whatever that thread is stuck in, be it a wait for
 * input, a library or native code, the command can end on time.
 */
final class Worker implements Runnable {
  /** What the thread does. */
  interface Job {
    /** Calls {@link #startSearch} once the input is read. */
    Summary run(Worker worker) throws IOException;
  }

  private static final long POLL_MILLIS = 20;

  /** How long a stopped search may take to hand over its best result. */
  private static final Duration GRACE = Duration.ofMillis(650);

  /** Lets parsers of other libraries reach our limit on nesting. Only what is used is allocated. */
  private static final long STACK_BYTES = 16 << 20;

  private final Job job;
  private final Budget budget;
  private volatile boolean searching;
  private volatile Supplier<Optional<Summary>> rescue = Optional::empty;
  private volatile @Nullable Summary summary;
  private volatile @Nullable Throwable failure;

  Worker(Job job, Budget budget) {
    this.job = job;
    this.budget = budget;
  }

  void startSearch() {
    searching = true;
  }

  /** Sets how to write the best result so far and sum it up, should the job not return. */
  void onAbandon(Supplier<Optional<Summary>> writeBest) {
    rescue = writeBest;
  }

  @Override
  public void run() {
    try {
      summary = job.run(this);
    } catch (IOException | RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  /** Runs the job, and has the report ended with its summary or, failing that, with our own. */
  int finish(SharedReport<?> report, ToIntFunction<Summary> end)
      throws IOException, InterruptedException {
    Thread thread = new Thread(null, this, "wherefore-worker", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean full = false;
    while (thread.isAlive() && !budget.isSpent() && !full) {
      thread.join(POLL_MILLIS);
      full = !searching && Heap.isFull();
    }
    Throwable thrown = full ? new OutOfMemoryError() : failure;
    if (searching && !full) {
      thread.join(GRACE.toMillis());
      thrown = failure;
    } else {
      // A reader that went on would take the memory that the summary needs.
      thread.interrupt();
    }
    synchronized (report) {
      return end.applyAsInt(summary(report.results(), thrown));
    }
  }

  private Summary summary(long results, @Nullable Throwable thrown) throws IOException {
    Summary own = summary;
    if (own != null) {
      return own;
    }
    boolean late =
        thrown instanceof CancellationException || thrown instanceof InterruptedIOException;
    if (late && budget.isSpent()) {
      return summary(results, null);
    }
    if (thrown instanceof IOException bad) {
      throw bad;
    }
    if (thrown instanceof RuntimeException wrong) {
      throw wrong;
    }
    if (thrown != null && !(thrown instanceof OutOfMemoryError)) {
      throw new IllegalStateException("the search failed", thrown);
    }
    Status status = thrown == null ? Status.OUT_OF_TIME : Status.OUT_OF_MEMORY;
    Optional<Summary> rescued = results == 0 && thrown == null ? rescue.get() : Optional.empty();
    if (rescued.isPresent()) {
      return rescued.get();
    }
    String when =
        searching ? " after " + Summary.counted(results, "result") : " while reading the input";
    return new Summary(status, results, null, Summary.stopped(status) + when + ".", Map.of());
  }
}
