package dev.wherefore.internal.family;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a diagram down to the sets within a cost, by interval-memoized backtracking (Minato et al.
 * 2022): a result serves all limits between two costs that occur.
 */
final class CostCut {
  private static final long FAR = Long.MAX_VALUE / 2;

  /** The sets within any limit from {@code from} on, and below {@code to}. */
  private record Slice(int family, long from, long to) {}

  /** The unions of a set of one node with a set of what is open after its module. */
  private final class Place {
    final int node;
    final @Nullable Place rest;
    final Slice whole;
    final long cheapest;
    final TreeMap<Long, Slice> slices = new TreeMap<>();
    final Map<Integer, Place> before = new HashMap<>();

    Place(int node, @Nullable Place rest) {
      this.node = node;
      this.rest = rest;
      cheapest = rest == null ? 0 : least[node] + rest.cheapest;
      whole =
          rest == null
              ? new Slice(Zdd.UNIT, 0, FAR)
              : new Slice(
                  kept.product(node, rest.whole.family), greatest[node] + rest.whole.from, FAR);
    }

    Place after(int first) {
      return first == Zdd.UNIT ? this : before.computeIfAbsent(first, own -> new Place(own, this));
    }
  }

  private final SetDiagram sets;
  private final long[] costs;
  private final Budget budget;
  private final long[] least;
  private final long[] greatest;

  /** It starts with the nodes of the whole diagram, under the same numbers. */
  private final SetDiagram.Builder kept = new SetDiagram.Builder();

  private int slicesLeft = Threshold.COST_SLICES.get();

  CostCut(SetDiagram sets, long[] costs, Budget budget) {
    this.sets = sets;
    this.costs = costs;
    this.budget = budget;
    least = new Ranking(sets, costs).least;
    greatest = new long[least.length];
    greatest[Zdd.NONE] = -1;
    for (int node = 2; node < least.length; node++) {
      int label = sets.labels[node];
      long own = label >= 0 ? costs[label] : greatest[~label];
      greatest[node] = Math.max(greatest[sets.lows[node]], own + greatest[sets.highs[node]]);
      kept.node(label, sets.lows[node], sets.highs[node]);
    }
  }

  SetDiagram within(long limit) {
    return greatest[sets.root] <= limit
        ? sets
        : kept.build(slice(sets.root, new Place(Zdd.UNIT, null), limit).family);
  }

  private Slice slice(int first, Place then, long limit) {
    if (first == Zdd.NONE) {
      return new Slice(Zdd.NONE, -FAR, FAR);
    }
    Place place = then.after(first);
    if (limit < place.cheapest) {
      return new Slice(Zdd.NONE, -FAR, place.cheapest);
    }
    if (place.rest == null || limit >= place.whole.from) {
      return place.whole;
    }
    Map.Entry<Long, Slice> known = place.slices.floorEntry(limit);
    if (known != null && limit < known.getValue().to) {
      return known.getValue();
    }
    Stopped.check(budget);
    if (slicesLeft-- <= 0) {
      throw new DiagramTooLarge();
    }
    int label = sets.labels[place.node];
    int next = sets.highs[place.node];
    long own = label >= 0 ? costs[label] : 0;
    Slice low = slice(sets.lows[place.node], place.rest, limit);
    Slice high =
        label >= 0
            ? slice(next, place.rest, limit - own)
            : slice(~label, place.rest.after(next), limit);
    Slice both =
        new Slice(
            label >= 0
                ? kept.node(label, low.family, high.family)
                : kept.node(SetDiagram.Builder.module(high.family), low.family, Zdd.UNIT),
            Math.max(low.from, high.from + own),
            Math.min(low.to, high.to + own));
    place.slices.put(both.from, both);
    return both;
  }
}
