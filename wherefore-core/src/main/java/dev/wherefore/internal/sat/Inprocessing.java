package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.ClauseArena.TIER_ONE;
import static dev.wherefore.internal.sat.ClauseArena.TIER_TWO;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;

/**
 * The upkeep of the clauses between conflicts. Each technique gets a share of the ticks that the
 * search has spent among conflicts, so calls that meet few conflicts pay for none of it.
 */
final class Inprocessing {
  private static final int VIVIFY_PERCENT = 20;
  private static final int GIVEN_PERCENT = 3;
  private static final int PROBE_PERCENT = 2;
  private static final int SIMPLIFY_PERCENT = 50;

  /** What counts as one percent of the search when a test asks for all techniques all the time. */
  private static final long EAGER_PERCENT = 500;

  private static final int SWEEP_PERCENT = 20;

  private final Propagator state;
  private final ModelRepair repair;
  private final Vivifier vivifier;
  private final Prober prober;
  private final Simplifier simplifier;
  private final int interval;
  private final boolean eager;
  private final IntList literals = new IntList();
  boolean eliminates = true;

  private int reductions;
  private long nextReduction;
  private long lastTicks;

  private int rounds;
  private long lastRoundTicks;
  private long lastRoundWork;
  private long lastRoundConflicts;
  private long calls;

  /** Whether most variables are selectors. Learned clauses are then long, and little simplifies. */
  private boolean guarded;

  Inprocessing(
      Propagator state,
      ConflictAnalysis analysis,
      ModelRepair repair,
      Sharing sharing,
      int interval) {
    this.state = state;
    this.repair = repair;
    this.interval = interval;
    eager = interval < Threshold.SAT_EAGER_BELOW.get();
    vivifier = new Vivifier(state, analysis, sharing);
    prober = new Prober(state, analysis);
    simplifier = new Simplifier(state.reconstruction);
    nextReduction = interval;
  }

  void resumeFrom(Inprocessing other) {
    simplifier.growth = other.simplifier.growth;
    rounds = other.rounds;
    lastRoundWork = other.lastRoundWork;
  }

  void expect(int assumptions) {
    guarded |=
        assumptions > Threshold.SAT_GUARDED_ASSUMPTIONS.get() && assumptions > state.variables / 2;
  }

  void beginCall() {
    calls++;
  }

  boolean isDue(long conflicts) {
    return conflicts >= nextReduction;
  }

  /** Needs a propagated level 0. A spent budget cuts it short, and leaves all in order. */
  void run(long conflicts, long searchTicks, Budget budget) {
    // The gaps grow even when eager, or the search might forget as fast as it learns.
    reductions++;
    nextReduction =
        conflicts
            + (eager
                ? interval + reductions / 2
                : (long) (interval * Math.sqrt(reductions) / (guarded ? 2 : 1)));
    long percent = eager ? EAGER_PERCENT : (searchTicks - lastTicks) / 100;
    lastTicks = searchTicks;

    state.arena.reduce();
    state.sweep();

    long start = state.ticks;

    vivifier.run(1, TIER_ONE, start + percent * VIVIFY_PERCENT / 2, budget);
    vivifier.run(TIER_ONE + 1, TIER_TWO, start + percent * VIVIFY_PERCENT, budget);
    vivifier.run(0, 0, state.ticks + percent * GIVEN_PERCENT, budget);
    if (state.contradictory) {
      return;
    }

    state.sweep();

    long cost = Math.max(lastRoundWork, state.arena.end + 4L * state.variables);
    boolean earned =
        (searchTicks - lastRoundTicks) / 100 * SIMPLIFY_PERCENT >= cost * Math.max(1, rounds) / 2;
    boolean lasting =
        conflicts - lastRoundConflicts >= Threshold.SAT_SIMPLIFY_CONFLICTS.get() * calls;
    if (eager || (earned && lasting && !guarded)) {
      long share = eager ? percent : (searchTicks - lastRoundTicks) / 100;
      prober.run(state.ticks + share * PROBE_PERCENT, budget);
      if (eliminates && !state.contradictory) {
        simplify(share * SWEEP_PERCENT, budget);
      }
    }
    if (earned) {
      lastRoundTicks = searchTicks;
      lastRoundConflicts = conflicts;
      calls = 0;
    }
  }

  /** Runs the {@link Simplifier} on the given clauses. Needs a propagated level 0. */
  void simplify(long sweeping, Budget budget) {

    IndexedClauses clauses = new IndexedClauses(state.variables, budget, state.proof);
    state.forEachGiven(clauses::add);
    IntList binaries = state.binaries(Propagator.LEARNED_BINARY);
    Equivalences equivalences = simplifier.run(clauses, binaries, sweeping);
    rounds++;
    lastRoundWork = clauses.work - Math.min(sweeping, clauses.work / 2);
    if (clauses.contradictory) {
      state.contradictory = true;
      return;
    }
    reload(clauses, binaries, equivalences);
    state.order.retain(state.variables, state.reconstruction.eliminated);
    if (state.settle()) {
      repair.reload();
    }
  }

  private void reload(IndexedClauses clauses, IntList binaries, Equivalences equivalences) {
    ClauseArena old = state.arena.takeLearned();
    state.detachAll();
    for (int i = 0; i < clauses.units.size(); i++) {
      state.addAtRoot(IntList.of(clauses.units.get(i)), 0);
    }
    loadGiven(clauses, true);
    boolean[] seen = new boolean[state.values.length];
    for (int i = 0; i < binaries.size(); i += 2) {
      literals.clear();
      literals.add(binaries.get(i));
      literals.add(binaries.get(i + 1));
      loadLearned(1, equivalences, seen);
    }
    loadGiven(clauses, false);
    for (int clause = 0; clause < old.end; clause = old.next(clause)) {
      old.copy(clause, literals);
      int added = loadLearned(old.glue(clause), equivalences, seen);
      if (added >= 0) {
        state.arena.setState(added, old.state(clause));
      }
    }
  }

  private void loadGiven(IndexedClauses clauses, boolean binary) {
    for (int clause = 0; clause < clauses.end; clause = clauses.next(clause)) {
      if (binary ? clauses.size(clause) == 2 : clauses.size(clause) > 2) {
        clauses.copy(clause, literals);
        state.addAtRoot(literals, 0);
      }
    }
  }

  private int loadLearned(int glue, Equivalences equivalences, boolean[] seen) {
    int kept = 0;
    boolean usable = true;
    boolean changed = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = equivalences.representative(literals.get(i));
      changed |= literal != literals.get(i);
      usable &= !state.reconstruction.eliminated[literal >> 1] && !seen[literal ^ 1];
      if (!seen[literal]) {
        seen[literal] = true;
        literals.set(kept++, literal);
      }
    }
    literals.truncate(kept);
    for (int i = 0; i < kept; i++) {
      seen[literals.get(i)] = false;
    }
    if (usable && changed) {
      state.proof.add(literals);
    }
    return usable ? state.addAtRoot(literals, glue) : Propagator.NONE;
  }
}
