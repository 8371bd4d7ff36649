package dev.wherefore.cli.run;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Sees a full heap before Java does, which first collects for many seconds and drops signals. */
final class Heap {
  private static final double FULL = 0.9;

  private Heap() {}

  static String advice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "wherefore: out of memory with a heap of "
        + megabytes
        + " MB; give Java more, as in JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g";
  }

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
