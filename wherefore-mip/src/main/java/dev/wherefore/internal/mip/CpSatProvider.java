package dev.wherefore.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.maxsat.Mip;
import dev.wherefore.internal.maxsat.MipProvider;
import dev.wherefore.internal.oracle.Context;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools when a problem first needs it. */
public final class CpSatProvider implements MipProvider {
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  @Override
  public @Nullable Mip create(Context context, int variables) {
    if (Native.FAILURE == null) {
      return new CpSatMinimizer(context, variables);
    }
    if (!WARNED.getAndSet(true)) {
      context
          .options()
          .warnings()
          .accept(
              "going on without the MIP solver, as OR-Tools cannot be loaded: " + Native.FAILURE);
    }
    return null;
  }

  /** Tries once, on first use. */
  private static final class Native {
    static final @Nullable String FAILURE = load();

    private static @Nullable String load() {
      try {
        Loader.loadNativeLibraries();
        // The loader hides some failures, and a first call shows them.
        new SolveWrapper().delete();
        return null;
      } catch (LinkageError | RuntimeException failure) {
        return String.valueOf(failure.getMessage());
      }
    }
  }
}
