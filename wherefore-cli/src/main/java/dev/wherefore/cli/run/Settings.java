package dev.wherefore.cli.run;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.maxsat.MaxSat;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param timeLimit in seconds
 */
public record Settings(
    double timeLimit,
    int threads,
    boolean stats,
    boolean verify,
    @Nullable Path satLibrary,
    boolean mip,
    boolean failOnUncertain) {
  /** Refuses wrong values, and starts the clock. */
  Options options(long max, Budget interrupt) {
    // Printing a double loads much, so this message is made only when it is needed.
    if (!(timeLimit >= 0)) {
      throw new UsageException("--time-limit must be a number of seconds, not " + timeLimit);
    }
    require(threads >= 1, "--threads must be at least 1, not " + threads);
    require(max >= 1, "--max must be at least 1, not " + max);
    Options options =
        Options.defaults()
            .withBudget(interrupt.child(Duration.ofMillis((long) (timeLimit * 1000))))
            .withThreads(threads)
            // The process ends with the answer, so it need not wait for a search that has lost.
            .withExecutor(task -> new Thread(task, "wherefore-helper").start())
            .withMaxResults(max)
            .withVerify(verify)
            .withMip(mip);
    if (satLibrary == null) {
      return options;
    }
    try {
      // An empty problem shows a wrong library before the input is read.
      MaxSat.solve(Formula.builder().build(), Options.defaults().withSatLibrary(satLibrary));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()));
    }
    return options.withSatLibrary(satLibrary);
  }
}
