package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.Propagator.NONE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.logic.Budget;

/**
 * Vivification (Piette, Hamadi and Saïs, 2008; Luo and others, 2017): makes the literals of a
 * clause false in turn, and keeps only those that propagation needs for a conflict. Frequent
 * literals go first, and clauses that begin alike share their decisions.
 */
final class Vivifier {
  private final Propagator state;
  private final ClauseArena arena;
  private final ConflictAnalysis analysis;
  private final Sharing sharing;
  private final Ranking ranking = new Ranking();
  private final IntList literals = new IntList();
  private int[] counts = {};

  Vivifier(Propagator state, ConflictAnalysis analysis, Sharing sharing) {
    this.state = state;
    this.analysis = analysis;
    this.sharing = sharing;
    arena = state.arena;
  }

  /**
   * Tries the clauses within a range of glue, where 0 means given. Needs a propagated level 0.
   *
   * @param limit the ticks at which to stop
   */
  void run(int minGlue, int maxGlue, long limit, Budget budget) {
    if (state.contradictory || state.ticks >= limit) {
      return;
    }
    IntList candidates = candidates(minGlue, maxGlue);
    if (candidates.isEmpty()) {
      for (int clause = 0; clause < arena.end; clause = arena.next(clause)) {
        if (arena.glue(clause) >= minGlue && arena.glue(clause) <= maxGlue) {
          arena.setVivified(clause, false);
        }
      }
      return;
    }
    Ranking schedule = schedule(candidates);
    for (int i = schedule.size() - 1; i >= 0 && state.ticks < limit && !state.contradictory; i--) {
      if (i % 16 == 0 && budget.isSpent()) {
        break;
      }
      vivify(schedule.get(i));
    }
    state.undo(0);
  }

  private IntList candidates(int minGlue, int maxGlue) {
    IntList candidates = new IntList();
    counts = new int[state.values.length];
    for (int clause = 0; clause < arena.end; clause = arena.next(clause)) {
      int glue = arena.glue(clause);
      if (glue >= minGlue && glue <= maxGlue && !arena.isDeleted(clause)) {
        for (int k = clause + HEADER, stop = arena.next(clause); k < stop; k++) {
          counts[arena.data[k]]++;
        }
        if (!arena.isVivified(clause)) {
          candidates.add(clause);
        }
      }
    }
    return candidates;
  }

  /** Turns the counts into ranks, and orders the clauses by their two most frequent literals. */
  private Ranking schedule(IntList candidates) {
    Ranking schedule = new Ranking();
    for (int literal = 2; literal < counts.length; literal++) {
      if (counts[literal] > 0) {
        schedule.add(counts[literal], literal);
      }
    }
    schedule.sort();
    int ranks = schedule.size();
    for (int i = 0; i < ranks; i++) {
      counts[schedule.get(i)] = i;
    }
    schedule.clear();
    for (int i = 0; i < candidates.size(); i++) {
      int clause = candidates.get(i);
      int first = 0;
      int second = 0;
      for (int k = clause + HEADER, stop = arena.next(clause); k < stop; k++) {
        second = Math.max(second, Math.min(first, counts[arena.data[k]]));
        first = Math.max(first, counts[arena.data[k]]);
      }
      // Where the ranks are too many for one key, rare literals share the lowest.
      int shift = Math.max(0, ranks - (1 << 15));
      schedule.add(Math.max(0, first - shift) << 15 | Math.max(0, second - shift), clause);
    }
    schedule.sort();
    return schedule;
  }

  private void vivify(int clause) {
    arena.setVivified(clause, true);
    ranking.clear();
    for (int k = clause + HEADER, stop = arena.next(clause); k < stop; k++) {
      int literal = arena.data[k];
      if (state.values[literal] == 0 || state.levels[literal >> 1] > 0) {
        ranking.add(counts[literal], literal);
      } else if (state.values[literal] == TRUE) {
        return;
      }
    }

    ranking.sort();
    state.ticks += 1 + ranking.size() / 4;
    int level = 0;
    for (int i = ranking.size() - 1; i >= 0; i--) {
      int literal = ranking.get(i);
      if (level < state.level() && state.decision(level + 1) == (literal ^ 1)) {
        level++;
        continue;
      }
      if (state.values[literal] == 0 || state.levels[literal >> 1] > level) {
        state.undo(level);
        state.decide(literal ^ 1);
        level++;
        int conflict = state.propagate();
        if (conflict != NONE) {
          negate(analysis.decisionsOfConflict(conflict));
          state.undo(level - 1);
          conclude(clause, false);
          return;
        }
      } else if (state.values[literal] == TRUE) {
        negate(analysis.decisionsOfLiteral(literal));
        literals.add(literal);
        conclude(clause, state.reasons[literal >> 1] != clause);
        return;
      }
    }
  }

  private void negate(IntList decisions) {
    literals.clear();
    for (int i = 0; i < decisions.size(); i++) {
      literals.add(decisions.get(i) ^ 1);
    }
  }

  private void conclude(int clause, boolean implied) {
    int glue = arena.glue(clause);
    if (literals.size() < ranking.size()) {
      arena.delete(clause);

      replace(Math.min(glue, Math.max(1, literals.size() - 1)));
    } else if (implied && glue > ClauseArena.TIER_ONE) {

      arena.delete(clause);
    }
  }

  private void replace(int glue) {
    state.proof.add(literals);
    sharing.offer(literals, glue == 0 ? literals.size() : glue);
    if (literals.size() == 1) {
      state.undo(0);
      state.addAtRoot(literals, glue);
      state.settle();
      return;
    }
    moveLatestTo(0);
    moveLatestTo(1);
    state.undo(state.levels[literals.get(1) >> 1] - 1);
    int clause = state.attach(literals, glue);
    if (clause >= 0) {
      arena.setVivified(clause, true);
    }
  }

  private void moveLatestTo(int place) {
    for (int i = place + 1; i < literals.size(); i++) {
      int held = literals.get(place);
      if (state.levels[literals.get(i) >> 1] > state.levels[held >> 1]) {
        literals.set(place, literals.get(i));
        literals.set(i, held);
      }
    }
  }
}
