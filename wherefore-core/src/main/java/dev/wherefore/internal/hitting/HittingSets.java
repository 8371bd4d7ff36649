package dev.wherefore.internal.hitting;

import org.jspecify.annotations.Nullable;

/** Finds sets of items, counted from 0, that share an item with each set that was added. */
public interface HittingSets {
  void add(int[] set);

  /** Returns a hitting set in rising order, or null if it finds none. */
  int @Nullable [] find();
}
