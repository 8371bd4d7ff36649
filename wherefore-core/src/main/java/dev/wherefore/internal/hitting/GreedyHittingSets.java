package dev.wherefore.internal.hitting;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import dev.wherefore.internal.logic.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cheap hitting sets: again and again, the item that hits the most open sets for its weight. */
public final class GreedyHittingSets implements HittingSets {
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
    int[] picked = start;
    while (open > 0) {
      int item = takeBest(candidates, gains);
      if (item < 0) {
        return null;
      }
      int[] larger = IntArrays.concat(picked, item);
      if (allowed.test(larger)) {
        picked = larger;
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
    return IntArrays.sorted(picked);
  }

  private int takeBest(IntList candidates, int[] gains) {
    int best = -1;
    double bestPrice = Double.POSITIVE_INFINITY;
    for (int i = 0; i < candidates.size(); i++) {
      int item = candidates.get(i);
      if (gains[item] > 0 && weights.approximate(item) / gains[item] < bestPrice) {
        best = i;
        bestPrice = weights.approximate(item) / gains[item];
      }
    }
    if (best < 0) {
      return -1;
    }
    int item = candidates.get(best);
    candidates.swapRemove(best);
    return item;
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
    return IntArrays.sorted(kept.toArray());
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
