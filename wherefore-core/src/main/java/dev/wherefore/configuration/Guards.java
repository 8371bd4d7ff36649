package dev.wherefore.configuration;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Threshold;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables that switch choices and added constraints on in one solver. */
final class Guards {

  private final ClauseSink solver;
  private final Map<Addition, Integer> ofAdditions = new HashMap<>();
  private final Map<Map.Entry<String, Boolean>, Integer> ofChoices = new HashMap<>();

  /** Those of added constraints and of wide variables, whose number has no useful bound. */
  private int unbounded;

  Guards(ClauseSink solver) {
    this.solver = solver;
  }

  /** Tells whether the solver should give way to a new one, so that memory stays level. */
  boolean isCluttered(Snapshot state) {
    return unbounded > state.additions.size() + state.choices.size() + Threshold.SESSION_IDLE.get();
  }

  int[] ofAdditions(Snapshot state) {
    int[] guards = new int[state.additions.size()];
    for (int i = 0; i < guards.length; i++) {
      guards[i] =
          ofAdditions.computeIfAbsent(
              state.additions.get(i),
              addition -> guard(addition.clauses(solver::newVariable), true));
    }
    return guards;
  }

  int of(Choice choice) {
    return ofChoices.computeIfAbsent(
        Map.entry(choice.name(), choice.value()),
        unused -> guard(choice.clauses(), choice.fact.cube.length > 1));
  }

  /** Returns assumptions that make a choice. Only a clause of several literals needs a guard. */
  int[] literals(Choice choice) {
    int[] cube = choice.fact.cube;
    return choice.value() ? cube : new int[] {cube.length == 1 ? -cube[0] : of(choice)};
  }

  private int guard(List<int[]> clauses, boolean counts) {
    unbounded += counts ? 1 : 0;
    int guard = solver.newVariable();
    solver.addGuarded(guard, clauses);
    return guard;
  }
}
