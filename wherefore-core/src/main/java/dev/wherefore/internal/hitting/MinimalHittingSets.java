package dev.wherefore.internal.hitting;

import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.IntLists;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lists the minimal hitting sets of given sets, by depth-first search in which every chosen item
 * stays the only one in some set (Murakami and Uno 2014). It keeps no results.
 */
public final class MinimalHittingSets {
  private final int[][] sets;
  private final IntLists setsWith;
  private final int[] hits;

  /** By set: its chosen items combined by xor, which is the item itself if there is one. */
  private final int[] hitBy;

  /** By item: the number of sets in which it is the only one chosen. */
  private final int[] ownSets;

  /** By item: the depth of the branching that rules it out, or 0. */
  private final int[] barredAt;

  private MinimalHittingSets(List<int[]> given, int items) {
    sets = given.toArray(new int[0][]);
    Arrays.sort(sets, Comparator.comparingInt(set -> set.length));
    setsWith = new IntLists(items);
    for (int set = 0; set < sets.length; set++) {
      for (int item : sets[set]) {
        setsWith.add(item, set);
      }
    }
    hits = new int[sets.length];
    hitBy = new int[sets.length];
    ownSets = new int[items];
    barredAt = new int[items];
  }

  public static void list(List<int[]> sets, int items, Budget budget, Consumer<int[]> each) {
    if (sets.isEmpty()) {
      each.accept(new int[0]);
    } else {
      new MinimalHittingSets(sets, items).search(budget, each);
    }
  }

  private void search(Budget budget, Consumer<int[]> each) {
    IntList chosen = new IntList();
    // Pairs of a set to branch on and the place in it to try next.
    IntList branches = IntList.of(0, 0);
    for (int steps = 0; !branches.isEmpty(); steps++) {
      if (steps % 1024 == 0) {
        Stopped.check(budget);
      }
      int depth = branches.size() / 2;
      int set = branches.get(2 * depth - 2);
      if (chosen.size() == depth) {
        barredAt[chosen.last()] = depth;
        unchoose(chosen.pop());
      }
      int place = branches.last();
      if (place == sets[set].length) {
        for (int item : sets[set]) {
          barredAt[item] = barredAt[item] == depth ? 0 : barredAt[item];
        }
        branches.truncate(2 * depth - 2);
        continue;
      }
      branches.set(2 * depth - 1, place + 1);
      int item = sets[set][place];
      if (barredAt[item] == 0) {
        chosen.add(item);
        if (choose(item)) {
          while (set < sets.length && hits[set] > 0) {
            set++;
          }
          if (set == sets.length) {
            each.accept(chosen.toArray());
          } else {
            branches.add(set);
            branches.add(0);
          }
        }
      }
    }
  }

  /** Returns false if an earlier item is no longer needed. */
  private boolean choose(int item) {
    boolean minimal = true;
    int[] row = setsWith.row(item);
    for (int i = 1; i < row[0]; i++) {
      int set = row[i];
      if (++hits[set] == 1) {
        ownSets[item]++;
      } else if (hits[set] == 2 && --ownSets[hitBy[set]] == 0) {
        minimal = false;
      }
      hitBy[set] ^= item;
    }
    return minimal;
  }

  private void unchoose(int item) {
    int[] row = setsWith.row(item);
    for (int i = 1; i < row[0]; i++) {
      int set = row[i];
      hitBy[set] ^= item;
      if (--hits[set] == 1) {
        ownSets[hitBy[set]]++;
      }
    }
    ownSets[item] = 0;
  }
}
