package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** What one thread of a search works with: its budget, its counters and the oracles it owns. */
public final class Context {

  private final Options options;
  private final Budget budget;
  private final Statistics statistics;
  private final SatProvider.Factory factory;
  private final List<SatOracle> nativeOracles = new ArrayList<>();

  /** Begins a call on this thread. Its budget also ends when this thread is interrupted. */
  public Context(Options options) {
    this(options, options.satLibrary().map(Context::loadSatLibrary).orElse(CdclOracle::new));
  }

  public Context(Options options, SatProvider.Factory factory) {
    this(
        options,
        options.budget().until(Thread.currentThread()::isInterrupted),
        new Statistics(),
        factory);
  }

  private Context(
      Options options, Budget budget, Statistics statistics, SatProvider.Factory factory) {
    this.options = options;
    this.budget = budget;
    this.statistics = statistics;
    this.factory = factory;
  }

  /**
   * Returns a context on the embedded solver that only {@code budget} stops, and no interrupt. It
   * is for checking a result, and for oracles that outlive the call that made them.
   */
  public static Context detached(Budget budget) {
    return new Context(Options.defaults(), budget, new Statistics(), CdclOracle::new);
  }

  /** As {@link #detached(Budget)}, with the threads and the MIP solver that the options allow. */
  public static Context detached(Budget budget, Options allowed) {
    Options options = Options.defaults().withThreads(allowed.threads()).withMip(allowed.mip());
    return new Context(
        allowed.executor().map(options::withExecutor).orElse(options),
        budget,
        new Statistics(),
        CdclOracle::new);
  }

  /** Loads a native solver. A file that is none is an {@link IllegalArgumentException}. */
  public static SatProvider.Factory loadSatLibrary(Path library) {
    for (SatProvider provider : ServiceLoader.load(SatProvider.class)) {
      return provider.load(library);
    }
    throw new IllegalStateException("a native SAT solver needs wherefore-ipasir on the class path");
  }

  /** Returns a context with the same counters and oracles of its own. */
  public Context fork(Budget newBudget) {
    return new Context(options, newBudget, statistics, factory);
  }

  /** Returns a fork whose searches start no second thread. */
  public Context alone() {
    return new Context(options.withThreads(1), budget, statistics, factory);
  }

  public Options options() {
    return options;
  }

  public Budget budget() {
    return budget;
  }

  public Statistics statistics() {
    return statistics;
  }

  public void checkBudget() {
    Stopped.check(budget);
  }

  /** Returns a general oracle: the native one if the user gave a library. */
  public SatOracle newOracle(int variables) {
    SatOracle oracle = factory.create(variables, budget, statistics);
    if (options.satLibrary().isPresent()) {
      nativeOracles.add(oracle);
      statistics.count(Outcome.NATIVE_ORACLES);
    }
    return oracle;
  }

  /** Returns the Horn oracle if all clauses will be Horn, and else a general one. */
  public SatOracle newOracle(int variables, boolean horn) {
    return horn ? new HornOracle(variables, budget, statistics) : newOracle(variables);
  }

  /** Runs a search in this context, frees its oracles, and tells how it ended. */
  public Status run(Consumer<Context> search) {
    try {
      search.accept(this);
      return Status.COMPLETE;
    } catch (Stopped stopped) {
      return Status.OUT_OF_TIME;
    } catch (OutOfMemoryError full) {
      return Status.OUT_OF_MEMORY;
    } finally {
      nativeOracles.forEach(SatOracle::close);
      nativeOracles.clear();
    }
  }
}
