package dev.wherefore.internal.oracle;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.oracle.SatOracle.Answer;

/** Finds literals that hold in every model, as far as that is cheap. */
public final class Backbone {
  private static final int CONFLICTS_PER_LITERAL = 10;
  private static final int MAX_FAILURES = 10;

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
      Answer answer =
          failures < MAX_FAILURES
              ? oracle.solve(new int[] {-literal}, CONFLICTS_PER_LITERAL)
              : probe(oracle, -literal);
      switch (answer) {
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

  private static Answer probe(SatOracle oracle, int literal) {
    boolean impossible = IntArrays.any(oracle.implied(literal), implied -> implied == -literal);
    return impossible ? Answer.UNSATISFIABLE : Answer.UNKNOWN;
  }
}
