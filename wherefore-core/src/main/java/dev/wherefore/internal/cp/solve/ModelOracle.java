package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.encode.ClauseEncoder.Style;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.logic.Budget;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether conditions of a model can hold together. Clauses try first, as they learn from call
 * to call. Where they take long, CP-SAT races them on a second thread, or takes turns with them.
 */
public final class ModelOracle {

  private static final Duration SHORTEST_ALONE = Duration.ofMillis(15);

  private static final double FIRST_EFFORT = 0.2;

  private final Network network;
  private final Context context;
  private final CpEngine cp;
  private final Duration longestAlone = Duration.ofMillis(Threshold.CP_DELAY_MILLIS.get());
  private @Nullable ClauseSolver clauses;
  private Style style = Style.STRONG;

  /** A call with this many conditions is too large for clauses. */
  private int tooMany = Integer.MAX_VALUE;

  /** The conditions that all later calls have. */
  private final IntList always = new IntList();

  private int narrowedBy;
  private boolean hardSinceNarrowing;
  private boolean cpLeads;
  private Duration alone = longestAlone;

  public ModelOracle(Network network, Context context) {
    this.network = network;
    this.context = context;
    cp = new CpEngine(network, context);
  }

  public Network network() {
    return network;
  }

  /** Solves the given and the open conditions. A core is among the open ones. */
  public Verdict solve(int[] given, int[] open) {
    return solve(new Query(given, open));
  }

  /** Tells whether the last call took more than a moment. */
  boolean wasHard() {
    return cpLeads
        || (clauses != null && clauses.lastConflicts() > Threshold.CP_EASY_CONFLICTS.get());
  }

  Verdict solve(Query query) {
    narrow();
    Verdict verdict = null;
    for (int turn = 0; verdict == null; turn++) {
      if (query.holding().length >= tooMany && cp.isUsable()) {
        verdict = byCp(query, context.budget());
        cpLeads = true;
      } else if (context.options().threads() > 1) {
        verdict = race(query);
      } else {
        verdict = takeTurns(query, 1L << Math.min(2 * turn, 40));
      }
    }
    hardSinceNarrowing |= wasHard();
    if (verdict.solution != null) {
      network.check(verdict.solution, query.holding());
    }
    return verdict;
  }

  public boolean isConsistent(int... conditions) {
    return solve(conditions, new int[0]).solution != null;
  }

  /**
   * Takes it that all later calls have the {@code kept} conditions, and none the {@code dropped}.
   *
   * @param left how many conditions they have at most
   */
  public void settle(int[] kept, int[] dropped, int left) {
    always.addAll(kept);
    // The definitions of what is gone still have to be satisfied in each solution.
    if (clauses != null && left < clauses.encoded() / 4) {
      discardClauses();
    } else if (clauses != null) {
      clauses.settle(kept, true);
      clauses.settle(dropped, false);
    }
  }

  /** Returns a verdict if one is reached in a moment. */
  @Nullable Verdict probe(Query query) {
    narrow();
    Verdict verdict =
        query.holding().length < tooMany
            ? byClauses(query, Threshold.CP_EASY_CONFLICTS.get(), context.budget())
            : cp.solve(query, FIRST_EFFORT, context.budget());
    if (verdict != null && verdict.solution != null) {
      network.check(verdict.solution, query.holding());
    }
    return verdict;
  }

  /** Encodes anew where what is settled narrows the numbers, if calls are hard enough for that. */
  private void narrow() {
    if (clauses != null && hardSinceNarrowing && always.size() > narrowedBy) {
      hardSinceNarrowing = false;
      narrowedBy = always.size();
      if (clauses.gainsBy(always.toArray())) {
        discardClauses();
      }
    }
  }

  private @Nullable Verdict race(Query query) {
    long start = System.nanoTime();
    AtomicReference<@Nullable Verdict> ofClauses = new AtomicReference<>();
    AtomicReference<@Nullable Verdict> ofCp = new AtomicReference<>();
    Stopped.unlessComplete(
        Race.run(
            context,
            own -> ofClauses.set(byClauses(query, Long.MAX_VALUE, own.budget())),
            alone,
            own -> {
              ofCp.set(byCp(query, own.budget()));
              return ofCp.get() != null;
            }));
    cpLeads = ofClauses.get() == null;
    if (clauses != null && clauses.isSpoiled()) {
      discardClauses();
      tooMany = query.holding().length / 2;
    }
    // To start and stop CP-SAT takes time, so it waits longer after each race that it loses.
    if (cpLeads) {
      alone = SHORTEST_ALONE;
    } else if (System.nanoTime() - start > alone.toNanos() && alone.compareTo(longestAlone) < 0) {
      alone = alone.multipliedBy(2);
    }
    return cpLeads ? ofCp.get() : ofClauses.get();
  }

  /** The one that won last has the larger share. */
  private @Nullable Verdict takeTurns(Query query, long share) {
    long conflicts = share * Threshold.CP_FIRST_CONFLICTS.get() / (cpLeads ? 8 : 1);
    Verdict verdict = byClauses(query, conflicts, context.budget());
    if (verdict != null) {
      cpLeads = false;
      return verdict;
    }
    verdict = cp.solve(query, (double) share * FIRST_EFFORT, context.budget());
    cpLeads |= verdict != null;
    return verdict;
  }

  /** Returns null only if CP-SAT cannot be used. */
  private @Nullable Verdict byCp(Query query, Budget budget) {
    Verdict verdict = null;
    for (double effort = FIRST_EFFORT; verdict == null && cp.isAllowed(); effort *= 4) {
      verdict = cp.solve(query, effort, budget);
    }
    return verdict;
  }

  private @Nullable Verdict byClauses(Query query, long conflicts, Budget budget) {
    try {
      if (clauses == null) {
        long most = style == Style.STRONG ? Threshold.MODEL_STRONG_LITERALS.get() : Long.MAX_VALUE;
        clauses = new ClauseSolver(network, always.toArray(), style, most, context);
      }
      return clauses.solve(query, conflicts, budget);
    } catch (TooLarge tooLarge) {
      discardClauses();
      if (cp.isUsable()) {
        tooMany = query.holding().length / 2;
      } else if (style == Style.COMPACT) {
        throw tooLarge;
      } else {
        style = Style.COMPACT;
      }
      return null;
    }
  }

  private void discardClauses() {
    if (clauses != null) {
      clauses.close();
      clauses = null;
    }
  }
}
