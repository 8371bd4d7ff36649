package dev.wherefore.internal.base;

import java.util.Arrays;

/**
 * Many growable int lists, by key, for hot loops. Slot 0 of a row holds the index after its last
 * element, so that a scan touches one array only: {@code for (i = 1; i < row[0]; i++)}.
 */
public final class IntLists {
  private static final int[] EMPTY = {1};

  private int[][] rows = new int[0][];

  public IntLists(int keys) {
    grow(keys);
  }

  public void grow(int keys) {
    int old = rows.length;
    if (keys > old) {
      rows = Arrays.copyOf(rows, keys);
      Arrays.fill(rows, old, keys, EMPTY);
    }
  }

  /** Returns the live row, which stays the key's own until the next add under that key. */
  public int[] row(int key) {
    return rows[key];
  }

  public int size(int key) {
    return rows[key][0] - 1;
  }

  public void add(int key, int value) {
    int[] row = rows[key];
    int end = row[0];
    if (end == row.length) {
      row = rows[key] = Arrays.copyOf(row, 2 * end + 2);
    }
    row[end] = value;
    row[0] = end + 1;
  }

  public void add(int key, int first, int second) {
    int[] row = rows[key];
    int end = row[0];
    if (end + 2 > row.length) {
      row = rows[key] = Arrays.copyOf(row, 2 * end + 3);
    }
    row[end] = first;
    row[end + 1] = second;
    row[0] = end + 2;
  }

  public void clear(int key) {
    rows[key][0] = 1;
  }

  public void clearAll() {
    for (int[] row : rows) {
      row[0] = 1;
    }
  }
}
