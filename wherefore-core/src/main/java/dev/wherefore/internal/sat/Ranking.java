package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.Threshold;
import java.util.Arrays;

/** Sorts values by keys that are not negative: a stable radix sort that reuses its arrays. */
final class Ranking {

  private long[] entries = new long[8];
  private long[] spare = {};
  private int[] starts = {};
  private int size;

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return (int) entries[index];
  }

  void add(int key, int value) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = ((long) key << 32) | value;
  }

  void sort() {
    if (size <= Threshold.SAT_INSERTION_SORT.get()) {
      sortByInsertion();
      return;
    }
    long differing = 0;
    for (int i = 1; i < size; i++) {
      differing |= entries[i] ^ entries[0];
    }
    for (int shift = 32; shift < 64; shift += 8) {
      if (((differing >>> shift) & 255) != 0) {
        sortByByte(shift);
      }
    }
  }

  private void sortByInsertion() {
    for (int i = 1; i < size; i++) {
      long entry = entries[i];
      int at = i;
      for (; at > 0 && (entries[at - 1] >> 32) > (entry >> 32); at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }

  private void sortByByte(int shift) {
    long[] from = entries;
    long[] to = spare.length < from.length ? new long[from.length] : spare;
    starts = starts.length == 0 ? new int[256] : starts;
    Arrays.fill(starts, 0);
    for (int i = 0; i < size; i++) {
      starts[(int) (from[i] >>> shift) & 255]++;
    }
    for (int digit = 0, start = 0; digit < 256; digit++) {
      int count = starts[digit];
      starts[digit] = start;
      start += count;
    }
    for (int i = 0; i < size; i++) {
      to[starts[(int) (from[i] >>> shift) & 255]++] = from[i];
    }
    entries = to;
    spare = from;
  }
}
