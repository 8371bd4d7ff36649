package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.logic.Budget;
import java.nio.file.Path;

/** The service that wherefore-ipasir provides. */
public interface SatProvider {
  /**
   * Loads a native solver.
   *
   * @throws IllegalArgumentException if the file is no IPASIR library
   */
  Factory load(Path library);

  /** Makes oracles of one kind. */
  @FunctionalInterface
  interface Factory {
    SatOracle create(int variables, Budget budget, Statistics statistics);
  }
}
