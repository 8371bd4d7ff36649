package dev.wherefore.internal.sat;

import dev.wherefore.logic.Budget;

/** Looks for a model without learning: all variables alike where they can be, in their order. */
final class LuckyPhases {
  private LuckyPhases() {}

  /** Needs a propagated level 0. Leaves a model on the trail, or else the trail as it was. */
  static boolean find(Propagator state, Budget budget) {
    for (int way = 0; way < 4; way++) {
      if (assignAll(state, way % 2, way < 2, budget)) {
        return true;
      }
      state.undo(0);
    }
    return false;
  }

  private static boolean assignAll(Propagator state, int sign, boolean rising, Budget budget) {
    long limit = state.ticks + 2L * (state.arena.end + state.values.length);
    for (int i = 1; i <= state.variables; i++) {
      int variable = rising ? i : state.variables + 1 - i;
      int literal = 2 * variable + sign;
      if (state.ticks > limit
          || (i % 1024 == 0 && budget.isSpent())
          || (state.isOpen(variable) && !holds(state, literal) && !holds(state, literal ^ 1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Propagator state, int literal) {
    state.decide(literal);
    if (state.propagate() == Propagator.NONE) {
      return true;
    }
    state.undo(state.level() - 1);
    return false;
  }
}
