package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import org.jspecify.annotations.Nullable;

/**
 * MCS enumeration by linear search and blocking clauses (Marques-Silva, Heras, Janota, Previti and
 * Belov 2013): grow any model that keeps a member of each MCS so far.
 */
public final class McsEnumerator implements AutoCloseable {
  private final ClauseOracle oracle;

  public McsEnumerator(Instance instance, Context context) {
    oracle = new ClauseOracle(instance, context);
  }

  /** Returns a new repair, or null if there is none. */
  public int @Nullable [] next() {
    int[] none = {};
    if (!oracle.isConsistent(none)) {
      return null;
    }
    int[] repair = oracle.repair(none);
    oracle.requireOneOf(repair);
    return repair;
  }

  long work() {
    return oracle.work();
  }

  @Override
  public void close() {
    oracle.close();
  }
}
