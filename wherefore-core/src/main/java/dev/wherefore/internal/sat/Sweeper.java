package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.sat.Solver.Result;

/**
 * SAT sweeping on clauses (Biere, Fazekas, Fleury and Froleyks, 2024): asks the {@link
 * Neighbourhood} of each variable whether it fixes the variable or makes it equal to another. Each
 * equality is added as two binary clauses, for {@link Equivalences} to use.
 */
final class Sweeper {
  private static final int CENTRE = 2;
  private static final int NOT_CENTRE = 3;
  private static final int FIRST_SIZE = 32;
  private static final int MAX_SIZE = 256;
  private static final int WORK_PER_TICK = 2;

  /** The literals that agree with the centre in all models so far. */
  private final IntList candidates = new IntList();

  private int size = FIRST_SIZE;
  private int cursor;

  /** Goes on where it last stopped. After the last variable, the neighbourhoods grow. */
  void run(IndexedClauses clauses, boolean[] frozen, long limit) {
    Neighbourhood near = new Neighbourhood(clauses, size);
    boolean[] merged = new boolean[clauses.variables + 1];
    clauses.propagate();
    while (cursor < clauses.variables && clauses.work < limit && !clauses.isOver()) {
      int variable = ++cursor;
      if (clauses.counts[2 * variable] > 0
          && clauses.counts[2 * variable + 1] > 0
          && !merged[variable]
          && !frozen[variable]) {
        long before = near.state.ticks;
        near.centreOn(variable);
        examine(clauses, near, merged);
        clauses.work += WORK_PER_TICK * (near.state.ticks - before);
        clauses.propagate();
      }
    }
    if (cursor == clauses.variables) {
      cursor = 0;
      size = Math.min(MAX_SIZE, 2 * size);
    }
  }

  private void examine(IndexedClauses clauses, Neighbourhood near, boolean[] merged) {
    Propagator state = near.state;
    candidates.clear();
    if (ask(near, CENTRE, CENTRE) == Result.SATISFIABLE) {
      for (int variable = 2; variable <= state.variables; variable++) {
        candidates.add(state.values[2 * variable] == TRUE ? 2 * variable : 2 * variable + 1);
      }
      ask(near, NOT_CENTRE, NOT_CENTRE);
    }
    while (!candidates.isEmpty() && !isFixed(state)) {
      int other = candidates.pop();
      if (!merged[near.global(other) >> 1]
          && ask(near, CENTRE, other ^ 1) == Result.UNSATISFIABLE
          && ask(near, NOT_CENTRE, other) == Result.UNSATISFIABLE) {
        clauses.derive(IntList.of(near.global(NOT_CENTRE), near.global(other)));
        clauses.derive(IntList.of(near.global(CENTRE), near.global(other ^ 1)));
        merged[near.global(other) >> 1] = true;
      }
    }
    state.backtrack(0);
    if (state.contradictory) {
      clauses.derive(new IntList());
    }
    for (int i = 0; i < state.trailSize; i++) {
      clauses.derive(IntList.of(near.global(state.trail[i])));
    }
  }

  private static boolean isFixed(Propagator state) {
    return state.contradictory || (state.values[CENTRE] != 0 && state.levels[CENTRE >> 1] == 0);
  }

  /** Looks for a model that sets as many candidates as it can against the centre. */
  private Result ask(Neighbourhood near, int centre, int other) {
    Propagator state = near.state;
    int sign = centre & 1;
    state.backtrack(0);
    for (int i = 0; i < candidates.size(); i++) {
      state.savedSigns[candidates.get(i) >> 1] = (byte) (~(candidates.get(i) ^ sign) & 1);
    }
    Result result = near.solve(centre, other);
    if (result == Result.UNKNOWN) {
      candidates.clear();
    }
    for (int i = candidates.size() - 1; i >= 0 && result == Result.SATISFIABLE; i--) {
      if (state.values[candidates.get(i) ^ sign] != TRUE) {
        candidates.swapRemove(i);
      }
    }
    return result;
  }
}
