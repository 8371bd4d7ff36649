package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.Arrays;

/**
 * Deletion-based MUS extraction with clause-set refinement, redundancy removal and model rotation
 * (Belov, Lynce and Marques-Silva 2012).
 *
 * <p>Assuming the negation of the clause under test keeps a call local, but a core that uses it
 * drops only that clause. So the set is trimmed in between, by a call without it, as often as that
 * pays.
 */
public final class Deletion {

  /** The tests earn this fraction of their work for trimming. */
  private static final double TRIM_SHARE = 0.15;

  /** Trimming is first taken to be this many times cheaper than the first refutation. */
  private static final double FIRST_TRIM = 20;

  private final ClauseOracle oracle;
  private final ShrinkingConflict conflict;
  private final ModelRotation rotation;

  /** Whether settled items become unit clauses, which spends the oracle. */
  private final boolean once;

  /** What the settled items ask of the oracle, and it does not hold as unit clauses yet. */
  private final IntList assumed = new IntList();

  private final boolean[] settled;
  private int[] open;
  private int heard;
  private long lastBatch;

  /** The work that trimming has earned, by the tests and by what it saved them. */
  private double credit;

  private double lastTrimWork;
  private long lonelyDrops;
  private long lonelyDropWork;
  private boolean trimIsDue;

  private Deletion(ClauseOracle oracle, ShrinkingConflict conflict, int[] open, boolean once) {
    this.oracle = oracle;
    this.conflict = conflict;
    this.open = open;
    this.once = once;
    settled = new boolean[oracle.size()];
    rotation = oracle.rotation();
  }

  /**
   * Returns a minimal subset of the items that conflicts with the given ones, after a call that
   * found them all inconsistent.
   *
   * @param implied literals that follow from the given items
   */
  public static int[] shrink(ClauseOracle oracle, int[] items, int[] given, int[] implied) {
    int[] core = oracle.withinCore(items);
    ShrinkingConflict conflict = new ShrinkingConflict(core, oracle.size());
    Deletion deletion = new Deletion(oracle, conflict, core, false);
    deletion.assumed.addAll(implied);
    deletion.assumed.addAll(oracle.selectors(given));
    for (int item : given) {
      deletion.settled[item] = true;
    }
    deletion.rotation.restrictTo(IntArrays.concat(given, core));
    while (deletion.step()) {
      // Each step settles an item.
    }
    return conflict.items();
  }

  /**
   * Tests the items of a conflict from the last to the first, until all are settled here or on
   * another thread. It spends the oracle.
   *
   * @param refutationWork what it took this oracle to refute the items, or infinity
   */
  static void shrinkOnce(
      ClauseOracle oracle, ShrinkingConflict conflict, int[] order, double refutationWork) {
    Deletion deletion = new Deletion(oracle, conflict, order, true);
    for (int item : IntArrays.complement(order, oracle.size())) {
      deletion.retire(item);
    }
    deletion.rotation.restrictTo(order);
    deletion.lastTrimWork = refutationWork / FIRST_TRIM;
    while (deletion.step()) {
      // Each step settles an item.
    }
  }

  /** Tests one item, or returns false if none is left. */
  private boolean step() {
    catchUp();
    if (open.length == 0) {
      return false;
    }
    if (trimIsDue) {
      trim();
    } else {
      test();
    }
    return true;
  }

  private void test() {
    int candidate = open[open.length - 1];
    int[] rest = Arrays.copyOf(open, open.length - 1);
    int[] negation = oracle.negation(candidate);
    long before = oracle.work();
    boolean critical = solve(rest, negation, Long.MAX_VALUE) == Answer.SATISFIABLE;
    long work = oracle.work() - before;
    credit += TRIM_SHARE * work;
    if (critical) {
      conflict.keep(rotation.explore(oracle.model(), settled));
    } else if (oracle.coreHasAny(negation)) {
      conflict.drop(new int[] {candidate}, oracle.withinCore(rest));
      lonelyDrops++;
      lonelyDropWork += work;
      trimIsDue = credit >= lastTrimWork;
    } else {
      refine(rest);
    }
  }

  private void trim() {
    trimIsDue = false;
    long before = oracle.work();
    if (solve(open, new int[0], (long) (4 * credit) + 1000) == Answer.UNSATISFIABLE) {
      credit += (double) refine(open) * lonelyDropWork / lonelyDrops;
    }
    lastTrimWork = oracle.work() - before;
    credit -= lastTrimWork;
  }

  private Answer solve(int[] items, int[] negation, long maxConflicts) {
    // The solver keeps the trail of leading assumptions, so those that change most come last.
    return once
        ? oracle.solve(
            new int[0], items, IntArrays.concat(assumed.toArray(), negation), maxConflicts)
        : oracle.solve(assumed.toArray(), items, negation, maxConflicts);
  }

  /** Drops the items outside the last core, and returns their number. */
  private int refine(int[] assumedItems) {
    int[] core = oracle.withinCore(assumedItems);
    conflict.drop(IntArrays.without(open, core), core);
    return open.length - core.length;
  }

  private void catchUp() {
    int[] news = conflict.settledSince(heard);
    heard += news.length;
    for (int entry : news) {
      if (entry >= 0) {
        settled[entry] = true;
        assumed.add(oracle.selector(entry));
      } else {
        settled[~entry] = true;
        rotation.remove(~entry);
        retire(~entry);
      }
    }
    open = IntArrays.filter(open, item -> !settled[item]);
    if (once
        && (assumed.size() > open.length / 8
            || oracle.work() > lastBatch + Threshold.MUS_BATCH_WORK.get())) {
      lastBatch = oracle.work();
      while (!assumed.isEmpty()) {
        oracle.require(assumed.pop());
      }
    }
  }

  private void retire(int item) {
    // A lone unit clause is its own selector, which must stay free.
    if (once && oracle.selector(item) > oracle.instance().variables()) {
      assumed.add(-oracle.selector(item));
    }
  }
}
