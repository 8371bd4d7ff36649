package dev.wherefore.logic;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Settings that every kind of search takes. Immutable: each {@code with} returns a copy. */
public final class Options {
  private Budget budget = Budget.unlimited();
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Executor executor;
  private long maxResults = Long.MAX_VALUE;
  private boolean verify;
  private boolean mip = true;
  private @Nullable Path satLibrary;
  private Progress progress = new Progress() {};
  private Consumer<String> warnings = warning -> {};

  private Options() {}

  /** Returns options with no limit, all cores and the embedded SAT solver. */
  public static Options defaults() {
    return new Options();
  }

  /** Limits the time, and lets the caller cancel. Interrupting the calling thread cancels too. */
  public Options withBudget(Budget budget) {
    Options copy = copy();
    copy.budget = budget;
    return copy;
  }

  /** Uses at most this many threads. With one, the same problem gives the same results. */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    Options copy = copy();
    copy.threads = threads;
    return copy;
  }

  /**
   * Runs the work beside the calling thread on this executor, in place of new threads. If it is
   * busy or refuses, the calling thread does without. A call stops its tasks when it returns, but
   * does not wait for them.
   */
  public Options withExecutor(Executor executor) {
    Options copy = copy();
    copy.executor = executor;
    return copy;
  }

  /** Stops a listing after this many results. */
  public Options withMaxResults(long maxResults) {
    if (maxResults < 1) {
      throw new IllegalArgumentException("maxResults must be at least 1, not " + maxResults);
    }
    Options copy = copy();
    copy.maxResults = maxResults;
    return copy;
  }

  /** Checks each result with fresh oracles; a failure is a {@link VerificationException}. */
  public Options withVerify(boolean verify) {
    Options copy = copy();
    copy.verify = verify;
    return copy;
  }

  /** Allows or forbids the MIP solver. It also needs wherefore-mip on the class path. */
  public Options withMip(boolean mip) {
    Options copy = copy();
    copy.mip = mip;
    return copy;
  }

  /**
   * Uses a native IPASIR solver. This needs wherefore-ipasir on the class path. If the file is
   * none, a search throws an {@link IllegalArgumentException} at its start.
   */
  public Options withSatLibrary(Path satLibrary) {
    Options copy = copy();
    copy.satLibrary = satLibrary;
    return copy;
  }

  /** Reports the bounds of an optimisation as they close. */
  public Options withProgress(Progress progress) {
    Options copy = copy();
    copy.progress = progress;
    return copy;
  }

  /** Receives warnings, such as a header that miscounts. They are dropped by default. */
  public Options withWarnings(Consumer<String> warnings) {
    Options copy = copy();
    copy.warnings = warnings;
    return copy;
  }

  /** Returns the budget; by default it has no limit. */
  public Budget budget() {
    return budget;
  }

  /** Returns the most threads to use; by default, one for each core. */
  public int threads() {
    return threads;
  }

  /** Returns the caller's executor, if one was given. */
  public Optional<Executor> executor() {
    return Optional.ofNullable(executor);
  }

  /** Returns the most results of a listing. */
  public long maxResults() {
    return maxResults;
  }

  /** Tells whether results are checked again. */
  public boolean verify() {
    return verify;
  }

  /** Tells whether the MIP solver may be loaded. */
  public boolean mip() {
    return mip;
  }

  /** Returns the native SAT solver, if one was given. */
  public Optional<Path> satLibrary() {
    return Optional.ofNullable(satLibrary);
  }

  /** Returns the listener for bounds. */
  public Progress progress() {
    return progress;
  }

  /** Returns the receiver of warnings. */
  public Consumer<String> warnings() {
    return warnings;
  }

  private Options copy() {
    Options copy = new Options();
    copy.budget = budget;
    copy.threads = threads;
    copy.executor = executor;
    copy.maxResults = maxResults;
    copy.verify = verify;
    copy.mip = mip;
    copy.satLibrary = satLibrary;
    copy.progress = progress;
    copy.warnings = warnings;
    return copy;
  }
}
