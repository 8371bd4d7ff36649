package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.NONE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.logic.Budget;

/**
 * Failed-literal probing with lifting (Le Berre, 2001): tries both values of a variable, and keeps
 * what follows from both as units, and what follows with opposite signs as equivalences.
 */
final class Prober {
  private final Propagator state;
  private final ConflictAnalysis analysis;
  private final IntList implied = new IntList();
  private final IntList clause = new IntList();
  private int cursor;

  Prober(Propagator state, ConflictAnalysis analysis) {
    this.state = state;
    this.analysis = analysis;
  }

  /** Goes on where it last stopped, until the ticks reach a limit. Needs a propagated level 0. */
  void run(long limit, Budget budget) {
    int[] impliedBy = new int[state.values.length];
    boolean[] merged = new boolean[state.variables + 1];
    for (int i = 0; i < state.variables && state.ticks < limit && !state.contradictory; i++) {
      cursor = cursor % state.variables + 1;
      if (i % 16 == 0 && budget.isSpent()) {
        return;
      }
      if (state.isOpen(cursor) && !merged[cursor] && holds(2 * cursor)) {
        for (int k = 0; k < implied.size(); k++) {
          impliedBy[implied.get(k)] = cursor;
        }
        if (holds(2 * cursor + 1)) {
          lift(impliedBy, merged);
        }
      }
    }
  }

  /** Collects what a literal implies, or learns a unit from its failure. */
  private boolean holds(int literal) {
    int start = state.trailSize + 1;
    state.decide(literal);
    int conflict = state.propagate();
    if (conflict != NONE) {
      int failed = analysis.firstUip(conflict);
      state.undo(0);
      learn(failed ^ 1, failed ^ 1);

      return false;
    }
    implied.clear();
    for (int i = start; i < state.trailSize; i++) {
      implied.add(state.trail[i]);
    }
    state.undo(0);
    return true;
  }

  private void lift(int[] impliedBy, boolean[] merged) {
    int positive = 2 * cursor;
    for (int i = 0; i < implied.size() && !state.contradictory; i++) {
      int literal = implied.get(i);
      if (state.values[literal] != 0) {
        continue;
      }
      if (impliedBy[literal] == cursor) {
        state.proof.add(positive, literal);
        learn(literal, literal);

      } else if (impliedBy[literal ^ 1] == cursor && !state.reconstruction.frozen[literal >> 1]) {
        merged[literal >> 1] = true;
        learn(positive, literal);
        learn(positive ^ 1, literal ^ 1);
      }
    }
  }

  private void learn(int first, int second) {
    clause.clear();
    clause.add(first);
    if (second != first) {
      clause.add(second);
    }
    state.proof.add(clause);
    state.addAtRoot(clause, 1);
    state.settle();
  }
}
