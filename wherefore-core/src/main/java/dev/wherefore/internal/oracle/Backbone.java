package dev.wherefore.internal.oracle;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;

/** Finds literals that hold in every model, as far as that is cheap. */
public final class Backbone {
  private static final int CONFLICTS_PER_LITERAL = 30;
  private static final int MAX_FAILURES = 50;

  /** A model rules out many candidates, but on a large formula looking costs more than a call. */
  private static final int CANDIDATES_PER_SCAN = 500;

  private Backbone() {}

  /** Returns candidates that follow from the oracle's clauses, and adds them to it as units. */
  public static int[] among(SatOracle oracle, int[] candidates) {
    IntList open = IntList.of(candidates);
    IntList proved = new IntList();
    int failures = 0;
    int modelsSinceScan = 0;
    while (!open.isEmpty()) {
      int literal = open.pop();
      int conflicts = failures < MAX_FAILURES ? CONFLICTS_PER_LITERAL : 0;
      switch (oracle.solve(new int[] {-literal}, conflicts)) {
        case UNSATISFIABLE -> {
          oracle.addClause(literal);
          proved.add(literal);
        }
        case SATISFIABLE -> {
          if (++modelsSinceScan * CANDIDATES_PER_SCAN >= open.size()) {
            open = IntList.of(IntArrays.filter(open.toArray(), oracle::isTrue));
            modelsSinceScan = 0;
          }
        }
        case UNKNOWN -> failures++;
      }
    }
    return proved.toArray();
  }
}
