package dev.wherefore.internal.oracle;

import static dev.wherefore.internal.oracle.Propagator.FALSE;
import static dev.wherefore.internal.oracle.Propagator.NONE;
import static dev.wherefore.internal.oracle.Propagator.TRUE;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Statistics;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Conflict-driven clause learning for very many short calls under thousands of assumptions.
 *
 * <p>The trail outlives a call: the next one keeps every leading level whose decision it assumes
 * too, in whatever order. A call first tries to mend the last model ({@link ModelRepair}), and
 * turns to activity-driven search only when that runs into many conflicts.
 */
public final class CdclOracle implements SatOracle {
  private static final int REPAIR_CONFLICTS = 10;
  private static final int MIN_RESTART_GAP = 30;
  private static final int FIRST_REDUCTION = 1000;
  private static final int REDUCTION_GROWTH = 100;

  private final Propagator state = new Propagator();
  private final ConflictAnalysis analysis = new ConflictAnalysis(state);
  private final ModelRepair repair = new ModelRepair(state);
  private Budget budget;
  private final AtomicLong callCounter;
  private final AtomicLong conflictCounter;
  private final boolean followsModels;

  private final IntList scratch = new IntList();
  private final IntList wishes = new IntList();

  /** For each assumption level, how far the assumptions had been read when it was opened. */
  private final IntList assumptionCursors = new IntList();

  private int[] literalStamps = new int[0];
  private int stamp;
  private int variables;
  private boolean contradictory;
  private int[] core = {};

  private long conflicts;
  private long nextReduction = FIRST_REDUCTION;
  private int reductionGap = FIRST_REDUCTION;
  private int lastReduction;
  private double recentGlue;
  private double usualGlue;

  /** Creates an oracle whose models stay close to the one before. */
  public CdclOracle(int variables, Budget budget, Statistics statistics) {
    this(variables, budget, statistics, true);
  }

  private CdclOracle(int variables, Budget budget, Statistics statistics, boolean followsModels) {
    this.budget = budget;
    this.followsModels = followsModels;
    callCounter = statistics.counter("SAT calls");
    conflictCounter = statistics.counter("SAT conflicts");
    reserve(variables);
  }

  /** Creates an oracle whose models tend to have few true variables. */
  public static CdclOracle sparse(int variables, Budget budget, Statistics statistics) {
    return new CdclOracle(variables, budget, statistics, false);
  }

  @Override
  public void setBudget(Budget budget) {
    this.budget = budget;
  }

  @Override
  public int newVariable() {
    reserve(variables + 1);
    return variables;
  }

  private void reserve(int count) {
    if (count >= state.levels.length) {
      int capacity = count + count / 2 + 8;
      state.grow(capacity);
      analysis.grow(capacity);
      repair.grow(capacity);
      literalStamps = Arrays.copyOf(literalStamps, 2 * capacity);
    }
    while (variables < count) {
      state.order.unassigned(2 * ++variables + 1);
    }
  }

  @Override
  public void addClause(int... literals) {
    if (contradictory || !simplifyIntoScratch(literals)) {
      return;
    }
    if (scratch.isEmpty()) {
      contradictory = true;
    } else if (scratch.size() == 1) {
      state.backtrack(0);
      state.assign(scratch.get(0), NONE);
      contradictory = state.propagate() != NONE;
    } else {
      repair.add(scratch);
      moveBestWatchTo(0);
      moveBestWatchTo(1);
      if (state.values[scratch.get(1)] == FALSE) {
        state.backtrack(state.levels[scratch.get(1) >> 1] - 1);
      }
      state.attach(scratch, 0, 0);
    }
  }

  /** Returns false if the clause holds already. */
  private boolean simplifyIntoScratch(int[] literals) {
    nextStamp();
    scratch.clear();
    for (int external : literals) {
      int literal = Clauses.index(external);
      int fixed = state.levels[literal >> 1] == 0 ? state.values[literal] : 0;
      if (fixed == TRUE || literalStamps[literal ^ 1] == stamp) {
        return false;
      }
      if (fixed == 0 && literalStamps[literal] != stamp) {
        literalStamps[literal] = stamp;
        scratch.add(literal);
      }
    }
    return true;
  }

  /** Prefers a literal that is not false, and else the one that became false last. */
  private void moveBestWatchTo(int place) {
    for (int i = place + 1; i < scratch.size() && state.values[scratch.get(place)] == FALSE; i++) {
      int held = scratch.get(place);
      int other = scratch.get(i);
      if (state.values[other] != FALSE || state.levels[other >> 1] > state.levels[held >> 1]) {
        scratch.set(place, other);
        scratch.set(i, held);
      }
    }
  }

  private void nextStamp() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(literalStamps, 0);
      stamp = 1;
    }
  }

  @Override
  public Answer solve(int[] assumptions, long maxConflicts) {
    Stopped.check(budget);
    callCounter.incrementAndGet();
    core = new int[0];
    long before = conflicts;
    try {
      if (contradictory) {
        return Answer.UNSATISFIABLE;
      }
      keepSharedLevels(assumptions);
      return search(assumptions, maxConflicts);
    } finally {
      wishes.clear();
      conflictCounter.addAndGet(conflicts - before);
    }
  }

  private void keepSharedLevels(int[] assumptions) {
    nextStamp();
    for (int assumption : assumptions) {
      literalStamps[Clauses.index(assumption)] = stamp;
    }
    assumptionCursors.clear();
    int kept = 0;
    while (kept < state.level() && literalStamps[state.decision(kept + 1)] == stamp) {
      assumptionCursors.add(0);
      kept++;
    }
    state.backtrack(kept);
    repair.rewind();
  }

  private Answer search(int[] assumptions, long maxConflicts) {
    long spent = 0;
    long lastRestart = 0;
    long lastUnit = 0;
    int cursor = 0;
    while (true) {
      int conflict = state.propagate();
      if (conflict != NONE) {
        if (state.level() <= assumptionCursors.size()) {
          return refute(conflict);
        }
        learn(conflict);
        spent++;
        // A unit undoes all decisions, and mending gets back to the next conflict soonest.
        lastUnit = state.level() == 0 ? spent : lastUnit;
        cursor = cursorAfterBacktrack(cursor);
        continue;
      }
      if (spent > maxConflicts) {
        return Answer.UNKNOWN;
      }
      if (conflicts >= nextReduction) {
        reduce();
        cursor = cursorAfterBacktrack(cursor);
      } else if (spent - lastRestart >= MIN_RESTART_GAP && recentGlue > 1.1 * usualGlue) {
        lastRestart = spent;
        Stopped.check(budget);
        state.backtrack(assumptionCursors.size());
        repair.rewind();
      }
      while (cursor < assumptions.length && state.values[Clauses.index(assumptions[cursor])] > 0) {
        cursor++;
      }
      int decision;
      if (cursor < assumptions.length) {
        decision = Clauses.index(assumptions[cursor]);
        if (state.values[decision] == FALSE) {
          core = analysis.coreOfAssumption(decision);
          return Answer.UNSATISFIABLE;
        }
        assumptionCursors.add(cursor);
      } else {
        decision = nextDecision(spent - lastUnit);
        if (decision == 0) {
          if (followsModels) {
            repair.adoptModel();
          }
          return Answer.SATISFIABLE;
        }
      }
      state.decide(decision);
    }
  }

  private int nextDecision(long spent) {
    while (!wishes.isEmpty()) {
      int wish = wishes.pop();
      if (state.values[wish] == 0) {
        return wish;
      }
    }
    return spent < REPAIR_CONFLICTS ? repair.next() : state.order.next(state.values);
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
  private Answer refute(int conflict) {
    if (state.level() == 0) {
      contradictory = true;
    } else {
      core = analysis.coreOfConflict(conflict);
      state.backtrack(state.level() - 1);
    }
    return Answer.UNSATISFIABLE;
  }

  private void learn(int conflict) {
    conflicts++;
    analysis.learn(conflict, assumptionCursors.size(), now());
    state.backtrack(analysis.jumpLevel);
    IntList learned = analysis.learned;
    int reason = learned.size() == 1 ? NONE : state.attach(learned, analysis.glue, now());
    state.assign(learned.get(0), reason);
    state.order.decay();
    recentGlue += (analysis.glue - recentGlue) / Math.min(conflicts, 32);
    usualGlue += (analysis.glue - usualGlue) / Math.min(conflicts, 8192);
    if (conflicts % 64 == 0) {
      Stopped.check(budget);
    }
  }

  private int now() {
    return (int) (conflicts & Integer.MAX_VALUE);
  }

  private void reduce() {
    state.backtrack(0);
    state.arena.markWorseHalf(lastReduction);
    state.compact();
    lastReduction = now();
    reductionGap += REDUCTION_GROWTH;
    nextReduction = conflicts + reductionGap;
  }

  @Override
  public boolean isTrue(int literal) {
    return repair.isTrue(Clauses.index(literal));
  }

  @Override
  public int[] core() {
    return core;
  }

  @Override
  public void setPhase(int literal) {
    wishes.add(Clauses.index(literal));
  }

  @Override
  public int[] implied(int literal) {
    state.backtrack(0);
    int index = Clauses.index(literal);
    if (contradictory || state.values[index] == FALSE) {
      return new int[] {-literal};
    }
    if (state.values[index] == TRUE) {
      return new int[0];
    }
    int start = state.trailSize + 1;
    state.decide(index);
    int[] implied = {-literal};
    if (state.propagate() == NONE) {
      implied = new int[state.trailSize - start];
      for (int i = 0; i < implied.length; i++) {
        implied[i] = Clauses.literal(state.trail[start + i]);
      }
    }
    state.backtrack(0);
    return implied;
  }
}
