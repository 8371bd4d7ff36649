package dev.wherefore.internal.mus;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.IrredundantHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds MUSes, or MCSes, by rising cost: hitting set dualization (Ignatiev, Previti, Liffiton and
 * Marques-Silva 2015), with weights as in OMUS. A cheapest hitting set of some sets of the other
 * side is a cheapest minimal set if it holds, and otherwise yields another set to hit.
 */
public final class HittingSetDualization {
  /** What comes between two optimal hitting sets. */
  public enum Between {
    /** Nothing: the plain OMUS algorithm. */
    NOTHING,
    /** Incremental and then greedy hitting sets, until one of each holds: OMUS-Delayed. */
    CHEAP_HITTING_SETS,
    /** Sets to hit that have no item in common, so each raises the bound. */
    DISJOINT_SETS
  }

  private final Side side;
  private final Weights weights;
  private final Between between;
  private final Context context;
  private final IrredundantHittingSets sets;
  private final List<int[]> toHit = new ArrayList<>();
  private final Random random = new Random(0);

  /** By item: the number of sets to hit that hold it. */
  private final int[] occurrences;

  private boolean large;

  /** Finds only sets that beat the best in {@code bounds}, and raises their lower bound. */
  public HittingSetDualization(
      Side side, Weights weights, Between between, Bounds<?> bounds, Context context) {
    this.side = side;
    this.weights = weights;
    this.between = between;
    this.context = context;
    occurrences = new int[weights.size()];
    sets =
        new IrredundantHittingSets(
            between == Between.DISJOINT_SETS
                ? OptimalHittingSets.byCores(weights, bounds, context)
                : OptimalHittingSets.byMip(weights, bounds, context),
            weights);
  }

  /** Starts from a set that is known not to hold, as one from an earlier search may be. */
  public void learnFrom(int[] set) {
    if (!side.holds(set)) {
      learn(set);
    }
  }

  /** Returns the minimal sets of the other side that it has found. */
  public List<int[]> otherSide() {
    return toHit;
  }

  /**
   * Returns the cheapest minimal set that it has not returned yet, or null if there is none.
   *
   * @param onTheWay hears of sets that hold, right after the call that found so
   */
  public int @Nullable [] next(Consumer<int[]> onTheWay) {
    return ImplicitHittingSets.search(sets, context, candidate -> holds(candidate, onTheWay));
  }

  /** A candidate has no spare item, so one that holds is minimal. */
  private boolean holds(int[] candidate, Consumer<int[]> onTheWay) {
    if (side.holds(candidate)) {
      sets.forbid(candidate);
      return true;
    }
    int[] missed = learn(candidate);
    int[] holding =
        switch (between) {
          case NOTHING -> null;
          case CHEAP_HITTING_SETS -> delay(candidate, missed);
          case DISJOINT_SETS -> extend(candidate, missed, set -> set);
        };
    if (holding != null) {
      onTheWay.accept(holding);
    }
    return false;
  }

  private int @Nullable [] delay(int[] start, int[] firstMissed) {
    int[] candidate = start;
    int[] missed = firstMissed;
    while (extend(candidate, missed, set -> new int[] {weights.cheapestFirst(set)[0]}) != null) {
      candidate = requireNonNull(sets.greedy().find());
      if (side.holds(candidate)) {
        return candidate;
      }
      missed = learn(candidate);
    }
    return null;
  }

  /** Adds a part of each missed set until the candidate holds. Returns null if it never can. */
  private int @Nullable [] extend(int[] start, int[] firstMissed, UnaryOperator<int[]> part) {
    int[] candidate = start;
    for (int[] missed = firstMissed; missed.length > 0; missed = learn(candidate)) {
      candidate = IntArrays.concat(candidate, part.apply(missed));
      if (side.holds(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private int[] learn(int[] candidate) {
    int[] missed =
        between == Between.DISJOINT_SETS && side.ofConflicts() && large
            ? side.oracle().repair(candidate, mostLikelyPickedFirst())
            : side.missedBy(candidate);
    large |= missed.length > Threshold.OMUS_LARGE_SET.get();
    for (int item : missed) {
      occurrences[item]++;
    }
    context.statistics().count("sets to hit");
    toHit.add(missed);
    sets.add(missed);
    int[] critical = side.oracle().newCriticalItems();
    for (int item : critical) {
      toHit.add(new int[] {item});
      sets.add(new int[] {item});
    }
    return between == Between.DISJOINT_SETS ? IntArrays.concat(missed, critical) : missed;
  }

  /**
   * A large set to hit raises the bound only if it has none of the items that are cheap or hit many
   * sets already. Ties fall at random, or the same few items would hit all sets.
   */
  private int[] mostLikelyPickedFirst() {
    long[] keys = new long[occurrences.length];
    for (int item = 0; item < keys.length; item++) {
      double price =
          weights.approximate(item) * (1 + random.nextDouble() / 4) / (1 + occurrences[item]);
      keys[item] = (long) Float.floatToIntBits((float) price) << 32 | item;
    }
    Arrays.sort(keys);
    return IntArrays.map(IntArrays.range(keys.length), i -> (int) keys[i]);
  }
}
