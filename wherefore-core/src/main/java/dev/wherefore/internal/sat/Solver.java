package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.NONE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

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

  private static final int FIRST_SWEEPING = 500_000;

  private static final boolean CHECKED = Solver.class.desiredAssertionStatus();

  private final Propagator state = new Propagator();
  private final @Nullable Invariants invariants = CHECKED ? new Invariants(state) : null;
  private final ConflictAnalysis analysis = new ConflictAnalysis(state);
  private final ModelRepair repair = new ModelRepair(state);
  private final IntPredicate model = repair::isTrue;
  private final Search search;
  private final boolean followsModels;
  private final int interval;

  private final IntList scratch = new IntList();

  private int[] literalStamps = new int[0];
  private int stamp;

  private boolean extended;

  /**
   * Creates a solver without clauses.
   *
   * @param followsModels whether models stay close to the one before, or else tend to be sparse
   */
  public Solver(int variables, boolean followsModels) {
    this(variables, followsModels, Threshold.SAT_INTERVAL.get());
  }

  /** For tests, with another {@link Threshold#SAT_INTERVAL}. */
  public Solver(int variables, boolean followsModels, int interval) {
    this.followsModels = followsModels;
    this.interval = interval;
    search = new Search(state, analysis, repair, interval);
    search.inprocessing.eliminates = followsModels;
    reserve(variables);
  }

  /** Has each derived clause reported. Together they are a DRAT proof of what the solver finds. */
  public void writeProofTo(Consumer<int[]> reader) {
    state.proof.reader = reader;
  }

  public long conflicts() {
    return search.conflicts;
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
    if (invariants != null) {
      invariants.add(literals);
    }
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
      search.inprocessing.simplify(FIRST_SWEEPING, budget);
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
    if (invariants != null && twin.invariants != null) {
      twin.invariants.addAllOf(invariants);
    }
    twin.search.inprocessing.resumeFrom(search.inprocessing);
    search.sharing.connect(twin.search.sharing);

    twin.search.modes.keepTo(Modes.Mode.STABLE);
    return twin;
  }

  /**
   * Gives up after about {@code maxConflicts}, and throws {@link Stopped} if the budget is spent.
   */
  public Result solve(int[] assumptions, long maxConflicts, Budget budget) {
    extended = false;
    try {
      for (int assumption : assumptions) {
        freeze(Math.abs(assumption));
      }
      nextStamp();
      for (int assumption : assumptions) {
        literalStamps[Clauses.index(assumption)] = stamp;
      }
      search.begin(literal -> literalStamps[literal] == stamp);
      Result result = search.run(assumptions, maxConflicts, budget);
      if (result == Result.SATISFIABLE && followsModels) {
        repair.adoptModel();
      }
      if (invariants != null) {
        invariants.check(result, assumptions, search.core, this::isTrue);
        extended = false;
      }
      return result;
    } finally {
      search.wishes.clear();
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

  /**
   * Passes on the literals that the last call set above level 0. After a model was found, the other
   * variables have kept their values: those of the model before or, in a sparse solver, false.
   */
  public void forEachAssigned(IntConsumer reader) {
    int start = state.level() == 0 ? state.trailSize : state.levelStarts.get(0);
    for (int i = start; i < state.trailSize; i++) {
      reader.accept(Clauses.literal(state.trail[i]));
    }
  }

  /** Returns assumptions of the last call that cannot hold together. */
  public int[] core() {
    return search.core;
  }

  /** Tells whether the last call propagated a literal from its assumptions but the last one. */
  public boolean followsWithout(int literal, int lastAssumption) {
    int level = search.assumptionLevels();
    if (level > 0 && state.decision(level) == Clauses.index(lastAssumption)) {
      level--;
    }
    return state.values[Clauses.index(literal)] > 0 && state.levels[Math.abs(literal)] <= level;
  }

  /** Has the next call try to make a literal true. */
  public void setPhase(int literal) {
    freeze(Math.abs(literal));
    search.wishes.add(Clauses.index(literal));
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
