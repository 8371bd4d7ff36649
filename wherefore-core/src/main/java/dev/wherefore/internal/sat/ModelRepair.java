package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.Arrays;

/**
 * Chooses decisions that mend a base assignment, so that a call costs as much as it changes and not
 * as much as the formula is large.
 *
 * <p>Unassigned variables keep their base value. Each given clause rests on one literal that the
 * base makes true, or else is pending. So only the pending clauses, and those that rest on a
 * literal that the trail makes false, can be violated. When none is, the trail over the base is a
 * model.
 */
final class ModelRepair {
  private final Propagator state;

  /** The given clauses, each as its size and then its literals. */
  private final IntList store = new IntList();

  private final IntLists resting = new IntLists(0);
  private final IntList pending = new IntList();
  private byte[] baseSign = new byte[0];

  /** The trail before this place is on level 0 and agrees with the base. */
  private int settled;

  private int pendingCursor;
  private int trailCursor;
  private int rowCursor = 1;

  ModelRepair(Propagator state) {
    this.state = state;
  }

  void grow(int capacity) {
    int old = baseSign.length;
    baseSign = Arrays.copyOf(baseSign, capacity);
    Arrays.fill(baseSign, old, capacity, (byte) 1);
    resting.grow(2 * capacity);
  }

  boolean isTrue(int literal) {
    byte value = state.values[literal];
    return value == 0 ? inBase(literal) : value == TRUE;
  }

  private boolean inBase(int literal) {
    return baseSign[literal >> 1] == (literal & 1);
  }

  /** Starts again from the clauses as simplification has left them. */
  void reload() {
    store.clear();
    pending.clear();
    resting.clearAll();
    state.forEachGiven(this::add);
  }

  void add(IntList literals) {
    // Once a binary clause holds in the base, propagation alone keeps it true.
    if (literals.size() == 2 && (inBase(literals.get(0)) || inBase(literals.get(1)))) {
      return;
    }
    int clause = store.size();
    store.add(literals.size());
    for (int i = 0; i < literals.size(); i++) {
      store.add(literals.get(i));
    }
    rest(clause);
  }

  private void rest(int clause) {
    for (int k = clause + store.get(clause); k > clause; k--) {
      if (inBase(store.get(k))) {
        if (store.get(clause) > 2) {
          resting.add(store.get(k), clause);
        }
        return;
      }
    }
    pending.add(clause);
  }

  /** Starts the scan again, as is needed after any backtracking. */
  void rewind() {
    pendingCursor = 0;
    trailCursor = settled;
    rowCursor = 1;
  }

  /** Returns a literal of a violated clause, or 0 for a model. Needs a propagated trail. */
  int next() {
    for (; trailCursor < state.trailSize; trailCursor++, rowCursor = 1) {
      int falsified = state.trail[trailCursor] ^ 1;
      if (!inBase(falsified)) {
        continue;
      }
      int[] row = resting.row(falsified);
      while (rowCursor < row[0]) {
        int clause = row[rowCursor];
        int literal = bestLiteral(clause);
        if (inBase(literal)) {
          resting.add(literal, clause);
          row[rowCursor] = row[--row[0]];
        } else {
          rowCursor++;
          if (state.values[literal] == 0) {
            return literal;
          }
        }
      }
    }
    while (pendingCursor < pending.size()) {
      int literal = bestLiteral(pending.get(pendingCursor++));
      if (state.values[literal] == 0) {
        return literal;
      }
    }
    return 0;
  }

  /** Returns a literal that holds or, if none does, the most active one that still can. */
  private int bestLiteral(int clause) {
    int best = 0;
    double bestActivity = -1;
    for (int k = clause + 1, last = clause + store.get(clause); k <= last; k++) {
      int literal = store.get(k);
      byte value = state.values[literal];
      if (value == FALSE) {
        continue;
      }
      if (value == TRUE || inBase(literal)) {
        return literal;
      }
      double activity = state.order.score(literal >> 1);
      if (activity > bestActivity) {
        best = literal;
        bestActivity = activity;
      }
    }
    return best;
  }

  /** Makes the model that was just found the base. */
  void adoptModel() {
    IntList moved = new IntList();
    while (!pending.isEmpty()) {
      moved.add(pending.pop());
    }
    for (int i = settled; i < state.trailSize; i++) {
      int literal = state.trail[i];
      if (!inBase(literal)) {
        baseSign[literal >> 1] = (byte) (literal & 1);
        int[] row = resting.row(literal ^ 1);
        for (int k = 1; k < row[0]; k++) {
          moved.add(row[k]);
        }
        resting.clear(literal ^ 1);
      }
    }
    while (!moved.isEmpty()) {
      rest(moved.pop());
    }
    settled = state.level() == 0 ? state.trailSize : state.levelStarts.get(0);
  }
}
