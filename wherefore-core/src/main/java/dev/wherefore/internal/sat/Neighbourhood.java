package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.NONE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.sat.Solver.Result;
import java.util.Arrays;

/**
 * The clauses nearest to a variable, in a small solver that is quick to refill. The centre is its
 * variable 1. A step through a variable counts as far as that has clauses, which keeps to the gates
 * close by and away from signals that go everywhere.
 */
final class Neighbourhood {
  private static final int VISITS_PER_VARIABLE = 16;
  private static final int MAX_CLAUSE_SIZE = 16;

  final Propagator state = new Propagator();
  private final ConflictAnalysis analysis = new ConflictAnalysis(state);
  private final IndexedClauses clauses;
  private final int maxVariables;
  private final int[] localOf;
  private final ActivityHeap nearest = new ActivityHeap();
  private final boolean[] expanded;
  private final IntList globalOf = IntList.of(0);
  private final IntList literals = new IntList();

  Neighbourhood(IndexedClauses clauses, int maxVariables) {
    this.clauses = clauses;
    this.maxVariables = maxVariables;
    localOf = new int[clauses.variables + 1];
    state.grow(maxVariables + MAX_CLAUSE_SIZE + 1);
    analysis.grow(state.levels.length);
    nearest.grow(state.levels.length);
    expanded = new boolean[state.levels.length];
    state.order.use(true, 1);
  }

  int global(int literal) {
    return 2 * globalOf.get(literal >> 1) + (literal & 1);
  }

  private int local(int literal, double closeness) {
    if (localOf[literal >> 1] == 0) {
      localOf[literal >> 1] = globalOf.size();
      nearest.put(
          globalOf.size(), closeness - clauses.counts[literal] - clauses.counts[literal ^ 1]);
      globalOf.add(literal >> 1);
    }
    return 2 * localOf[literal >> 1] + (literal & 1);
  }

  /** Takes the clauses around a variable. They must have no assigned literal. */
  void centreOn(int centre) {
    state.clear();
    while (globalOf.size() > 1) {
      localOf[globalOf.pop()] = 0;
    }
    Arrays.fill(expanded, false);
    nearest.clear();
    local(2 * centre, 0);
    long limit = state.ticks + (long) VISITS_PER_VARIABLE * maxVariables;
    while (!nearest.isEmpty() && !isFull() && state.ticks < limit) {
      int variable = nearest.pop();
      take(2 * variable, limit);
      take(2 * variable + 1, limit);
      expanded[variable] = true;
    }
    state.variables = globalOf.size() - 1;
    for (int variable = state.variables; variable > 0; variable--) {
      state.order.add(variable);
    }
  }

  private boolean isFull() {
    return globalOf.size() > maxVariables;
  }

  private void take(int literal, long limit) {
    int[] row = clauses.liveRow(global(literal));
    for (int i = 1; i < row[0] && !isFull() && state.ticks < limit; i += 2) {
      int size = clauses.size(row[i]);
      boolean taken = size > MAX_CLAUSE_SIZE;
      literals.clear();
      for (int k = 0; k < size && !taken; k++) {
        literals.add(local(clauses.literal(row[i], k), nearest.activity(literal >> 1)));
        taken = expanded[literals.last() >> 1];
      }
      state.ticks++;
      if (!taken) {
        state.attach(literals, 0);
      }
    }
  }

  /** Solves under two assumptions from level 0, and leaves a model on the trail. */
  Result solve(int first, int second) {
    int conflicts = 0;
    while (conflicts < Threshold.SAT_SWEEP_CONFLICTS.get()) {
      int conflict = state.contradictory ? NONE : state.propagate();
      if (conflict != NONE && state.level() > 0) {
        learn(conflict);
        conflicts++;
        continue;
      }
      state.contradictory |= conflict != NONE;
      if (state.contradictory || state.values[first] == FALSE || state.values[second] == FALSE) {
        return Result.UNSATISFIABLE;
      }
      if (state.values[first] == 0 || state.values[second] == 0) {
        state.decide(state.values[first] == 0 ? first : second);
        continue;
      }
      // Variables of earlier neighbourhoods are behind all of this one's in the queue.
      int variable = state.order.next(state.values);
      if (variable == 0 || variable > state.variables) {
        return Result.SATISFIABLE;
      }
      state.decide(2 * variable + state.savedSigns[variable]);
    }
    return Result.UNKNOWN;
  }

  private void learn(int conflict) {
    analysis.learn(conflict, 0, false);
    state.backtrack(analysis.jumpLevel);
    IntList learned = analysis.learned;
    state.assign(learned.get(0), learned.size() == 1 ? NONE : state.attach(learned, 1));
    literals.clear();
    for (int i = 0; i < learned.size(); i++) {
      literals.add(global(learned.get(i)));
    }
    clauses.proof.add(literals);
  }
}
