package dev.wherefore.internal.oracle;

import static dev.wherefore.internal.oracle.ClauseArena.CURSOR;
import static dev.wherefore.internal.oracle.ClauseArena.DELETED;
import static dev.wherefore.internal.oracle.ClauseArena.GLUE;
import static dev.wherefore.internal.oracle.ClauseArena.HEADER;
import static dev.wherefore.internal.oracle.ClauseArena.SIZE;
import static dev.wherefore.internal.oracle.ClauseArena.USED;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import java.util.Arrays;

/**
 * The trail, and unit propagation with two watched literals. Literals are array indices here: 2v
 * and 2v + 1.
 *
 * <p>A reason is a clause of the arena, {@link #NONE} for a decision, or {@code ~other} for a
 * binary clause whose other literal is false.
 */
final class Propagator {
  static final int NONE = -1;
  static final byte TRUE = 1;
  static final byte FALSE = -1;

  final ClauseArena arena = new ClauseArena();
  final VariableOrder order = new VariableOrder();
  final IntList levelStarts = new IntList();
  byte[] values = new byte[0];
  int[] levels = new int[0];
  int[] reasons = new int[0];
  int[] trail = new int[0];
  int trailSize;

  /** When a conflict is a binary clause: the literal that its reason does not name. */
  int conflictLiteral;

  /** By literal: what must hold when it is false. */
  private final IntLists binaries = new IntLists(0);

  /** By literal: pairs of a blocking literal and a clause, to visit when it is false. */
  private final IntLists watches = new IntLists(0);

  private int propagated;

  void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
    binaries.grow(2 * capacity);
    watches.grow(2 * capacity);
    order.grow(capacity);
  }

  int level() {
    return levelStarts.size();
  }

  /** Returns the decision that opened a level, counted from 1. */
  int decision(int level) {
    return trail[levelStarts.get(level - 1)];
  }

  void decide(int literal) {
    levelStarts.add(trailSize);
    assign(literal, NONE);
  }

  void assign(int literal, int reason) {
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    levels[literal >> 1] = levelStarts.size();
    reasons[literal >> 1] = reason;
    trail[trailSize++] = literal;
  }

  void backtrack(int level) {
    if (level >= level()) {
      return;
    }
    int start = levelStarts.get(level);
    for (int i = trailSize - 1; i >= start; i--) {
      int literal = trail[i];
      values[literal] = 0;
      values[literal ^ 1] = 0;
      order.unassigned(literal);
    }
    trailSize = start;
    propagated = Math.min(propagated, start);
    levelStarts.truncate(level);
  }

  /** Watches the first two literals of a clause, and returns it as a reason for the first. */
  int attach(IntList literals, int glue, int now) {
    int first = literals.get(0);
    int second = literals.get(1);
    if (literals.size() == 2) {
      binaries.add(first, second);
      binaries.add(second, first);
      return ~second;
    }
    int clause = arena.add(literals, glue, now);
    watches.add(first, second, clause);
    watches.add(second, first, clause);
    return clause;
  }

  /** Returns a falsified clause, written as a reason, or {@link #NONE}. */
  int propagate() {
    while (propagated < trailSize) {
      int falsified = trail[propagated++] ^ 1;
      int[] implied = binaries.row(falsified);
      for (int i = 1, end = implied[0]; i < end; i++) {
        int other = implied[i];
        byte value = values[other];
        if (value == 0) {
          assign(other, ~falsified);
        } else if (value == FALSE) {
          conflictLiteral = other;
          return ~falsified;
        }
      }
      int[] row = watches.row(falsified);
      if (row[0] > 1) {
        int conflict = visit(falsified, row);
        if (conflict != NONE) {
          return conflict;
        }
      }
    }
    return NONE;
  }

  private int visit(int falsified, int[] row) {
    byte[] values = this.values;
    int[] data = arena.data;
    int end = row[0];
    int kept = 1;
    for (int i = 1; i < end; i += 2) {
      int blocker = row[i];
      int clause = row[i + 1];
      if (values[blocker] != TRUE) {
        int first = clause + HEADER;
        blocker = data[first] ^ data[first + 1] ^ falsified;
        if (values[blocker] != TRUE) {
          int found = findWatch(data, values, clause);
          if (found != 0) {
            int watch = data[found];
            data[found] = falsified;
            data[first] = blocker;
            data[first + 1] = watch;
            watches.add(watch, blocker, clause);
            continue;
          }
          if (values[blocker] == FALSE) {
            System.arraycopy(row, i, row, kept, end - i);
            row[0] = kept + end - i;
            return clause;
          }
          assign(blocker, clause);
        }
      }
      row[kept] = blocker;
      row[kept + 1] = clause;
      kept += 2;
    }
    row[0] = kept;
    return NONE;
  }

  /** Returns the place in the arena of an unwatched literal that is not false, or 0. */
  private static int findWatch(int[] data, byte[] values, int clause) {
    int first = clause + HEADER;
    int resume = first + data[clause + CURSOR];
    for (int k = resume, stop = first + data[clause + SIZE]; k < stop; k++) {
      if (values[data[k]] != FALSE) {
        data[clause + CURSOR] = k - first;
        return k;
      }
    }
    for (int k = first + 2; k < resume; k++) {
      if (values[data[k]] != FALSE) {
        data[clause + CURSOR] = k - first;
        return k;
      }
    }
    return 0;
  }

  /** Drops deleted and satisfied clauses and false literals. Needs a propagated level 0. */
  void compact() {
    int[] data = arena.data;
    int end = arena.end;
    arena.end = 0;
    watches.clearAll();
    IntList open = new IntList();
    for (int clause = 0, next; clause < end; clause = next) {
      next = clause + HEADER + data[clause + SIZE];
      boolean dropped = data[clause + USED] == DELETED;
      open.clear();
      for (int k = clause + HEADER; k < next && !dropped; k++) {
        dropped = values[data[k]] == TRUE;
        if (values[data[k]] == 0) {
          open.add(data[k]);
        }
      }
      if (!dropped) {
        attach(open, data[clause + GLUE], data[clause + USED]);
      }
    }
  }
}
