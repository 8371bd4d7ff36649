package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;

/**
 * An unsatisfiable set on its way to a MUS, which several threads may shrink at once. An item that
 * is critical stays so in every subset. A core counts only if none of its items was dropped since.
 */
public final class ShrinkingConflict {
  /** The items before any was dropped. */
  final int[] start;

  private final boolean[] settled;
  private final boolean[] dropped;

  /** Each item as it was settled: itself if critical, and its complement if dropped. */
  private final IntList log = new IntList();

  public ShrinkingConflict(int[] start, int items) {
    this.start = start;
    settled = new boolean[items];
    dropped = new boolean[items];
  }

  public synchronized int[] items() {
    return IntArrays.filter(start, item -> !dropped[item]);
  }

  /** Returns the log without its first entries. */
  synchronized int[] settledSince(int count) {
    int[] news = new int[log.size() - count];
    for (int i = 0; i < news.length; i++) {
      news[i] = log.get(count + i);
    }
    return news;
  }

  synchronized void keep(int[] critical) {
    for (int item : critical) {
      if (!settled[item]) {
        settled[item] = true;
        log.add(item);
      }
    }
  }

  /** Drops items that are redundant beside a core and the critical items, if that is still here. */
  public synchronized void drop(int[] redundant, int[] core) {
    if (IntArrays.any(core, item -> dropped[item])) {
      return;
    }
    for (int i = redundant.length - 1; i >= 0; i--) {
      int item = redundant[i];
      if (!settled[item]) {
        settled[item] = true;
        dropped[item] = true;
        log.add(~item);
      }
    }
  }
}
