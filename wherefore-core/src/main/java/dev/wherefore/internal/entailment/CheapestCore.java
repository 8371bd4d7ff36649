package dev.wherefore.internal.entailment;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Improves a minimal reason to a cheapest one, by implicit hitting sets of correction sets.
 *
 * <p>A correction set is built by leaving out one item of each core, so it stays within the goal's
 * region. Disjoint ones often meet the cost of the reason, and then no hitting set is computed.
 */
public final class CheapestCore {
  private final LazyOracle oracle;
  private final Weights weights;
  private final Context context;
  private final Bounds<int[]> bounds;
  private final List<int[]> corrections = new ArrayList<>();

  /** By item: how many cores held it. One that all cores hold is a correction set on its own. */
  private final Map<Integer, Integer> coresWith = new HashMap<>();

  /** The oracle must have begun on the goal, and {@code reason} must be minimal for it. */
  public CheapestCore(LazyOracle oracle, Weights weights, int[] reason, Context context) {
    this.oracle = oracle;
    this.weights = weights;
    this.context = context;
    bounds = new Bounds<>(weights.select(reason), new Progress() {});
    bounds.offer(weights.sum(reason), () -> reason);
    count(reason);
  }

  /** Returns the cheapest reason so far, which is minimal. */
  public int[] best() {
    return requireNonNull(bounds.best());
  }

  public BigInteger lowerBound() {
    return bounds.lower();
  }

  /** Tells whether the best is proved cheapest within so many hitting sets. */
  public boolean prove(long maxIterations) {
    if (bounds.isClosed()) {
      return true;
    }
    extend(new int[0]);
    BigInteger disjoint = BigInteger.ZERO;
    for (int[] set : corrections) {
      disjoint = disjoint.add(weights.of(weights.cheapestFirst(set)[0]));
    }
    bounds.raise(disjoint);
    if (!bounds.isClosed()) {
      OptimalHittingSets sets = OptimalHittingSets.byCores(weights, bounds, context);
      corrections.forEach(sets::add);
      ImplicitHittingSets.search(
          sets,
          maxIterations,
          context,
          candidate -> {
            corrections.clear();
            extend(candidate);
            corrections.forEach(sets::add);
            return bounds.isClosed();
          });
    }
    return bounds.isClosed();
  }

  /** Adds disjoint correction sets to a candidate until it refutes the goal. */
  private void extend(int[] candidate) {
    int[] taken = candidate;
    int[] core;
    while ((core = oracle.coreWithin(taken)) == null) {
      int[] correction = correctionOutside(taken);
      corrections.add(correction);
      taken = IntArrays.sorted(IntArrays.concat(taken, correction));
    }
    if (!Arrays.equals(core, best())) {
      int[] reason = oracle.minimize(core);
      bounds.offer(weights.sum(reason), () -> reason);
    }
  }

  /** Returns a minimal correction set without these items, which do not refute the goal. */
  private int[] correctionOutside(int[] kept) {
    BitSet out = new BitSet();
    for (int[] core = best(); core != null; core = oracle.coreWithout(out::get)) {
      count(core);
      int chosen = -1;
      for (int item : core) {
        if (!IntArrays.contains(kept, item) && (chosen < 0 || cores(item) > cores(chosen))) {
          chosen = item;
        }
      }
      out.set(chosen);
    }
    int[] left = out.stream().toArray();
    putBackSatisfied(out, left);
    for (int item : left) {
      if (out.get(item) && out.cardinality() > 1) {
        out.clear(item);
        if (oracle.coreWithout(out::get) == null) {
          putBackSatisfied(out, left);
        } else {
          out.set(item);
        }
      }
    }
    context.statistics().count("sets to hit");
    return out.stream().toArray();
  }

  private void putBackSatisfied(BitSet out, int[] items) {
    for (int item : items) {
      if (oracle.satisfies(item)) {
        out.clear(item);
      }
    }
  }

  private int cores(int item) {
    return coresWith.getOrDefault(item, 0);
  }

  private void count(int[] core) {
    for (int item : core) {
      coresWith.merge(item, 1, Integer::sum);
    }
  }
}
