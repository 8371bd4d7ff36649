package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the backbone, the literals that hold in every model, by one test for each (Janota, Lynce
 * and Marques-Silva 2015).
 */
public final class Backbone {

  private Backbone() {}

  /** Returns all candidates that follow under assumptions, or null if those conflict. */
  public static int @Nullable [] under(SatOracle oracle, int[] assumptions, int[] candidates) {
    if (!oracle.isSatisfiable(assumptions)) {
      return null;
    }
    IntList open = IntList.of(IntArrays.filter(candidates, oracle::isTrue));
    IntList proved = new IntList();
    int[] denial = IntArrays.concat(assumptions, 0);
    while (!open.isEmpty()) {
      int literal = open.pop();
      denial[assumptions.length] = -literal;
      if (!oracle.isSatisfiable(denial)) {
        proved.add(literal);
      } else {
        for (int i = open.size() - 1; i >= 0; i--) {
          if (!oracle.isTrue(open.get(i))) {
            open.swapRemove(i);
          }
        }
      }
    }
    return proved.toArray();
  }

  /** Returns those candidates that follow and are cheap to prove, and adds them as units. */
  public static int[] among(SatOracle oracle, int[] candidates) {
    IntList open = IntList.of(candidates);
    IntList proved = new IntList();
    int failures = 0;
    int modelsSinceScan = 0;
    while (!open.isEmpty()) {
      int literal = open.pop();
      Answer answer =
          failures < Threshold.BACKBONE_FAILURES.get()
              ? oracle.solve(new int[] {-literal}, Threshold.BACKBONE_CONFLICTS.get())
              : probe(oracle, -literal);
      switch (answer) {
        case UNSATISFIABLE -> {
          oracle.addClause(literal);
          proved.add(literal);
        }
        case SATISFIABLE -> {
          if (++modelsSinceScan * Threshold.BACKBONE_SCAN.get() >= open.size()) {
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
