package dev.wherefore.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Sees a full heap before Java does, which first collects for many seconds and drops signals. */
final class Heap {
  private static final double FULL = 0.9;

  private Heap() {}

  static boolean isFull() {
    Runtime runtime = Runtime.getRuntime();
    double limit = FULL * (double) runtime.maxMemory();
    if ((double) (runtime.totalMemory() - runtime.freeMemory()) < limit) {
      return false;
    }
    double live = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage collected = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP && collected != null) {
        live += (double) collected.getUsed();
      }
    }
    return live >= limit;
  }
}
