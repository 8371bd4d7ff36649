package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Threshold;

/**
 * Quick and incomplete tests of what some clauses say about one variable. The clauses come as two
 * rows of {@code IntLists}: those in which it is positive, and those in which it is negative.
 */
final class GateTest {
  /** The truth tables of six inputs. */
  private static final long[] TABLES = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  private final int[][] clauses;
  private final int[] marks;
  private final int[] inputs = new int[TABLES.length];
  private int inputCount;
  private int stamp;

  GateTest(int variables, int[][] clauses) {
    this.clauses = clauses;
    marks = new int[2 * variables + 2];
  }

  /** Tells whether the clauses always force a value. */
  boolean isDefined(int variable, int[] up, int[] down) {
    if (up[0] == 1 || down[0] == 1) {
      return false;
    }
    if (isAnd(variable, up, down) || isAnd(-variable, down, up)) {
      return true;
    }
    inputCount = 0;
    return (table(variable, up) & table(-variable, down)) == 0;
  }

  /** Tells whether they never force both values, as each resolvent is a tautology. */
  boolean isTotal(int variable, int[] up, int[] down) {
    if (up[0] > down[0]) {
      return isTotal(-variable, down, up);
    }
    if (up[0] > Threshold.QBF_GATE_CLAUSES.get()) {
      return false;
    }
    for (int i = 1; i < up[0]; i++) {
      stamp++;
      for (int literal : clauses[up[i]]) {
        marks[Clauses.index(-literal)] = literal == variable ? 0 : stamp;
      }
      for (int k = 1; k < down[0]; k++) {
        if (marked(clauses[down[k]]) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether the binary clauses on the narrow side deny the rest of a wide clause. */
  private boolean isAnd(int output, int[] wide, int[] narrow) {
    stamp++;
    for (int i = 1; i < narrow[0]; i++) {
      int[] clause = clauses[narrow[i]];
      if (clause.length == 2) {
        marks[Clauses.index(clause[0] == -output ? -clause[1] : -clause[0])] = stamp;
      }
    }
    for (int i = 1; i < wide[0]; i++) {
      int[] clause = clauses[wide[i]];
      if (clause.length <= narrow[0] && marked(clause) == clause.length - 1) {
        return true;
      }
    }
    return false;
  }

  private int marked(int[] clause) {
    int count = 0;
    for (int literal : clause) {
      count += marks[Clauses.index(literal)] == stamp ? 1 : 0;
    }
    return count;
  }

  /** Returns where the clauses hold without a literal. Those with too many inputs are left out. */
  private long table(int without, int[] row) {
    long all = -1;
    for (int i = 1; i < row[0]; i++) {
      long any = 0;
      for (int literal : clauses[row[i]]) {
        if (literal != without && any != -1) {
          any |= table(literal);
        }
      }
      all &= any;
    }
    return all;
  }

  private long table(int literal) {
    int place = 0;
    while (place < inputCount && inputs[place] != Math.abs(literal)) {
      place++;
    }
    if (place == TABLES.length) {
      return -1;
    }
    if (place == inputCount) {
      inputs[inputCount++] = Math.abs(literal);
    }
    return literal > 0 ? TABLES[place] : ~TABLES[place];
  }
}
