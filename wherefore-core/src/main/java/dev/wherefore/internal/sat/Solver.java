package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.NONE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Conflict-driven clause learning, both for very many short calls under thousands of assumptions
 * and for one long one.
 *
 * <p>The trail outlives a call: the next one keeps every leading level whose decision it assumes
 * too, in whatever order. A call first tries to mend the last model ({@link ModelRepair}), and
 * turns to activity-driven search only when that runs into many conflicts. Conflicts earn the time
 * for {@link Inprocessing}. A variable that was eliminated comes back when the caller uses it.
 */
public final class Solver {
  /** What a call found. */
  public enum Result {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  /** The conflicts before the first reduction, change of mode and rephasing. */
  static final int INTERVAL = 1000;

  private static final int REPAIR_CONFLICTS = 10;
  private static final int EXCHANGE_CONFLICTS = 300;

  /** Under more, a call stays brief: the other modes took several times as long on selectors. */
  private static final int MANY_ASSUMPTIONS = 200;

  private final Propagator state = new Propagator();
  private final ConflictAnalysis analysis = new ConflictAnalysis(state);
  private final ModelRepair repair = new ModelRepair(state);
  private final IntPredicate model = repair::isTrue;
  private final Sharing sharing = new Sharing(state);
  private final Modes modes;
  private final Phases phases;
  private final Inprocessing inprocessing;
  private final boolean followsModels;
  private final int interval;

  private final IntList scratch = new IntList();
  private final IntList wishes = new IntList();

  /** For each assumption level, how far the assumptions had been read when it was opened. */
  private final IntList assumptionCursors = new IntList();

  private int[] literalStamps = new int[0];
  private int stamp;
  private int[] core = {};
  private boolean extended;
  private long conflicts;
  private long nextExchange;

  /** The ticks from the first conflict of each call on, without those of inprocessing. */
  private long searchTicks;

  private long ticksCounted;

  /**
   * Creates a solver without clauses.
   *
   * @param followsModels whether models stay close to the one before, or else tend to be sparse
   */
  public Solver(int variables, boolean followsModels) {
    this(variables, followsModels, INTERVAL);
  }

  /** With a shorter interval, all simplifications run that often, whatever they cost. */
  public Solver(int variables, boolean followsModels, int interval) {
    this.followsModels = followsModels;
    this.interval = interval;
    modes = new Modes(state, interval);
    phases = new Phases(state, interval);
    inprocessing = new Inprocessing(state, analysis, repair, sharing, interval);
    inprocessing.eliminates = followsModels;
    reserve(variables);
  }

  /** Has each derived clause reported. Together they are a DRAT proof of what the solver finds. */
  public void writeProofTo(Consumer<int[]> reader) {
    state.proof.reader = reader;
  }

  public long conflicts() {
    return conflicts;
  }

  public int newVariable() {
    reserve(state.variables + 1);
    return state.variables;
  }

  private void reserve(int count) {
    if (count >= state.levels.length) {
      int capacity = count + count / 2 + 8;
      state.grow(capacity);
      analysis.grow(capacity);
      repair.grow(capacity);
      literalStamps = Arrays.copyOf(literalStamps, 2 * capacity);
    }
    while (state.variables < count) {
      state.order.add(++state.variables);
    }
  }

  public void addClause(int... literals) {
    for (int literal : literals) {
      if (state.reconstruction.eliminated[Math.abs(literal)]) {
        restore(Math.abs(literal));
      }
    }
    if (state.contradictory || !simplifyIntoScratch(literals)) {
      return;
    }
    if (scratch.size() <= 1) {
      state.backtrack(0);
      state.addAtRoot(scratch, 0);
      state.settle();
    } else {
      repair.add(scratch);
      moveBestWatchTo(0);
      moveBestWatchTo(1);
      if (state.values[scratch.get(1)] == FALSE) {
        state.backtrack(state.levels[scratch.get(1) >> 1] - 1);
      }
      state.attach(scratch, 0);
    }
  }

  private void freeze(int variable) {
    if (!state.reconstruction.frozen[variable]) {
      state.reconstruction.frozen[variable] = true;
      if (state.reconstruction.eliminated[variable]) {
        restore(variable);
      }
    }
  }

  private void restore(int variable) {
    IntList restored = new IntList();
    IntList clauses = state.reconstruction.restore(variable, restored);
    while (!restored.isEmpty()) {
      state.order.add(restored.pop());
    }
    for (int at = 0; at < clauses.size(); at += clauses.get(at) + 1) {
      int[] clause = new int[clauses.get(at)];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = Clauses.literal(clauses.get(at + 1 + i));
      }
      addClause(clause);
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

  /** Tells whether a model is found without learning. If so, {@link #isTrue} reads it. */
  public boolean guess(Budget budget) {
    state.backtrack(0);
    extended = false;
    return state.settle() && LuckyPhases.find(state, budget);
  }

  /** Simplifies now, for a caller who knows that one long call follows. */
  public void simplify(Budget budget) {
    state.backtrack(0);
    if (state.settle()) {
      Arrays.fill(state.savedSigns, (byte) 0);
      inprocessing.simplify(0, budget);
    }
  }

  /**
   * Returns a solver for another thread, which runs the stable mode while this one stays focused.
   * The two share what they learn, so neither may be given another clause.
   */
  public Solver twin() {
    state.backtrack(0);
    Solver twin = new Solver(state.variables, followsModels, interval);
    Propagator other = twin.state;
    other.contradictory = !state.settle();
    other.proof.reader = state.proof.reader;
    other.reconstruction.copy(state.reconstruction);
    other.order.retain(state.variables, state.reconstruction.eliminated);
    System.arraycopy(state.savedSigns, 0, other.savedSigns, 0, state.variables + 1);
    for (int i = 0; i < state.trailSize; i++) {
      other.assign(state.trail[i], NONE);
    }
    state.forEachGiven(
        clause -> {
          twin.repair.add(clause);
          other.addAtRoot(clause, 0);
        });
    twin.inprocessing.resumeFrom(inprocessing);
    sharing.connect(twin.sharing);

    twin.modes.keepTo(Modes.Mode.STABLE);
    return twin;
  }

  /**
   * Gives up after about {@code maxConflicts}, and throws {@link Stopped} if the budget is spent.
   */
  public Result solve(int[] assumptions, long maxConflicts, Budget budget) {
    core = new int[0];
    extended = false;
    try {
      for (int assumption : assumptions) {
        freeze(Math.abs(assumption));
      }
      modes.beginCall();
      inprocessing.beginCall();
      keepSharedLevels(assumptions);
      return search(assumptions, maxConflicts, budget);
    } finally {
      wishes.clear();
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

  private Result search(int[] assumptions, long maxConflicts, Budget budget) {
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
        maintain(assumptions, budget);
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
          if (followsModels) {
            repair.adoptModel();
          }
          return Result.SATISFIABLE;
        }
      }
      state.decide(decision);
    }
    return Result.UNSATISFIABLE;
  }

  /** Does what is due after a conflict. */
  private void maintain(int[] assumptions, Budget budget) {
    if (inprocessing.isDue(conflicts)) {
      state.backtrack(0);
      inprocessing.run(conflicts, searchTicks, budget);
      ticksCounted = state.ticks;
      Stopped.check(budget);
    } else if (assumptions.length <= MANY_ASSUMPTIONS && modes.isSwitchDue(searchTicks)) {
      state.backtrack(0);
      modes.switchMode(searchTicks);
      phases.reset();
    } else if (modes.isStable() && phases.isRephasingDue()) {
      state.backtrack(0);
      phases.rephase(assumptions, searchTicks, budget);
    } else if (sharing.isConnected() && conflicts >= nextExchange) {
      nextExchange = conflicts + EXCHANGE_CONFLICTS;
      state.backtrack(0);
      if (sharing.exchange()) {
        // Not before, since a helper may never get a thread.
        modes.keepTo(Modes.Mode.FOCUSED);
      }
    } else if (modes.restarts()) {
      state.backtrack(restartLevel());
      if (modes.isStable()) {
        phases.reset();
      }
    }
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
    if (spent < REPAIR_CONFLICTS && modes.isBrief()) {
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

  /** Reads the last model. */
  public boolean isTrue(int literal) {
    if (!state.reconstruction.eliminated[Math.abs(literal)]) {
      return repair.isTrue(Clauses.index(literal));
    }
    if (!extended) {
      extended = true;
      state.reconstruction.extend(model);
    }
    return state.reconstruction.holds(Clauses.index(literal), model);
  }

  /** Returns assumptions of the last call that cannot hold together. */
  public int[] core() {
    return core;
  }

  /** Tells whether the last call propagated a literal from its assumptions but the last one. */
  public boolean followsWithout(int literal, int lastAssumption) {
    int level = Math.min(state.level(), assumptionCursors.size());
    if (level > 0 && state.decision(level) == Clauses.index(lastAssumption)) {
      level--;
    }
    return state.values[Clauses.index(literal)] > 0 && state.levels[Math.abs(literal)] <= level;
  }

  /** Has the next call try to make a literal true. */
  public void setPhase(int literal) {
    freeze(Math.abs(literal));
    wishes.add(Clauses.index(literal));
  }

  /** Returns what propagation derives from a literal, or its negation if that is a conflict. */
  public int[] implied(int literal) {
    freeze(Math.abs(literal));
    state.backtrack(0);
    int index = Clauses.index(literal);
    if (state.contradictory || state.values[index] == FALSE) {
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
