package dev.wherefore.internal.family;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A family of sets of items, counted from 0, as a ZBDD in which a node may stand for a whole
 * independent family in place of one item. Immutable.
 */
public final class SetDiagram {
  /** By node: an item, or the complement of the node of a module. */
  final int[] labels;

  final int[] lows;
  final int[] highs;
  final int root;

  private SetDiagram(int[] labels, int[] lows, int[] highs, int root) {
    this.labels = labels;
    this.lows = lows;
    this.highs = highs;
    this.root = root;
  }

  /** Returns the count, the counts by size and the shares. */
  public <T> Family<T> family(int items, IntFunction<T> member, Budget budget) {
    return Census.of(Counts.bySize(this, budget), Counts.byItem(this, items, budget), member, true);
  }

  /**
   * Passes on the sets that cost at most a limit, by rising cost. All costs together must stay
   * below 2^62.
   */
  public void byCost(long[] costs, long limit, Budget budget, Consumer<int[]> each) {
    new Ranking(this, costs).list(limit, /* ordered= */ true, budget, each);
  }

  /** As {@link #byCost}, in any order and with little memory. */
  public void forEach(long[] costs, long limit, Budget budget, Consumer<int[]> each) {
    new Ranking(this, costs).list(limit, /* ordered= */ false, budget, each);
  }

  /** Passes on so many sets, drawn by the same coin in every run. It must have one. */
  public void sample(int count, Consumer<int[]> each) {
    Random coin = new Random(0);
    for (int drawn = 0; drawn < count; drawn++) {
      IntList set = new IntList();
      for (IntList open = IntList.of(root); !open.isEmpty(); ) {
        int node = open.pop();
        if (node == Zdd.UNIT) {
          continue;
        }
        if (lows[node] != Zdd.NONE && coin.nextBoolean()) {
          open.add(lows[node]);
        } else {
          open.add(highs[node]);
          (labels[node] >= 0 ? set : open).add(labels[node] >= 0 ? labels[node] : ~labels[node]);
        }
      }
      each.accept(set.toArray());
    }
  }

  /** Returns the sets that cost at most a limit, or nothing if their diagram is too large. */
  public Optional<SetDiagram> upToCost(long[] costs, long limit, Budget budget) {
    try {
      return Optional.of(new CostCut(this, costs, budget).within(limit));
    } catch (DiagramTooLarge | StackOverflowError tooLarge) {
      return Optional.empty();
    }
  }

  /** Returns the sets of at most so many items. */
  public SetDiagram upToSize(int most, Budget budget) {
    Builder kept = new Builder();
    // By node and size: the sets of exactly that size.
    int[][] slices = new int[labels.length][];
    slices[Zdd.NONE] = new int[0];
    slices[Zdd.UNIT] = new int[] {Zdd.UNIT};
    for (int node = 2; node < labels.length; node++) {
      Stopped.check(budget);
      int[] own = labels[node] >= 0 ? new int[] {Zdd.NONE, Zdd.UNIT} : slices[~labels[node]];
      int[] high = slices[highs[node]];
      int[] low = slices[lows[node]];
      int[] slice =
          Arrays.copyOf(
              low, (int) Math.min(most + 1L, Math.max(low.length, own.length + high.length - 1)));
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; own[i] != Zdd.NONE && j < high.length && i + j < slice.length; j++) {
          slice[i + j] =
              kept.node(labels[node] >= 0 ? labels[node] : ~own[i], slice[i + j], high[j]);
        }
      }
      slices[node] = slice;
    }
    return kept.build(kept.union(slices[root]));
  }

  /**
   * Collects families, each known by a number. {@link Zdd#NONE} and {@link Zdd#UNIT} are there from
   * the start.
   */
  public static final class Builder {
    private final IntList labels = IntList.of(0, 0);
    private final IntList lows = IntList.of(0, 0);
    private final IntList highs = IntList.of(0, 0);

    /** Returns the label that stands for a family, whose items occur nowhere beside it in a set. */
    public static int module(int family) {
      return ~family;
    }

    int node(int label, int low, int high) {
      if (high == Zdd.NONE || label == module(Zdd.NONE)) {
        return low;
      }
      labels.add(label);
      lows.add(low);
      highs.add(high);
      return labels.size() - 1;
    }

    /** Copies a family, and gives each variable an item or a {@link #module}. */
    public int add(Zdd zdd, int family, IntUnaryOperator labelOf) {
      NodeTable table = zdd.table;
      return copy(
          family, node -> labelOf.applyAsInt(table.variable(node)), table::low, table::high, false);
    }

    /** Copies a family, and gives each item a new number. */
    public int add(SetDiagram other, IntUnaryOperator itemOf) {
      return copy(
          other.root,
          node ->
              other.labels[node] < 0 ? other.labels[node] : itemOf.applyAsInt(other.labels[node]),
          node -> other.lows[node],
          node -> other.highs[node],
          true);
    }

    private int copy(
        int root,
        IntUnaryOperator label,
        IntUnaryOperator low,
        IntUnaryOperator high,
        boolean withModules) {
      int[] copies = new int[Math.max(root, Zdd.UNIT) + 1];
      copies[root] = 1;
      for (int node = root; node >= 2; node--) {
        if (copies[node] != 0) {
          copies[low.applyAsInt(node)] = 1;
          copies[high.applyAsInt(node)] = 1;
          if (withModules && label.applyAsInt(node) < 0) {
            copies[~label.applyAsInt(node)] = 1;
          }
        }
      }
      copies[Zdd.NONE] = Zdd.NONE;
      copies[Zdd.UNIT] = Zdd.UNIT;
      for (int node = 2; node <= root; node++) {
        if (copies[node] != 0) {
          int own = label.applyAsInt(node);
          copies[node] =
              node(
                  withModules && own < 0 ? module(copies[~own]) : own,
                  copies[low.applyAsInt(node)],
                  copies[high.applyAsInt(node)]);
        }
      }
      return copies[root];
    }

    /** Returns the family of one set. */
    public int set(int... items) {
      int family = Zdd.UNIT;
      for (int item : items) {
        family = node(item, Zdd.NONE, family);
      }
      return family;
    }

    /** Returns all sets of families that have none in common. */
    public int union(int... families) {
      int all = Zdd.NONE;
      for (int family : families) {
        all = node(module(family), all, Zdd.UNIT);
      }
      return all;
    }

    /** Returns the unions of one set from each of some families that have no item in common. */
    public int product(int... families) {
      int all = Zdd.UNIT;
      for (int family : families) {
        all = node(module(family), Zdd.NONE, all);
      }
      return all;
    }

    private SetDiagram whole(int root) {
      return new SetDiagram(labels.toArray(), lows.toArray(), highs.toArray(), root);
    }

    /** Returns one of the families, without the nodes of others. */
    public SetDiagram build(int family) {
      Builder reached = new Builder();
      return reached.whole(reached.add(whole(family), item -> item));
    }
  }
}
