package dev.wherefore.internal.optimise.portfolio;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.CoreGuidedMinimizer;
import dev.wherefore.internal.oracle.Context;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a maximum-weight independent set, on formulas that only forbid pairs of
 * items. A clique gains at most its heaviest item's weight, so a weighted clique cover bounds a
 * branch. On dense graphs neither cores nor a linear relaxation give a useful bound.
 */
final class MaxWeightIndependentSet {
  private static final double MIN_DENSITY = 0.03;
  private static final int NODES_PER_CHECK = 256;

  private final Instance instance;

  /** By place in the search order. */
  private final int[] literals;

  private final long[] weights;
  private final long[][] neighbours;
  private final long[] unpaid;
  private final long total;
  private final IntList chosen = new IntList();
  private final IntList clique = new IntList();

  /** For all open branches: the items to try, and a bound on each with those before it. */
  private final IntList branches = new IntList();

  private long[] gains = new long[64];
  private long best;
  private long nodes;

  private MaxWeightIndependentSet(Instance instance, long[][] byItem) {
    this.instance = instance;
    int[] order = smallestLastOrder(byItem);
    int[] places = new int[order.length];
    Arrays.stream(IntArrays.range(order.length)).forEach(place -> places[order[place]] = place);
    literals = IntArrays.map(order, item -> instance.item(item).get(0)[0]);
    weights =
        Arrays.stream(order).mapToLong(item -> instance.weights().of(item).longValue()).toArray();
    total = Arrays.stream(weights).sum();
    unpaid = new long[order.length];
    neighbours = new long[order.length][];
    for (int place = 0; place < order.length; place++) {
      neighbours[place] = Bits.empty(order.length);
      for (int neighbour : Bits.members(byItem[order[place]])) {
        Bits.add(neighbours[place], places[neighbour]);
      }
    }
  }

  /** Returns null unless the formula has this shape, and enough conflicts for the search to pay. */
  static @Nullable MaxWeightIndependentSet of(Instance instance) {
    int items = instance.itemCount();
    if (items > Threshold.BRANCH_AND_BOUND_ITEMS.get()
        || instance.hard().size() < MIN_DENSITY * items * items / 2
        || instance.weights().total().bitLength() >= Long.SIZE - 1) {
      return null;
    }
    // By literal: the item that it violates, from 1.
    int[] violated = new int[2 * instance.variables() + 2];
    long[][] neighbours = new long[items][];
    for (int item = 0; item < items; item++) {
      List<int[]> clauses = instance.item(item);
      if (clauses.size() != 1 || clauses.get(0).length != 1) {
        return null;
      }
      int index = Clauses.index(-clauses.get(0)[0]);
      if (violated[index] + violated[index ^ 1] != 0) {
        return null;
      }
      violated[index] = item + 1;
      neighbours[item] = Bits.empty(items);
    }
    for (int[] clause : instance.hard()) {
      int[] pair = IntArrays.map(clause, literal -> violated[Clauses.index(literal)] - 1);
      if (pair.length != 2 || pair[0] < 0 || pair[1] < 0) {
        return null;
      }
      Bits.add(neighbours[pair[0]], pair[1]);
      Bits.add(neighbours[pair[1]], pair[0]);
    }
    return new MaxWeightIndependentSet(instance, neighbours);
  }

  /** Puts last the item with the most neighbours, and so on among the others. */
  private static int[] smallestLastOrder(long[][] neighbours) {
    int[] order = IntArrays.range(neighbours.length);
    int[] degrees =
        IntArrays.map(order, item -> Bits.countCommon(neighbours[item], neighbours[item]));
    for (int last = order.length - 1; last > 0; last--) {
      int most = last;
      for (int i = 0; i < last; i++) {
        most = degrees[order[i]] > degrees[order[most]] ? i : most;
      }
      int item = order[most];
      System.arraycopy(order, most + 1, order, most, last - most);
      order[last] = item;
      for (int neighbour : Bits.members(neighbours[item])) {
        degrees[neighbour]--;
      }
    }
    return order;
  }

  void run(Context context, Bounds<?> bounds, Consumer<Model> onModel) {
    long[] all = Bits.empty(literals.length);
    Arrays.stream(IntArrays.range(literals.length)).forEach(place -> Bits.add(all, place));
    best = total - bounds.upper().longValue();
    expand(all, 0, context, bounds, onModel);
    bounds.close();
  }

  private void expand(
      long[] open, long gained, Context context, Bounds<?> bounds, Consumer<Model> onModel) {
    if (++nodes % NODES_PER_CHECK == 0) {
      context.checkBudget();
      if (nodes == Threshold.BRANCH_AND_BOUND_NODES.get()) {
        // These cliques are chosen with more care than a branch can afford, and may end the search.
        CoreGuidedMinimizer cliques = new CoreGuidedMinimizer(context, instance.variables());
        int[] unused = cliques.addSoftly(instance);
        cliques.start(bounds, onModel);
      }
      context.statistics().counter("branches").addAndGet(NODES_PER_CHECK);
      best = bounds.isClosed() ? total : Math.max(best, total - bounds.upper().longValue());
    }
    if (gained > best && Bits.firstCommon(open, open) < 0) {
      best = gained;
      onModel.accept(model());
    }
    int start = branches.size();
    cover(open, best - gained);
    while (branches.size() > start && gained + gains[branches.size() - 1] > best) {
      if (chosen.isEmpty()) {
        bounds.raise(BigInteger.valueOf(total - gains[branches.size() - 1]));
      }
      int item = branches.pop();
      Bits.remove(open, item);
      long[] rest = new long[open.length];
      for (int word = 0; word < rest.length; word++) {
        rest[word] = open[word] & ~neighbours[item][word];
      }
      chosen.add(item);
      expand(rest, gained + weights[item], context, bounds, onModel);
      chosen.pop();
    }
    branches.truncate(start);
  }

  /**
   * Covers the items' weights by cliques, and lists the items that the first {@code gap} misses.
   */
  private void cover(long[] open, long gap) {
    long[] left = open.clone();
    long[] fitting = new long[left.length];
    for (int word = 0; word < left.length; word++) {
      for (long rest = left[word]; rest != 0; rest &= rest - 1) {
        int item = (word << 6) + Long.numberOfTrailingZeros(rest);
        unpaid[item] = weights[item];
      }
    }
    for (long bound = 0; ; ) {
      System.arraycopy(left, 0, fitting, 0, left.length);
      clique.clear();
      long lightest = Long.MAX_VALUE;
      for (int word = 0; word < fitting.length; word++) {
        while (fitting[word] != 0) {
          int item = (word << 6) + Long.numberOfTrailingZeros(fitting[word]);
          clique.add(item);
          lightest = Math.min(lightest, unpaid[item]);
          long[] ofItem = neighbours[item];
          for (int later = word; later < fitting.length; later++) {
            fitting[later] &= ofItem[later];
          }
        }
      }
      if (clique.isEmpty()) {
        return;
      }
      bound += lightest;
      for (int i = 0; i < clique.size(); i++) {
        int item = clique.get(i);
        unpaid[item] -= lightest;
        if (unpaid[item] == 0) {
          Bits.remove(left, item);
          if (bound > gap) {
            push(item, bound);
          }
        }
      }
    }
  }

  private void push(int item, long bound) {
    if (branches.size() == gains.length) {
      gains = Arrays.copyOf(gains, 2 * gains.length);
    }
    gains[branches.size()] = bound;
    branches.add(item);
  }

  private Model model() {
    boolean[] values = new boolean[instance.variables() + 1];
    for (int literal : literals) {
      values[Math.abs(literal)] = literal < 0;
    }
    for (int place : chosen.toArray()) {
      values[Math.abs(literals[place])] = literals[place] > 0;
    }
    return literal -> values[Math.abs(literal)] == (literal > 0);
  }
}
