package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;

/**
 * Gate recognition from the outputs down. Unit clauses aside, a variable whose remaining clauses
 * are exactly a definition is a gate, and takes those clauses away. What stays are the inputs,
 * however the encoder numbered them.
 */
final class Peeling {

  private Peeling() {}

  /** Returns by variable whether it is a gate. */
  static boolean[] gates(TwoLevel formula, int[][] clauses) {
    IntLists using = new IntLists(2 * formula.variables + 2);
    int[] counts = new int[2 * formula.variables + 2];
    for (int id = 0; id < clauses.length; id++) {
      if (clauses[id].length > 1) {
        for (int literal : clauses[id]) {
          using.add(Clauses.index(literal), id);
          counts[Clauses.index(literal)]++;
        }
      }
    }
    GateTest test = new GateTest(formula.variables, clauses);
    boolean[] isGate = new boolean[formula.variables + 1];
    boolean[] gone = new boolean[clauses.length];
    boolean[] queued = new boolean[isGate.length];
    IntList queue = new IntList();
    for (int variable = formula.variables; variable > 0; variable--) {
      queue.add(variable);
      queued[variable] = true;
    }
    for (int head = 0; head < queue.size(); head++) {
      int variable = queue.get(head);
      queued[variable] = false;
      int fewer = Math.min(counts[2 * variable], counts[2 * variable + 1]);
      int all = counts[2 * variable] + counts[2 * variable + 1];
      if (formula.isShared(variable)
          || fewer == 0
          || (fewer > 1 && all > Threshold.QBF_PEELING_CLAUSES.get())) {
        continue;
      }
      int[] up = without(using.row(2 * variable), gone);
      int[] down = without(using.row(2 * variable + 1), gone);
      if (test.isTotal(variable, up, down) && test.isDefined(variable, up, down)) {
        isGate[variable] = true;
        for (int i = 1; i <= all; i++) {
          int id = i < up[0] ? up[i] : down[i - up[0] + 1];
          gone[id] = true;
          for (int literal : clauses[id]) {
            counts[Clauses.index(literal)]--;
            if (!queued[Math.abs(literal)]) {
              queued[Math.abs(literal)] = true;
              queue.add(Math.abs(literal));
            }
          }
        }
      }
    }
    return isGate;
  }

  private static int[] without(int[] row, boolean[] gone) {
    int end = 1;
    for (int i = 1; i < row[0]; i++) {
      if (!gone[row[i]]) {
        row[end++] = row[i];
      }
    }
    row[0] = end;
    return row;
  }
}
