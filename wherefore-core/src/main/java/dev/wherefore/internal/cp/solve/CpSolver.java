package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.logic.Budget;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A solver that takes sums and global constraints as they are. A call throws {@link Stopped} when
 * its budget is spent, and {@link TooLarge} if the numbers are too large for it.
 */
public interface CpSolver {
  /** Returns null if the effort, in about seconds by its own count of work, did not suffice. */
  @Nullable Verdict solve(Query query, double effort, Budget budget);

  /**
   * Finds a solution that violates the least weight, or none if none beats the bounds. It raises
   * their lower bound to that weight.
   */
  Verdict minimize(Bounds<?> bounds, Consumer<long[]> onTheWay, Budget budget);
}
