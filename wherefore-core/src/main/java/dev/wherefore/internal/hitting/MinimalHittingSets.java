package dev.wherefore.internal.hitting;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the minimal hitting sets of given sets, by depth-first search in which every chosen item
 * stays the only one in some set (MMCS, by Murakami and Uno 2014). It keeps no results.
 *
 * <p>The sets are rows of bits. Those that no chosen item hits stand first in one array, followed
 * by those first hit by the last chosen item, and so on. Each chosen item watches one set of its
 * own.
 */
public final class MinimalHittingSets {
  /** The assertion goes over all rows for each result, so it leaves more of them alone. */
  private static final int MAX_CHECKED = 300;

  private final Budget budget;

  /** The items of sets of one: they are in every result, and take no part in the search. */
  private final int[] forced;

  private final IntList itemOfBit = new IntList();
  private final int words;
  private final long[] rows;

  /** Offsets into {@link #rows}. */
  private final int[] order;

  private final long[] chosen;
  private final long[] barred;

  // By depth: how many sets are not hit yet, the bits to branch on, and the next of these to try.
  private final int[] unhit;
  private final int[][] branches;
  private final int[] cursors;
  private final int[] watched;
  private int depth;
  private int steps;

  public MinimalHittingSets(List<int[]> sets, int items, Budget budget) {
    this.budget = budget;
    boolean[] isForced = new boolean[items];
    for (int[] set : sets) {
      if (set.length == 1) {
        isForced[set[0]] = true;
      }
    }
    forced = IntArrays.filter(IntArrays.range(items), item -> isForced[item]);
    List<int[]> open = new ArrayList<>(sets);
    if (forced.length > 0) {
      open.removeIf(set -> IntArrays.any(set, item -> isForced[item]));
    }
    int[] bitOf = new int[items];
    Arrays.fill(bitOf, -1);
    for (int[] set : open) {
      for (int item : set) {
        if (bitOf[item] < 0) {
          bitOf[item] = itemOfBit.size();
          itemOfBit.add(item);
        }
      }
    }
    words = itemOfBit.size() / Long.SIZE + 1;
    if ((long) words * open.size() >= Integer.MAX_VALUE) {
      throw new OutOfMemoryError("too many sets to hit");
    }
    rows = new long[words * open.size()];
    order = new int[open.size()];
    for (int set = 0; set < order.length; set++) {
      order[set] = set * words;
      for (int item : open.get(set)) {
        rows[set * words + (bitOf[item] >> 6)] |= 1L << bitOf[item];
      }
    }
    chosen = new long[words];
    barred = new long[words];
    unhit = new int[itemOfBit.size() + 1];
    branches = new int[unhit.length][];
    cursors = new int[unhit.length];
    watched = new int[unhit.length];
    unhit[0] = order.length;
    if (order.length > 0) {
      branch();
    }
  }

  public void forEach(Consumer<int[]> each) {
    for (int[] set = next(); set != null; set = next()) {
      each.accept(set);
    }
  }

  /** Returns another minimal hitting set, or null if there is none. */
  public int @Nullable [] next() {
    if (order.length == 0) {
      return depth-- == 0 ? forced : null;
    }
    while (depth >= 0) {
      if (++steps % 256 == 0) {
        Stopped.check(budget);
      }
      int[] bits = branches[depth];
      if (cursors[depth] > 0) {
        int tried = bits[cursors[depth] - 1];
        flip(chosen, tried);
        flip(barred, tried);
      }
      if (cursors[depth] == bits.length) {
        for (int bit : bits) {
          flip(barred, bit);
        }
        depth--;
        continue;
      }
      int bit = bits[cursors[depth]++];
      flip(chosen, bit);
      if (othersStayNeeded(bit)) {
        if (setAsideHit(bit) == 0) {
          return result();
        }
        depth++;
        branch();
      }
    }
    return null;
  }

  /** Branches on the set with the fewest items left to choose from. */
  private void branch() {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < unhit[depth] && fewest > 1; i++) {
      int count = 0;
      for (int word = 0; word < words; word++) {
        count += Long.bitCount(rows[order[i] + word] & ~barred[word]);
      }
      if (count < fewest) {
        fewest = count;
        best = order[i];
      }
    }
    int[] bits = new int[fewest];
    int size = 0;
    for (int word = 0; word < words; word++) {
      for (long rest = rows[best + word] & ~barred[word]; rest != 0; rest &= rest - 1) {
        bits[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    branches[depth] = bits;
    cursors[depth] = 0;
  }

  private boolean othersStayNeeded(int bit) {
    for (int level = depth - 1; level >= 0; level--) {
      if (has(watched[level], bit) && !watchAnother(level)) {
        return false;
      }
    }
    return true;
  }

  private boolean watchAnother(int level) {
    for (int i = unhit[level + 1]; i < unhit[level]; i++) {
      int hits = 0;
      for (int word = 0; word < words; word++) {
        hits += Long.bitCount(rows[order[i] + word] & chosen[word]);
      }
      if (hits == 1) {
        watched[level] = order[i];
        return true;
      }
    }
    return false;
  }

  /** Returns the number of sets that are still not hit. */
  private int setAsideHit(int bit) {
    int left = 0;
    for (int i = 0, end = unhit[depth]; i < end; i++) {
      int row = order[i];
      order[i] = order[left];
      order[left] = row;
      left += has(row, bit) ? 0 : 1;
    }
    unhit[depth + 1] = left;
    watched[depth] = order[left];
    return left;
  }

  /** Tells whether the chosen items hit each set, and each is the only one in some set. */
  private boolean isMinimalHittingSet() {
    long[] needed = new long[words];
    for (int row : order) {
      int hits = 0;
      for (int word = 0; word < words; word++) {
        hits += Long.bitCount(rows[row + word] & chosen[word]);
      }
      if (hits == 0) {
        return false;
      }
      for (int word = 0; word < words && hits == 1; word++) {
        needed[word] |= rows[row + word] & chosen[word];
      }
    }
    return Arrays.equals(needed, chosen);
  }

  private int[] result() {
    assert rows.length > MAX_CHECKED || isMinimalHittingSet();
    int[] items = Arrays.copyOf(forced, forced.length + depth + 1);
    for (int level = 0; level <= depth; level++) {
      items[forced.length + level] = itemOfBit.get(branches[level][cursors[level] - 1]);
    }
    return items;
  }

  private boolean has(int row, int bit) {
    return (rows[row + (bit >> 6)] >>> bit & 1) != 0;
  }

  private static void flip(long[] bits, int bit) {
    bits[bit >> 6] ^= 1L << bit;
  }
}
