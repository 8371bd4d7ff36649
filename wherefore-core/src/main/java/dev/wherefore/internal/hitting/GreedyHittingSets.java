package dev.wherefore.internal.hitting;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cheap hitting sets: again and again, the item that hits the most open sets for its weight. */
public final class GreedyHittingSets implements HittingSets {
  private record Offer(int item, int gain, double price) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return price == other.price
          ? Integer.compare(item, other.item)
          : Double.compare(price, other.price);
    }
  }

  private final Weights weights;
  private final List<int[]> sets = new ArrayList<>();
  private final IntLists setsWith;

  public GreedyHittingSets(Weights weights) {
    this.weights = weights;
    setsWith = new IntLists(weights.size());
  }

  @Override
  public void add(int[] set) {
    for (int item : set) {
      setsWith.add(item, sets.size());
    }
    sets.add(set);
  }

  @Override
  public int @Nullable [] find() {
    int[] found = extend(new int[0], items -> true);
    return found == null ? null : withoutSpare(found);
  }

  /**
   * Adds items to {@code start} until all sets are hit, or returns null at a dead end.
   *
   * @param allowed tells whether items can be picked together
   */
  public int @Nullable [] extend(int[] start, Predicate<int[]> allowed) {
    return grow(start, picked -> allowed.test(picked.toArray()));
  }

  /** The same, where each item is usable or not whatever the others are. */
  public int @Nullable [] extendAmong(int[] start, IntPredicate usable) {
    return grow(start, picked -> usable.test(picked.last()));
  }

  private int @Nullable [] grow(int[] start, Predicate<IntList> allowed) {
    int[] hits = countHits(start);
    int[] gains = new int[weights.size()];
    IntList candidates = new IntList();
    int open = 0;
    for (int set = 0; set < hits.length; set++) {
      if (hits[set] == 0) {
        open++;
        for (int item : sets.get(set)) {
          if (gains[item]++ == 0) {
            candidates.add(item);
          }
        }
      }
    }
    PriorityQueue<Offer> offers = new PriorityQueue<>();
    for (int item : candidates.toArray()) {
      offers.add(offer(item, gains));
    }
    IntList picked = IntList.of(start);
    while (open > 0) {
      int item = takeBest(offers, gains);
      if (item < 0) {
        return null;
      }
      picked.add(item);
      if (!allowed.test(picked)) {
        picked.pop();
      } else {
        open -= gains[item];
        int[] row = setsWith.row(item);
        for (int i = 1; i < row[0]; i++) {
          if (hits[row[i]]++ == 0) {
            for (int other : sets.get(row[i])) {
              gains[other]--;
            }
          }
        }
      }
    }
    assert hitsAll(picked.toArray());
    return IntArrays.sorted(picked.toArray());
  }

  private Offer offer(int item, int[] gains) {
    return new Offer(item, gains[item], weights.approximate(item) / gains[item]);
  }

  /** Gains only fall, so an offer is priced again only when it comes up. */
  private int takeBest(PriorityQueue<Offer> offers, int[] gains) {
    for (Offer best = offers.poll(); best != null; best = offers.poll()) {
      if (best.gain == gains[best.item]) {
        return best.item;
      }
      if (gains[best.item] > 0) {
        offers.add(offer(best.item, gains));
      }
    }
    return -1;
  }

  /** Returns a subset-minimal hitting set within a hitting set. Costly items are dropped first. */
  public int[] withoutSpare(int[] hittingSet) {
    int[] hits = countHits(hittingSet);
    IntList open = IntList.of(weights.cheapestFirst(hittingSet));
    IntList kept = new IntList();
    while (!open.isEmpty()) {
      int item = open.pop();
      int[] row = setsWith.row(item);
      boolean needed = false;
      for (int i = 1; i < row[0] && !needed; i++) {
        needed = hits[row[i]] == 1;
      }
      if (needed) {
        kept.add(item);
      } else {
        for (int i = 1; i < row[0]; i++) {
          hits[row[i]]--;
        }
      }
    }
    assert hitsAll(kept.toArray());
    return IntArrays.sorted(kept.toArray());
  }

  private boolean hitsAll(int[] items) {
    return !IntArrays.any(countHits(items), hits -> hits == 0);
  }

  private int[] countHits(int[] items) {
    int[] hits = new int[sets.size()];
    for (int item : items) {
      int[] row = setsWith.row(item);
      for (int i = 1; i < row[0]; i++) {
        hits[row[i]]++;
      }
    }
    return hits;
  }
}
