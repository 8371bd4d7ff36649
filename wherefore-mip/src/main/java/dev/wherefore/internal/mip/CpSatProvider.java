package dev.wherefore.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import dev.wherefore.internal.maxsat.Mip;
import dev.wherefore.internal.maxsat.MipProvider;
import dev.wherefore.internal.oracle.Context;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools when a problem first needs it. */
public final class CpSatProvider implements MipProvider {
  @Override
  public @Nullable Mip create(Context context, int variables) {
    try {
      Loader.loadNativeLibraries();
      // The loader hides some failures, and a first call shows them.
      new SolveWrapper().delete();
    } catch (LinkageError | RuntimeException failure) {
      context.options().warnings().accept("going on without the MIP solver: " + failure);
      return null;
    }
    return new CpSatMinimizer(context, variables);
  }
}
