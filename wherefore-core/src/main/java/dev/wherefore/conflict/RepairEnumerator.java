package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.oracle.Context;
import org.jspecify.annotations.Nullable;

/** Lists minimal repairs directly: grow any model that keeps a member of each repair so far. */
final class RepairEnumerator implements AutoCloseable {
  private final ClauseOracle oracle;

  RepairEnumerator(Instance instance, Context context) {
    oracle = new ClauseOracle(instance, context);
  }

  /** Returns a new repair, or null if there is none. */
  int @Nullable [] next() {
    int[] none = {};
    if (!oracle.isConsistent(none)) {
      return null;
    }
    int[] repair = oracle.repair(none);
    oracle.requireOneOf(repair);
    return repair;
  }

  @Override
  public void close() {
    oracle.close();
  }
}
