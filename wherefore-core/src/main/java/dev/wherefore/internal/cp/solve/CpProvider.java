package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.oracle.Context;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The service that wherefore-mip provides for constraint models. */
public interface CpProvider {
  /** Returns null, after a warning, if the native code cannot be loaded. */
  @Nullable CpSolver create(Network network, Context context);

  /** Returns null if none is allowed and installed. It loads no native code. */
  static @Nullable CpProvider find(Context context) {
    if (context.options().mip()) {
      for (CpProvider provider : ServiceLoader.load(CpProvider.class)) {
        return provider;
      }
    }
    return null;
  }
}
