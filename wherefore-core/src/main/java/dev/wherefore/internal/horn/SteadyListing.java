package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps results coming while a {@link Saturation} finds none. It takes up small sets first, so on n
 * choices of two it would make 2^n sets before its first result. Samples fill such a gap, and a
 * diagram takes over if it is complete first.
 */
final class SteadyListing {
  /** A stalled saturation may be about to go on, so the diagram gets the smaller share. */
  private static final int SHARE = 8;

  private final SetFamily listed;
  private final ItemSet scratch;
  private final Consumer<int[]> each;
  private int idlePulses;

  /** Takes the sets that the saturation passes over and adds to, and their scratch set. */
  SteadyListing(SetFamily listed, ItemSet scratch, Consumer<int[]> each) {
    this.listed = listed;
    this.scratch = scratch;
    this.each = each;
  }

  void run(
      BiConsumer<Runnable, Consumer<int[]>> saturate,
      Supplier<int @Nullable []> samples,
      SupportDiagram diagram,
      Context context) {
    Consumer<int[]> found =
        set -> {
          idlePulses = 0;
          each.accept(set);
        };
    Consumer<Runnable> search =
        turn ->
            saturate.accept(
                () -> {
                  if (idlePulses++ > 0) {
                    listOne(samples);
                  }
                  if (idlePulses > Threshold.HORN_IDLE_PULSES.get()) {
                    turn.run();
                  }
                },
                found);
    if (DiagramRace.overtakes(diagram, MinimalSupports.stepsPerPulse() / SHARE, search)) {
      diagram
          .sets()
          .forEach(
              new long[scratch.capacity()],
              0,
              context.budget(),
              set -> {
                if (isNew(set)) {
                  each.accept(set);
                }
              });
    }
  }

  private void listOne(Supplier<int @Nullable []> samples) {
    for (int[] set = samples.get(); set != null; set = samples.get()) {
      if (isNew(set)) {
        listed.add(0, set, scratch.low, scratch.high);
        each.accept(set);
        return;
      }
    }
  }

  private boolean isNew(int[] set) {
    scratch.clear();
    scratch.addAll(set);
    return !listed.holdsSubsetOf(scratch);
  }
}
