package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.oracle.SatOracle.Answer;

/** Core trimming and deletion-based core minimisation. */
public final class Cores {
  private static final int TRIM_ROUNDS = 5;

  private Cores() {}

  /** Solves again under the core alone, for as long as that shrinks it. */
  public static int[] trim(SatOracle oracle, int[] core, long maxConflicts) {
    int[] current = core;
    for (int round = 0; round < TRIM_ROUNDS && current.length > 1; round++) {
      if (oracle.solve(current, maxConflicts) != Answer.UNSATISFIABLE
          || oracle.core().length == current.length) {
        break;
      }
      current = oracle.core();
    }
    return current;
  }

  /**
   * Tries to drop each assumption, from the last to the first. The result is minimal if no call
   * reaches the conflict limit.
   */
  public static int[] minimize(SatOracle oracle, int[] core, long maxConflicts) {
    return Minimality.byDeletion(
        core,
        rest -> oracle.solve(rest, maxConflicts) == Answer.UNSATISFIABLE ? oracle.core() : null);
  }
}
