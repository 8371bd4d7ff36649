package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.NONE;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.sat.Solver.Result;
import dev.wherefore.logic.Budget;
import java.util.function.IntPredicate;

/** The loop of decisions, propagation and learning under assumptions. */
final class Search {
  final Sharing sharing;
  final Modes modes;
  final Inprocessing inprocessing;

  /** The literals to decide first. */
  final IntList wishes = new IntList();

  /** The failed assumptions of the last call, in DIMACS form. */
  int[] core = {};

  long conflicts;

  private final Propagator state;
  private final ConflictAnalysis analysis;
  private final ModelRepair repair;
  private final Phases phases;
  private final int repairConflicts = Threshold.SAT_REPAIR_CONFLICTS.get();
  private final IntList scratch = new IntList();

  /** For each assumption level, how far the assumptions had been read when it was opened. */
  private final IntList assumptionCursors = new IntList();

  /** The ticks from the first conflict of each call on, without those of inprocessing. */
  private long searchTicks;

  private long ticksCounted;

  Search(Propagator state, ConflictAnalysis analysis, ModelRepair repair, int interval) {
    this.state = state;
    this.analysis = analysis;
    this.repair = repair;
    sharing = new Sharing(state);
    modes = new Modes(state, interval);
    phases = new Phases(state, interval);
    inprocessing = new Inprocessing(state, analysis, repair, sharing, interval);
  }

  /** Keeps every leading level whose decision the new call assumes too. */
  void begin(IntPredicate isAssumed) {
    core = new int[0];
    modes.beginCall();
    inprocessing.beginCall();
    assumptionCursors.clear();
    int kept = 0;
    while (kept < state.level() && isAssumed.test(state.decision(kept + 1))) {
      assumptionCursors.add(0);
      kept++;
    }
    state.backtrack(kept);
    repair.rewind();
  }

  /** Goes on from the levels that {@link #begin} has kept. */
  Result run(int[] assumptions, long maxConflicts, Budget budget) {
    inprocessing.expect(assumptions.length);
    long spent = 0;
    long lastUnit = 0;
    int cursor = 0;
    boolean afterConflict = false;
    while (!state.contradictory) {
      int conflict = state.propagate();
      if (conflict != NONE) {
        if (state.level() <= assumptionCursors.size()) {
          return refute(conflict);
        }
        searchTicks += spent++ == 0 ? 0 : state.ticks - ticksCounted;
        ticksCounted = state.ticks;
        learn(conflict, budget);
        // A unit undoes all decisions, and mending gets back to the next conflict soonest.
        lastUnit = state.level() == 0 && modes.isBrief() ? spent : lastUnit;
        cursor = cursorAfterBacktrack(cursor);
        afterConflict = true;
        continue;
      }
      if (afterConflict) {
        if (spent > maxConflicts) {
          return Result.UNKNOWN;
        }
        afterConflict = false;
        maintain(assumptions, spent, budget);
        cursor = cursorAfterBacktrack(cursor);
        continue;
      }
      while (cursor < assumptions.length && state.values[Clauses.index(assumptions[cursor])] > 0) {
        cursor++;
      }
      int decision;
      if (cursor < assumptions.length) {
        decision = Clauses.index(assumptions[cursor]);
        if (state.values[decision] == FALSE) {
          scratch.clear();
          scratch.add(decision);
          return refuteWith(analysis.decisionsOfLiteral(decision));
        }
        assumptionCursors.add(cursor);
      } else {
        decision = nextDecision(spent - lastUnit);
        if (decision == 0) {
          return Result.SATISFIABLE;
        }
      }
      state.decide(decision);
    }
    return Result.UNSATISFIABLE;
  }

  /** Returns how many levels of the trail were opened by assumptions. */
  int assumptionLevels() {
    return Math.min(state.level(), assumptionCursors.size());
  }

  /** Does what is due after a conflict. */
  private void maintain(int[] assumptions, long spent, Budget budget) {
    if (inprocessing.isDue(conflicts)) {
      state.backtrack(0);
      inprocessing.run(conflicts, searchTicks, budget);
      ticksCounted = state.ticks;
      Stopped.check(budget);
    } else if (mayChangeMode(assumptions.length, spent) && modes.isSwitchDue(searchTicks)) {
      state.backtrack(0);
      modes.switchMode(searchTicks);
      phases.reset();
    } else if (modes.isStable() && phases.isRephasingDue()) {
      state.backtrack(0);
      phases.rephase(assumptions, searchTicks, budget);
    } else if (sharing.isDue(conflicts)) {
      state.backtrack(0);
      if (sharing.exchange()) {
        // Not before, since a helper may never get a thread.
        modes.keepTo(Modes.Mode.FOCUSED);
      }
    } else if (modes.restarts()) {
      state.backtrack(restartLevel());
    }
  }

  /** Under many assumptions, the other modes took several times as long on selectors. */
  private boolean mayChangeMode(int assumptions, long spent) {
    return assumptions <= Threshold.SAT_MANY_ASSUMPTIONS.get()
        || (spent >= Threshold.SAT_LONG_CALL.get() && assumptions < state.variables / 10);
  }

  /** Keeps the decisions that would be made again (van der Tak, Ramos and Heule, 2011). */
  private int restartLevel() {
    int level = assumptionCursors.size();
    if (!modes.isBrief()) {
      double next = state.order.score(state.order.next(state.values));
      while (level < state.level() && state.order.score(state.decision(level + 1) >> 1) > next) {
        level++;
      }
    }
    return level;
  }

  private int nextDecision(long spent) {
    while (!wishes.isEmpty()) {
      int wish = wishes.pop();
      if (state.values[wish] == 0) {
        return wish;
      }
    }
    if (spent < repairConflicts && modes.isBrief()) {
      return repair.next();
    }
    int variable = state.order.next(state.values);
    if (variable == 0) {
      return 0;
    }
    return modes.isStable()
        ? phases.targetLiteral(variable)
        : 2 * variable + state.savedSigns[variable];
  }

  private int cursorAfterBacktrack(int cursor) {
    repair.rewind();
    if (state.level() >= assumptionCursors.size()) {
      return cursor;
    }
    int reopened = assumptionCursors.get(state.level());
    assumptionCursors.truncate(state.level());
    return reopened;
  }

  /** A conflict among assumptions is a core as it stands, so the levels before it can stay. */
  private Result refute(int conflict) {
    if (state.level() == 0) {
      state.contradictory = true;
      return Result.UNSATISFIABLE;
    }
    scratch.clear();
    IntList decisions = analysis.decisionsOfConflict(conflict);
    state.backtrack(state.level() - 1);
    return refuteWith(decisions);
  }

  private Result refuteWith(IntList decisions) {
    core = new int[scratch.size() + decisions.size()];
    for (int i = 0; i < core.length; i++) {
      core[i] =
          Clauses.literal(i < scratch.size() ? scratch.get(i) : decisions.get(i - scratch.size()));
    }
    return Result.UNSATISFIABLE;
  }

  private void learn(int conflict, Budget budget) {
    conflicts++;
    if (modes.isStable()) {
      phases.conflict();
    }
    analysis.learn(conflict, assumptionCursors.size(), modes.isStable());
    state.backtrack(analysis.jumpLevel);
    IntList learned = analysis.learned;
    state.proof.add(learned);
    sharing.offer(learned, analysis.glue);
    int reason = learned.size() == 1 ? NONE : state.attach(learned, analysis.glue);
    state.assign(learned.get(0), reason);
    modes.conflict(analysis.glue);
    if (conflicts % 32 == 0) {
      Stopped.check(budget);
    }
  }
}
