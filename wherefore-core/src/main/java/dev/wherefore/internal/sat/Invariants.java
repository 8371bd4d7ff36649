package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.HEADER;
import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.NONE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.sat.Solver.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What holds of a {@link Solver} after each call. It exists only where assertions are on. */
final class Invariants {
  /** Each call pays for checking so many words, so a large formula is checked now and then. */
  private static final int WORDS_PER_CALL = 400;

  private final Propagator state;
  private final List<int[]> given = new ArrayList<>();
  private long credit;

  Invariants(Propagator state) {
    this.state = state;
  }

  void add(int[] clause) {
    given.add(clause.clone());
  }

  void addAllOf(Invariants other) {
    given.addAll(other.given);
  }

  void check(Result result, int[] assumptions, int[] core, Model model) {
    credit = Math.min(0, credit + WORDS_PER_CALL);
    if (credit < 0) {
      return;
    }
    credit -= state.arena.end + 4L * (state.variables + given.size());
    if (result == Result.SATISFIABLE) {
      assert model.satisfiesAll(given) : "the model violates a clause";
      assert !IntArrays.any(assumptions, literal -> !model.isTrue(literal))
          : "the model violates an assumption";
    } else if (result == Result.UNSATISFIABLE) {
      int[] assumed = IntArrays.sorted(assumptions);
      assert !IntArrays.any(core, literal -> !IntArrays.contains(assumed, literal))
          : "the core " + Arrays.toString(core) + " is not among the assumptions";
    }
    if (!state.contradictory) {
      checkTrail();
      checkWatches();
      if (result != Result.UNSATISFIABLE) {
        checkPropagation();
      }
    }
  }

  private void checkTrail() {
    boolean[] earlier = new boolean[state.values.length];
    int level = 0;
    for (int i = 0; i < state.trailSize; i++) {
      int literal = state.trail[i];
      boolean decided = level < state.level() && state.levelStarts.get(level) == i;
      level += decided ? 1 : 0;
      assert state.values[literal] == TRUE && state.values[literal ^ 1] == FALSE
          : "a literal of the trail is not true";
      assert !earlier[literal] : "a literal is twice on the trail";
      assert state.levels[literal >> 1] == level : "a literal has the wrong level";
      int reason = state.reasons[literal >> 1];
      // Reasons on level 0 are never read, and so are not kept up.
      assert level == 0 || (decided ? reason == NONE : implies(reason, literal, earlier))
          : "a reason does not imply its literal";
      earlier[literal] = true;
    }
    for (int literal = 2; literal < 2 * state.variables + 2; literal++) {
      assert (state.values[literal] == TRUE) == earlier[literal] : "a value is not on the trail";
    }
  }

  private boolean implies(int reason, int literal, boolean[] earlier) {
    if (reason < 0) {
      return earlier[~reason ^ 1];
    }
    IntList clause = new IntList();
    state.arena.copy(reason, clause);
    int[] notFalse = IntArrays.filter(clause.toArray(), other -> !earlier[other ^ 1]);
    return notFalse.length == 1 && notFalse[0] == literal;
  }

  private void checkWatches() {
    ClauseArena arena = state.arena;
    int[] watchers = new int[arena.end];
    for (int literal = 2; literal < 2 * state.variables + 2; literal++) {
      int[] row = state.watches.row(literal);
      for (int i = 1; i < row[0]; i += 2) {
        int clause = row[i + 1];
        assert arena.data[clause + HEADER] == literal || arena.data[clause + HEADER + 1] == literal
            : "a clause is watched by neither of its first two literals";
        watchers[clause]++;
      }
    }
    for (int clause = 0; clause < arena.end; clause = arena.next(clause)) {
      assert watchers[clause] == (arena.size(clause) > 3 ? 2 : 0) : "a watch is lost or doubled";
    }
  }

  private void checkPropagation() {
    ClauseArena arena = state.arena;
    for (int clause = 0; clause < arena.end; clause = arena.next(clause)) {
      int room = 0;
      for (int k = clause + HEADER; k < arena.next(clause) && room < 2; k++) {
        // A true literal counts as two open ones.
        room += 1 + state.values[arena.data[k]];
      }
      assert room >= 2 : "propagation missed a clause";
    }
  }
}
