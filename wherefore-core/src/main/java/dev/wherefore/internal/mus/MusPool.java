package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Known MUSes, as sets of bits, and swaps between them. A swap is what one MUS gives up and takes
 * in to become another. It often does the same for each MUS that has the items to give up.
 */
final class MusPool {
  // A swap is dropped once fewer than one in REWARD of its tries give a new MUS.
  private static final int FIRST_CREDIT = 30;
  private static final int MAX_CREDIT = 1000;
  private static final int REWARD = 4;

  /** Items, and the number of the swap that led to them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Candidate(int[] items, int swap) {}

  /** A set of items, with a hash that tells similar sets apart. */
  private static final class Key {
    final long[] bits;

    Key(long[] bits) {
      this.bits = bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(bits, key.bits);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : bits) {
        hash = (hash ^ (hash >>> 29) ^ word ^ (word >>> 32)) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }

  private final List<long[]> sets = new ArrayList<>();
  private final Set<Key> known = new HashSet<>();

  // By swap: the items that leave, and those that enter.
  private final List<long[]> leaving = new ArrayList<>();
  private final List<long[]> entering = new ArrayList<>();
  private final Set<Key> differences = new HashSet<>();

  /** By MUS: how many swaps were tried on it. */
  private int[] tried = new int[16];

  /** By swap: how often it may still fail. */
  private final IntList credits = new IntList();

  private int cursor;
  private int words;

  int size() {
    return sets.size();
  }

  long[] get(int index) {
    return sets.get(index);
  }

  long[] bits(int[] items) {
    long[] bits = new long[words];
    for (int item : items) {
      Bits.add(bits, item);
    }
    return bits;
  }

  boolean contains(long[] set) {
    return known.contains(new Key(set));
  }

  /** Returns false if the MUS is known. */
  boolean add(long[] set) {
    if (!known.add(new Key(set))) {
      return false;
    }
    if (sets.size() == tried.length) {
      tried = Arrays.copyOf(tried, 2 * tried.length);
    }
    tried[sets.size()] = 0;
    sets.add(set);
    return true;
  }

  /** Forgets the MUSes, and keeps the swaps. */
  void clear() {
    sets.clear();
    known.clear();
    cursor = 0;
  }

  /** Makes room for more items, of which some are in every known MUS. */
  void widen(int items, int[] inAll) {
    words = Bits.empty(items).length;
    long[] common = bits(inAll);
    known.clear();
    sets.replaceAll(set -> Arrays.copyOf(set, words));
    for (long[] set : sets) {
      Bits.addAll(set, common);
      known.add(new Key(set));
    }
    leaving.replaceAll(set -> Arrays.copyOf(set, words));
    entering.replaceAll(set -> Arrays.copyOf(set, words));
    differences.clear();
    for (int swap = 0; swap < credits.size(); swap++) {
      credits.set(swap, Math.max(credits.get(swap), FIRST_CREDIT));
    }
  }

  /** Learns the swaps that lead from one MUS to another and back. */
  void relate(long[] first, long[] second) {
    long[] difference = new long[words];
    Arrays.setAll(difference, word -> first[word] ^ second[word]);
    if (!Arrays.equals(first, second) && differences.add(new Key(difference))) {
      leaving.add(Bits.common(difference, first));
      entering.add(Bits.common(difference, second));
      leaving.add(Bits.common(difference, second));
      entering.add(Bits.common(difference, first));
      credits.addAll(new int[] {FIRST_CREDIT, FIRST_CREDIT});
      cursor = 0;
    }
  }

  /** Notes that a candidate gave a new MUS. */
  void reward(Candidate candidate) {
    int swap = candidate.swap();
    credits.set(swap, Math.min(credits.get(swap) + REWARD, MAX_CREDIT));
  }

  /** Returns the known MUS that differs least from a set. Needs one. */
  long[] nearest(long[] set) {
    long[] nearest = sets.get(0);
    int least = Integer.MAX_VALUE;
    for (long[] other : sets) {
      int distance = 0;
      for (int word = 0; word < words; word++) {
        distance += Long.bitCount(set[word] ^ other[word]);
      }
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** Returns an unknown set that a swap makes of a known MUS, or null if all were tried. */
  @Nullable Candidate nextSwapped() {
    for (; cursor < sets.size(); cursor++) {
      long[] set = sets.get(cursor);
      while (tried[cursor] < leaving.size()) {
        int swap = tried[cursor]++;
        long[] out = leaving.get(swap);
        long[] in = entering.get(swap);
        if (credits.get(swap) > 0 && includes(set, out)) {
          long[] swapped = new long[words];
          for (int word = 0; word < words; word++) {
            swapped[word] = (set[word] ^ out[word]) | in[word];
          }
          if (!contains(swapped)) {
            credits.set(swap, credits.get(swap) - 1);
            return new Candidate(Bits.members(swapped), swap);
          }
        }
      }
    }
    return null;
  }

  /** Tells whether a set holds one of the latest MUSes. Looking at all would outlast a call. */
  boolean includesRecent(long[] set) {
    for (int i = Math.max(0, sets.size() - Threshold.MUS_RECENT.get()); i < sets.size(); i++) {
      if (includes(set, sets.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean includes(long[] set, long[] some) {
    for (int word = 0; word < set.length; word++) {
      if ((some[word] & ~set[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
