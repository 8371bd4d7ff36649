package dev.wherefore.cli.flags;

import dev.wherefore.cli.run.Settings;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.Query;
import java.nio.file.Path;
import java.time.Duration;

/** The flags that every command has. */
public final class SearchFlags {
  private final Flag<Double> timeLimit;
  private final Flag<Integer> threads;
  private final Flag<Boolean> stats;
  private final Flag<Boolean> verify;
  private final Flag<Path> satLibrary;
  private final Flag<Boolean> noMip;
  private final Flag<Boolean> failOnUncertain;

  public SearchFlags(Flags flags) {
    timeLimit =
        flags
            .option(
                "--time-limit",
                "SECONDS",
                Double.class,
                "Stop after this long, reading included, with the best so far.")
            .byDefault(Double.POSITIVE_INFINITY);
    threads =
        flags
            .option(
                "--threads",
                "N",
                Integer.class,
                "Use at most N threads. With 1, the same input gives the same output.")
            .byDefault(Options.defaults().threads());
    stats = flags.toggle("--stats", "Print counts of the work done to standard error.");
    verify = flags.toggle("--verify", "Check each result again with fresh oracles.");
    satLibrary =
        flags.option(
            "--sat-library",
            "FILE",
            Path.class,
            "Use this native SAT solver, a shared library with the IPASIR functions.");
    noMip = flags.toggle("--no-mip", "Never load the native MIP solver.");
    failOnUncertain =
        flags.toggle(
            "--fail-on-uncertain", "Exit with code 4 if more answers may exist than were found.");
  }

  /** Lets a query use all of a time limit, where by itself it would give up sooner. */
  public Query allowing(Query query) {
    return timeLimit.get().isInfinite()
        ? query
        : query.withAllowance(Duration.ofMillis((long) (1000 * timeLimit.get())));
  }

  public Settings settings() {
    return new Settings(
        timeLimit.get(),
        threads.get(),
        stats.get(),
        verify.get(),
        satLibrary.orNull(),
        !noMip.get(),
        failOnUncertain.get());
  }
}
