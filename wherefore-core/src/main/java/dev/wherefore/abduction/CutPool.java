package dev.wherefore.abduction;

import dev.wherefore.internal.hitting.HittingSets;
import java.util.ArrayList;
import java.util.List;

/** The cuts that all threads of a search have found. */
final class CutPool {
  private final List<int[]> cuts = new ArrayList<>();

  synchronized void addAll(List<int[]> more) {
    cuts.addAll(more);
  }

  /** Returns an action that passes on the cuts that came since it last ran. */
  Runnable feed(HittingSets sets) {
    int[] passed = {0};
    return () -> {
      List<int[]> fresh = after(passed[0]);
      passed[0] += fresh.size();
      fresh.forEach(sets::add);
    };
  }

  private synchronized List<int[]> after(int count) {
    return List.copyOf(cuts.subList(count, cuts.size()));
  }
}
