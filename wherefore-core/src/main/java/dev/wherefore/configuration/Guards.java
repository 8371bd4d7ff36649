package dev.wherefore.configuration;

import dev.wherefore.internal.logic.ClauseSink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables that switch choices and added constraints on in one solver. */
final class Guards {
  /** So many constraints that are out of use may stay in a solver. */
  private static final int MAX_IDLE = 200;

  private final ClauseSink solver;
  private final Map<Addition, Integer> ofAdditions = new HashMap<>();
  private final Map<Integer, Integer> ofLiterals = new HashMap<>();

  Guards(ClauseSink solver) {
    this.solver = solver;
  }

  /** Tells whether the solver should give way to a new one, so that memory stays level. */
  boolean isCluttered(Snapshot state) {
    return ofAdditions.size() > state.additions.size() + MAX_IDLE;
  }

  int[] ofAdditions(Snapshot state) {
    int[] guards = new int[state.additions.size()];
    for (int i = 0; i < guards.length; i++) {
      guards[i] =
          ofAdditions.computeIfAbsent(
              state.additions.get(i), addition -> guard(addition.clauses(solver::newVariable)));
    }
    return guards;
  }

  int ofLiteral(int literal) {
    return ofLiterals.computeIfAbsent(literal, unused -> guard(List.of(new int[] {literal})));
  }

  private int guard(List<int[]> clauses) {
    int guard = solver.newVariable();
    solver.addGuarded(guard, clauses);
    return guard;
  }
}
