package dev.wherefore.internal.abduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The cuts that all threads of a search have found. */
final class CutPool {
  private final List<Cut> cuts = new ArrayList<>();

  synchronized void add(Cut cut) {
    cuts.add(cut);
  }

  /** Returns an action that passes on the cuts that came since it last ran. */
  Runnable feed(Consumer<Cut> reader) {
    int[] passed = {0};
    return () -> {
      List<Cut> fresh = after(passed[0]);
      passed[0] += fresh.size();
      fresh.forEach(reader);
    };
  }

  private synchronized List<Cut> after(int count) {
    return List.copyOf(cuts.subList(count, cuts.size()));
  }
}
