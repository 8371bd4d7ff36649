package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.sat.Solver.Result;

/**
 * SAT sweeping on clauses (Biere, Fazekas, Fleury and Froleyks, 2024): asks the {@link
 * Neighbourhood} of each variable whether it fixes the variable or makes it equal to another. An
 * equal variable is replaced at once, which brings the gates that read the two closer together.
 */
final class Sweeper {
  private static final int CENTRE = 2;
  private static final int NOT_CENTRE = 3;
  private static final int MAX_SIZE = 256;
  private static final int MAX_REVISITED = 30;
  private static final int WORK_PER_TICK = 2;

  /** In a miter each equality opens the way to the next, so each earns more work. */
  private static final int WORK_PER_EQUALITY = 30_000;

  /** The literals that agree with the centre in all models so far. */
  private final IntList candidates = new IntList();

  private final IntList equal = new IntList();

  /** The neighbours of merged variables, which go before the cursor. */
  private final IntList again = new IntList();

  private int size = Threshold.SAT_SWEEP_VARIABLES.get();
  private int cursor;

  /** Goes on where it last stopped. After the last variable, the neighbourhoods grow. */
  void run(IndexedClauses clauses, Equivalences equivalences, boolean[] frozen, long effort) {
    long limit = clauses.work + effort;
    Neighbourhood near = new Neighbourhood(clauses, size);
    boolean[] waiting = new boolean[clauses.variables + 1];
    int done = 0;
    again.clear();
    clauses.propagate();
    while ((done < again.size() || cursor < clauses.variables)
        && clauses.work < limit
        && !clauses.isOver()) {
      int variable = done < again.size() ? again.get(done++) : ++cursor;
      waiting[variable] = false;
      if (clauses.counts[2 * variable] > 0
          && clauses.counts[2 * variable + 1] > 0
          && !frozen[variable]) {
        long before = near.state.ticks;
        near.centreOn(variable);
        examine(clauses, near);
        clauses.work += WORK_PER_TICK * (near.state.ticks - before);
        if (!equal.isEmpty()) {
          limit += WORK_PER_EQUALITY;
          while (!equal.isEmpty()) {
            equivalences.substitute(2 * variable, equal.pop());
          }
          revisitNeighbours(clauses, equivalences.representative(2 * variable), waiting);
        }
        clauses.propagate();
      }
    }
    if (cursor == clauses.variables) {
      cursor = 0;
      size = Math.min(MAX_SIZE, 2 * size);
    }
  }

  private void revisitNeighbours(IndexedClauses clauses, int literal, boolean[] waiting) {
    int[] row = clauses.liveRow(literal);
    for (int i = 1; i < row[0] && clauses.counts[literal] <= MAX_REVISITED; i += 2) {
      for (int k = 0; k < clauses.size(row[i]); k++) {
        int variable = clauses.literal(row[i], k) >> 1;
        if (!waiting[variable] && variable < cursor && variable != literal >> 1) {
          waiting[variable] = true;
          again.add(variable);
        }
      }
    }
  }

  private void examine(IndexedClauses clauses, Neighbourhood near) {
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
      if (ask(near, CENTRE, other ^ 1) == Result.UNSATISFIABLE
          && ask(near, NOT_CENTRE, other) == Result.UNSATISFIABLE) {
        clauses.derive(IntList.of(near.global(NOT_CENTRE), near.global(other)));
        clauses.derive(IntList.of(near.global(CENTRE), near.global(other ^ 1)));
        equal.add(near.global(other));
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
