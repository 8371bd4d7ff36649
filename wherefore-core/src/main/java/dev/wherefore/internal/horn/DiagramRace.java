package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.Census;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Status;
import java.util.function.Consumer;

/**
 * A diagram and a search that take turns on one thread, until either has all the sets. Neither is
 * always the quicker, and work is counted in steps, so that every run ends in the same way.
 */
public final class DiagramRace {
  /** A search that passes on sets, and calls {@code turn} after each small share of its work. */
  public interface Lister {
    void list(Context context, Runnable turn, Consumer<int[]> each);
  }

  /** Unwinds the search when the diagram is complete. */
  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  private DiagramRace() {}

  /**
   * Runs a search with so many steps of the diagram in each turn. Tells whether the diagram won.
   */
  public static boolean overtakes(SupportDiagram diagram, long steps, Consumer<Runnable> search) {
    try {
      search.accept(
          () -> {
            if (diagram.advance(steps)) {
              throw new Overtaken();
            }
          });
      return false;
    } catch (Overtaken complete) {
      return true;
    }
  }

  /** Counts the sets. If time or memory runs out, it returns the higher of the two lower bounds. */
  public static Family<Integer> count(
      SupportDiagram diagram, long stepsPerTurn, Lister lister, int items, Context context) {
    Tally tally = new Tally(items);
    long headStart = Threshold.HORN_HEAD_START.get();
    Status status =
        context
            .fork(context.budget())
            .run(
                own -> {
                  if (!diagram.advance(headStart)) {
                    overtakes(diagram, stepsPerTurn, turn -> lister.list(own, turn, tally::add));
                  }
                });
    if (status == Status.OUT_OF_MEMORY) {
      Status unused =
          context.fork(context.budget()).run(own -> diagram.advance(Long.MAX_VALUE / 4));
    }
    Family<Integer> listed = tally.family(item -> item, status == Status.COMPLETE);
    if (listed.isExact() && !diagram.isComplete()) {
      return listed;
    }
    Family<Integer> compiled = diagram.sets().family(items, item -> item, Budget.unlimited());
    return diagram.isComplete() ? compiled : Census.higherBound(compiled, listed);
  }
}
