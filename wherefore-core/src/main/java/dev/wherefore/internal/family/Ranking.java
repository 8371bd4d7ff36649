package dev.wherefore.internal.family;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists a diagram's sets by best-first search. The least cost below each node is known exactly, so
 * every branch that is taken up ends in the next set.
 */
final class Ranking {
  private static final long NEVER = Long.MAX_VALUE / 2;

  private record Link(int value, @Nullable Link next) {}

  /** Some items are chosen, and a set is still to be taken from each open node. */
  private record Branch(
      long cost, long age, @Nullable Link chosen, int node, @Nullable Link open) {}

  private final SetDiagram sets;
  private final long[] costs;

  /** By node: the least cost of its sets. */
  final long[] least;

  private long made;

  Ranking(SetDiagram sets, long[] costs) {
    this.sets = sets;
    this.costs = costs;
    least = new long[sets.labels.length];
    least[Zdd.NONE] = NEVER;
    for (int node = 2; node < least.length; node++) {
      least[node] = Math.min(least[sets.lows[node]], leastWithLabel(node));
    }
  }

  private long leastWithLabel(int node) {
    int label = sets.labels[node];
    return (label >= 0 ? costs[label] : least[~label]) + least[sets.highs[node]];
  }

  void list(long limit, boolean ordered, Budget budget, Consumer<int[]> each) {
    // Among equals the newest comes first, which keeps the queue short.
    Queue<Branch> queue =
        ordered
            ? new PriorityQueue<>(
                (a, b) ->
                    a.cost != b.cost ? Long.compare(a.cost, b.cost) : Long.compare(b.age, a.age))
            : Collections.asLifoQueue(new ArrayDeque<>());
    if (sets.root != Zdd.NONE && least[sets.root] <= limit) {
      queue.add(new Branch(least[sets.root], 0, null, sets.root, null));
    }
    while (!queue.isEmpty()) {
      Stopped.check(budget);
      each.accept(finish(queue.remove(), limit, queue));
    }
  }

  /** Takes the cheaper way at each node, and leaves the other in the queue. */
  private int[] finish(Branch branch, long limit, Queue<Branch> queue) {
    while (branch.node != Zdd.UNIT || branch.open != null) {
      Link open = branch.open;
      int node = branch.node;
      if (node == Zdd.UNIT && open != null) {
        branch = new Branch(branch.cost, 0, branch.chosen, open.value, open.next);
        continue;
      }
      long before = branch.cost - least[node];
      int label = sets.labels[node];
      Branch with =
          label >= 0
              ? new Branch(
                  before + leastWithLabel(node),
                  ++made,
                  new Link(label, branch.chosen),
                  sets.highs[node],
                  open)
              : new Branch(
                  before + leastWithLabel(node),
                  ++made,
                  branch.chosen,
                  ~label,
                  new Link(sets.highs[node], open));
      Branch without =
          new Branch(before + least[sets.lows[node]], made, branch.chosen, sets.lows[node], open);
      branch = with.cost <= without.cost ? with : without;
      Branch other = with.cost <= without.cost ? without : with;
      if (other.node != Zdd.NONE && other.cost <= limit) {
        queue.add(other);
      }
    }
    IntList items = new IntList();
    for (Link link = branch.chosen; link != null; link = link.next) {
      items.add(link.value);
    }
    return IntArrays.sorted(items.toArray());
  }
}
