package dev.wherefore.owl.internal.answer;

/** Counts sets, and keeps the size of the smallest. */
public final class Tally {
  private long count;
  private int smallest;

  /** Tells whether the set is smaller than all before it. */
  public boolean add(int size) {
    return add(1, size);
  }

  /** The same for some sets, of which the smallest has this size. */
  public boolean add(long sets, int size) {
    boolean record = count == 0 || size < smallest;
    count += sets;
    smallest = record ? size : smallest;
    return record;
  }

  public long count() {
    return count;
  }

  /** Returns 0 if there was no set. */
  public int smallest() {
    return smallest;
  }
}
