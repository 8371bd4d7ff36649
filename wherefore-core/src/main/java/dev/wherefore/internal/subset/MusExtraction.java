package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One MUS of general clauses. Two threads take the items in opposite orders: they race for a first
 * core, and then shrink that one together.
 */
public final class MusExtraction {
  private final Instance instance;
  private final AtomicReference<@Nullable ShrinkingConflict> shared = new AtomicReference<>();

  private MusExtraction(Instance instance) {
    this.instance = instance;
  }

  /** Returns null if the instance is satisfiable. */
  public static int @Nullable [] find(Instance instance, Context context) {
    MusExtraction extraction = new MusExtraction(instance);
    Stopped.unlessComplete(
        Race.run(
            context,
            own -> extraction.search(false, own),
            Duration.ofMillis(Threshold.MUS_DELAY_MILLIS.get()),
            Race.toTheEnd(own -> extraction.search(true, own))));
    ShrinkingConflict conflict = extraction.shared.get();
    return conflict == null ? null : conflict.items();
  }

  private void search(boolean backwards, Context context) {
    ShrinkingConflict conflict = shared.get();
    ClauseOracle oracle =
        new ClauseOracle(conflict == null ? instance : instance.emptyBut(conflict.start), context);
    int[] all = IntArrays.range(oracle.size());
    boolean sliced =
        context.options().threads() != 1 && all.length > Threshold.MUS_SLICED_ITEMS.get();
    long before = oracle.work();
    double work = Double.POSITIVE_INFINITY;
    for (; conflict == null; conflict = shared.get()) {
      Answer answer =
          oracle.solve(
              new int[0],
              inOrder(all, backwards),
              new int[0],
              sliced ? Threshold.MUS_SLICE.get() : Long.MAX_VALUE);
      if (answer == Answer.SATISFIABLE) {
        return;
      }
      if (answer == Answer.UNSATISFIABLE) {
        work = oracle.work() - before;
        int[] core = oracle.withinCore(all);
        shared.compareAndSet(
            null,
            new ShrinkingConflict(
                work < Threshold.MUS_HARD_WORK.get() ? core : unblocked(core, context),
                all.length));
      }
    }
    Deletion.shrinkOnce(oracle, conflict, inOrder(conflict.start, backwards), work);
  }

  private static int[] inOrder(int[] items, boolean backwards) {
    return backwards
        ? IntArrays.map(IntArrays.range(items.length), i -> items[items.length - 1 - i])
        : items;
  }

  /** Returns the items of a core that preprocessing leaves. A test may need long for the others. */
  private int[] unblocked(int[] core, Context context) {
    boolean[] left = new boolean[instance.itemCount()];
    new Simplifier(instance.emptyBut(core), context)
        .forEach(
            (owner, clause) -> {
              if (owner != Occurrences.HARD) {
                left[owner] = true;
              }
            });
    return IntArrays.filter(core, item -> left[item]);
  }
}
