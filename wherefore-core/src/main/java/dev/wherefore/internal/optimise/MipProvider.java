package dev.wherefore.internal.optimise;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import java.time.Duration;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The service that wherefore-mip provides. */
public interface MipProvider {
  /**
   * The most bits in a sum of weights that the solver's bounds, which are doubles, hold exactly.
   */
  int MAX_COST_BITS = 52;

  /** How long core-guided search runs alone before MIP joins it. */
  static Duration startDelay() {
    return Duration.ofMillis(Threshold.MIP_DELAY_MILLIS.get());
  }

  /** Returns null, after a warning, if the native code cannot be loaded. */
  @Nullable Mip create(Context context, int variables);

  /** Returns a MIP minimizer, or null if none is allowed, installed and exact for these weights. */
  static @Nullable Mip find(Context context, int variables, Weights weights) {
    if (context.options().mip() && weights.total().bitLength() <= MAX_COST_BITS) {
      for (MipProvider provider : ServiceLoader.load(MipProvider.class)) {
        return provider.create(context, variables);
      }
    }
    return null;
  }
}
