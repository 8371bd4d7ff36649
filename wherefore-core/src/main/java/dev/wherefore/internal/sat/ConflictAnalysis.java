package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.ClauseArena.SIZE;
import static dev.wherefore.internal.sat.Propagator.NONE;

import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/** Turns a conflict into a learned clause (first UIP), or into the decisions behind it. */
final class ConflictAnalysis {
  /** Reasons are not bumped if that takes this many times the variables of the conflict. */
  private static final int MAX_REASON_SHARE = 10;

  /** The last learned clause: the asserting literal, then one of the highest other level. */
  final IntList learned = new IntList();

  int glue;
  int jumpLevel;

  private final Propagator state;
  private final ClauseMinimizer minimizer;
  private final IntList marked = new IntList();
  private final IntList decisions = new IntList();
  private boolean[] marks = {};
  private long[] levelStamps = {};
  private long stamp;
  private int open;

  ConflictAnalysis(Propagator state) {
    this.state = state;
    minimizer = new ClauseMinimizer(state);
  }

  void grow(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
    levelStamps = Arrays.copyOf(levelStamps, capacity + 1);
    minimizer.grow(capacity);
  }

  /** Finds the clause, and bumps its variables and perhaps those of their reasons. */
  void learn(int conflict, int assumptionLevels, boolean bumpsReasons) {
    resolveToFirstUip(conflict, assumptionLevels);
    minimizer.shorten(learned);
    rank(assumptionLevels);
    if (bumpsReasons) {
      markReasons();
    }
    state.order.bump(marked);
    clearMarks();
  }

  /** Returns the latest literal that alone leads to a conflict on level 1. */
  int firstUip(int conflict) {
    resolveToFirstUip(conflict, 0);
    clearMarks();
    return learned.get(0) ^ 1;
  }

  private void resolveToFirstUip(int conflict, int assumptionLevels) {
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
        resolveWith(reason, assumptionLevels);
      }
      do {
        index--;
      } while (!marks[state.trail[index] >> 1]);
      if (--open == 0) {
        break;
      }
      reason = state.reasons[state.trail[index] >> 1];
    }
    learned.set(0, state.trail[index] ^ 1);
  }

  private void resolveWith(int clause, int assumptionLevels) {
    ClauseArena arena = state.arena;
    int[] data = arena.data;
    int first = clause + HEADER;
    int stop = first + data[clause + SIZE];
    for (int k = first; k < stop; k++) {
      resolveOn(data[k]);
    }
    arena.markUsed(clause);
    int old = arena.glue(clause);
    if (old > ClauseArena.TIER_ONE) {
      stamp++;
      int count = -1;
      for (int k = first; k < stop && count < old; k++) {
        count += newLevel(data[k], assumptionLevels);
      }
      arena.lowerGlue(clause, Math.max(1, count));
    }
  }

  private void resolveOn(int literal) {
    int variable = literal >> 1;
    if (!marks[variable] && state.levels[variable] > 0) {
      marks[variable] = true;
      marked.add(variable);
      if (state.levels[variable] == state.level()) {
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

  private void rank(int assumptionLevels) {
    stamp++;
    int count = 0;
    jumpLevel = 0;
    for (int i = 1; i < learned.size(); i++) {
      int literal = learned.get(i);
      count += newLevel(literal, assumptionLevels);
      if (state.levels[literal >> 1] > jumpLevel) {
        jumpLevel = state.levels[literal >> 1];
        learned.set(i, learned.get(1));
        learned.set(1, literal);
      }
    }
    glue = Math.max(1, count);
  }

  /** Reason-side bumping (Liang, Ganesh, Poupart and Czarnecki, 2016). */
  private void markReasons() {
    int before = marked.size();
    for (int i = 1; i < learned.size() && marked.size() <= MAX_REASON_SHARE * before; i++) {
      traceReason(state.reasons[learned.get(i) >> 1]);
    }
    if (marked.size() > MAX_REASON_SHARE * before) {
      while (marked.size() > before) {
        marks[marked.pop()] = false;
      }
    }
  }

  /** Returns the decisions behind a conflict. The list is valid until the next call. */
  IntList decisionsOfConflict(int conflict) {
    if (conflict < 0) {
      trace(state.conflictLiteral);
    }
    traceReason(conflict);
    return collectDecisions();
  }

  /** Returns the decisions that give a literal its value. */
  IntList decisionsOfLiteral(int literal) {
    trace(literal);
    return collectDecisions();
  }

  /** Walks the reasons, not the trail, which may be thousands of times longer. */
  private IntList collectDecisions() {
    decisions.clear();
    for (int i = 0; i < marked.size(); i++) {
      int variable = marked.get(i);
      int reason = state.reasons[variable];
      if (reason == NONE) {
        decisions.add(state.decision(state.levels[variable]));
      } else {
        traceReason(reason);
      }
    }
    clearMarks();
    return decisions;
  }

  private void traceReason(int reason) {
    if (reason >= 0) {
      int[] data = state.arena.data;
      for (int k = reason + HEADER, stop = k + data[reason + SIZE]; k < stop; k++) {
        trace(data[k]);
      }
    } else if (reason != NONE) {
      trace(~reason);
    }
  }

  private void trace(int literal) {
    int variable = literal >> 1;
    if (!marks[variable] && state.levels[variable] > 0) {
      marks[variable] = true;
      marked.add(variable);
    }
  }

  private void clearMarks() {
    while (!marked.isEmpty()) {
      marks[marked.pop()] = false;
    }
  }
}
