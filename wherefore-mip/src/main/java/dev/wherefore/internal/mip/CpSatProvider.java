package dev.wherefore.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.CpProvider;
import dev.wherefore.internal.cp.solve.CpSolver;
import dev.wherefore.internal.optimise.Mip;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Threads;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools when a problem first needs it. */
public final class CpSatProvider implements MipProvider, CpProvider {
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  @Override
  public @Nullable Mip create(Context context, int variables) {
    return loads(context) ? new CpSatMinimizer(context, variables) : null;
  }

  @Override
  public @Nullable CpSolver create(Network network, Context context) {
    return loads(context) ? new CpSatModelSolver(network, context.statistics()) : null;
  }

  private static boolean loads(Context context) {
    context.checkBudget();
    if (Native.FAILURE != null && !WARNED.getAndSet(true)) {
      context
          .options()
          .warnings()
          .accept(
              "going on without the MIP solver, as OR-Tools cannot be loaded: " + Native.FAILURE);
    }
    return Native.FAILURE == null;
  }

  /**
   * Loads on a thread of its own. An interrupt would close the channel that OR-Tools unpacks its
   * libraries through, and leave this JVM without them for good.
   */
  private static @Nullable String load() {
    AtomicReference<@Nullable String> failure = new AtomicReference<>();
    Runnable loading =
        () -> {
          try {
            Loader.loadNativeLibraries();
            // The loader hides some failures, and a first call shows them.
            new SolveWrapper().delete();
          } catch (RuntimeException | Error thrown) {
            failure.set(String.valueOf(thrown.getMessage()));
          }
        };
    Threads.join(Threads.start("wherefore-loader", loading));
    return failure.get();
  }

  /** Tries once, on first use. */
  private static final class Native {
    static final @Nullable String FAILURE = load();
  }
}
