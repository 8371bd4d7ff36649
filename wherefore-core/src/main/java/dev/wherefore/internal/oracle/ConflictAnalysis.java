package dev.wherefore.internal.oracle;

import static dev.wherefore.internal.oracle.ClauseArena.GLUE;
import static dev.wherefore.internal.oracle.ClauseArena.HEADER;
import static dev.wherefore.internal.oracle.ClauseArena.SIZE;
import static dev.wherefore.internal.oracle.ClauseArena.USED;
import static dev.wherefore.internal.oracle.Propagator.NONE;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntList;
import java.util.Arrays;

/** Turns a conflict into a learned clause (first UIP, minimised) or into a core of assumptions. */
final class ConflictAnalysis {
  private static final byte SEEN = 1;
  private static final byte REDUNDANT = 2;
  private static final byte NEEDED = 3;
  private static final int MAX_DEPTH = 200;

  /** The last learned clause: the asserting literal, then one of the highest other level. */
  final IntList learned = new IntList();

  int glue;
  int jumpLevel;

  private final Propagator state;
  private final IntList marked = new IntList();
  private byte[] marks = new byte[0];
  private long[] levelStamps = new long[0];
  private long stamp;
  private int open;

  ConflictAnalysis(Propagator state) {
    this.state = state;
  }

  void grow(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
    levelStamps = Arrays.copyOf(levelStamps, capacity + 1);
  }

  void learn(int conflict, int assumptionLevels, int now) {
    learned.clear();
    learned.add(0);
    open = 0;
    if (conflict < 0) {
      resolveOn(state.conflictLiteral);
    }
    int reason = conflict;
    int index = state.trailSize;
    while (true) {
      if (reason < 0) {
        resolveOn(~reason);
      } else {
        resolveWith(reason, assumptionLevels, now);
      }
      do {
        index--;
      } while (marks[state.trail[index] >> 1] == 0);
      if (--open == 0) {
        break;
      }
      reason = state.reasons[state.trail[index] >> 1];
    }
    learned.set(0, state.trail[index] ^ 1);
    minimize();
    rank(assumptionLevels);
    clearMarks();
  }

  private void resolveWith(int clause, int assumptionLevels, int now) {
    int[] data = state.arena.data;
    int first = clause + HEADER;
    int stop = first + data[clause + SIZE];
    for (int k = first; k < stop; k++) {
      resolveOn(data[k]);
    }
    data[clause + USED] = now;
    if (data[clause + GLUE] > 2) {
      stamp++;
      int count = 0;
      for (int k = first; k < stop; k++) {
        count += newLevel(data[k], assumptionLevels);
      }
      data[clause + GLUE] = Math.min(data[clause + GLUE], count);
    }
  }

  private void resolveOn(int literal) {
    int variable = literal >> 1;
    int level = state.levels[variable];
    if (marks[variable] == 0 && level > 0) {
      mark(variable, SEEN);
      state.order.bump(variable);
      if (level == state.level()) {
        open++;
      } else {
        learned.add(literal);
      }
    }
  }

  /** Assumption levels count for nothing: they say little about how useful a clause is. */
  private int newLevel(int literal, int assumptionLevels) {
    int level = state.levels[literal >> 1];
    if (level <= assumptionLevels || levelStamps[level] == stamp) {
      return 0;
    }
    levelStamps[level] = stamp;
    return 1;
  }

  private void minimize() {
    stamp++;
    for (int i = 1; i < learned.size(); i++) {
      levelStamps[state.levels[learned.get(i) >> 1]] = stamp;
    }
    int kept = 1;
    for (int i = 1; i < learned.size(); i++) {
      if (!followsFromMarked(learned.get(i) >> 1, 0)) {
        learned.set(kept++, learned.get(i));
      }
    }
    learned.truncate(kept);
  }

  private boolean followsFromMarked(int variable, int depth) {
    int reason = state.reasons[variable];
    if (reason < 0) {
      return reason != NONE && isRedundant(~reason >> 1, depth);
    }
    int[] data = state.arena.data;
    for (int k = reason + HEADER, stop = k + data[reason + SIZE]; k < stop; k++) {
      if (data[k] >> 1 != variable && !isRedundant(data[k] >> 1, depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean isRedundant(int variable, int depth) {
    if (marks[variable] != 0) {
      return marks[variable] != NEEDED;
    }
    int level = state.levels[variable];
    if (level == 0) {
      return true;
    }
    if (levelStamps[level] != stamp || depth > MAX_DEPTH) {
      return false;
    }
    boolean redundant = followsFromMarked(variable, depth + 1);
    mark(variable, redundant ? REDUNDANT : NEEDED);
    return redundant;
  }

  private void rank(int assumptionLevels) {
    stamp++;
    glue = 1;
    jumpLevel = 0;
    for (int i = 1; i < learned.size(); i++) {
      int literal = learned.get(i);
      glue += newLevel(literal, assumptionLevels);
      if (state.levels[literal >> 1] > jumpLevel) {
        jumpLevel = state.levels[literal >> 1];
        learned.set(i, learned.get(1));
        learned.set(1, literal);
      }
    }
  }

  /** Returns the decisions behind a conflict, in DIMACS form. */
  int[] coreOfConflict(int conflict) {
    if (conflict < 0) {
      trace(state.conflictLiteral);
    }
    traceReason(conflict);
    return collectDecisions(new IntList());
  }

  /** Returns a false assumption and the decisions that make it false, in DIMACS form. */
  int[] coreOfAssumption(int assumption) {
    trace(assumption);
    return collectDecisions(IntList.of(Clauses.literal(assumption)));
  }

  /** Walks the reasons, not the trail, which may be thousands of times longer. */
  private int[] collectDecisions(IntList core) {
    for (int i = 0; i < marked.size(); i++) {
      int variable = marked.get(i);
      int reason = state.reasons[variable];
      if (reason == NONE) {
        core.add(state.values[2 * variable] == Propagator.TRUE ? variable : -variable);
      } else {
        traceReason(reason);
      }
    }
    clearMarks();
    return core.toArray();
  }

  private void traceReason(int reason) {
    if (reason < 0) {
      trace(~reason);
      return;
    }
    int[] data = state.arena.data;
    for (int k = reason + HEADER, stop = k + data[reason + SIZE]; k < stop; k++) {
      trace(data[k]);
    }
  }

  private void trace(int literal) {
    if (marks[literal >> 1] == 0 && state.levels[literal >> 1] > 0) {
      mark(literal >> 1, SEEN);
    }
  }

  private void mark(int variable, byte kind) {
    marks[variable] = kind;
    marked.add(variable);
  }

  private void clearMarks() {
    while (!marked.isEmpty()) {
      marks[marked.pop()] = 0;
    }
  }
}
