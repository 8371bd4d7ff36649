package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * CP-SAT as far as it can be had: it is loaded on first use, and given up if it fails to load or
 * refuses the numbers. Its calls take turns, as one that lost a race may still be ending.
 */
final class CpEngine {
  private final Network network;
  private final Context context;
  private @Nullable CpSolver solver;
  private volatile boolean failed;

  CpEngine(Network network, Context context) {
    this.network = network;
    this.context = context;
    failed = !context.options().mip();
  }

  /** Tells whether it has not been ruled out, which costs nothing. */
  boolean isAllowed() {
    return !failed;
  }

  /** Tells whether it is installed too, which loads no native code. */
  boolean isUsable() {
    return !failed && CpProvider.find(context) != null;
  }

  /** Returns null if it has no answer. */
  @Nullable Verdict solve(Query query, double effort, Budget budget) {
    return call(own -> own.solve(query, effort, budget));
  }

  /** As {@link CpSolver#minimize}, but it leaves the bounds open if it cannot. */
  long @Nullable [] minimize(Bounds<?> bounds, Consumer<long[]> onTheWay, Budget budget) {
    boolean fits = bounds.weights().total().bitLength() <= MipProvider.MAX_COST_BITS;
    Verdict verdict = fits ? call(own -> own.minimize(bounds, onTheWay, budget)) : null;
    return verdict == null ? null : verdict.solution;
  }

  private synchronized @Nullable Verdict call(Function<CpSolver, @Nullable Verdict> task) {
    if (solver == null && !failed) {
      CpProvider provider = CpProvider.find(context);
      solver = provider == null ? null : provider.create(network, context);
    }
    try {
      if (solver != null) {
        return task.apply(solver);
      }
    } catch (TooLarge refused) {
      solver = null;
    }
    failed = true;
    return null;
  }
}
