package dev.wherefore.cli;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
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
  private volatile @Nullable Summary summary;
  private volatile @Nullable Throwable failure;

  Worker(Job job, Budget budget) {
    this.job = job;
    this.budget = budget;
  }

  void startSearch() {
    searching = true;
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
  int finish(SharedReport report, ToIntFunction<Summary> end)
      throws IOException, InterruptedException {
    Thread thread = new Thread(null, this, "wherefore-worker", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && !budget.isSpent()) {
      thread.join(POLL_MILLIS);
    }
    if (searching) {
      thread.join(GRACE.toMillis());
    }
    synchronized (report) {
      return end.applyAsInt(summary(report.results()));
    }
  }

  private Summary summary(long results) throws IOException {
    Summary own = summary;
    Throwable thrown = failure;
    if (own != null) {
      return own;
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
    String when =
        searching ? " after " + Summary.counted(results, "result") : " while reading the input";
    return new Summary(status, results, null, Summary.stopped(status) + when + ".", Map.of());
  }
}
