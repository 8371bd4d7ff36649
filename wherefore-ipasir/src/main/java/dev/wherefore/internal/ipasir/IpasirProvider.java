package dev.wherefore.internal.ipasir;

import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.wherefore.internal.oracle.SatProvider;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Loads a shared library that implements IPASIR. */
public final class IpasirProvider implements SatProvider {
  @Override
  public Factory load(Path library) {
    if (!Files.isRegularFile(library)) {
      throw new IllegalArgumentException(library + ": no such file");
    }
    String path = library.toAbsolutePath().toString();
    try {
      NativeLibrary symbols = NativeLibrary.getInstance(path);
      for (Method method : Ipasir.class.getDeclaredMethods()) {
        // Fails now if a function is missing, and not in the middle of a search.
        symbols.getFunction(nameInC(method));
      }
      FunctionMapper names = (unused, method) -> nameInC(method);
      Ipasir api = Native.load(path, Ipasir.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
      Consumer<Pointer> silence = silencer(symbols);
      return (variables, budget, statistics) -> {
        Pointer solver = api.init();
        silence.accept(solver);
        return new IpasirOracle(api, solver, variables, budget, statistics);
      };
    } catch (UnsatisfiedLinkError failure) {
      String cause = String.valueOf(failure.getMessage()).lines().limit(2).reduce("", (a, b) -> b);
      throw new IllegalArgumentException(library + ": not an IPASIR library: " + cause, failure);
    }
  }

  private static String nameInC(Method method) {
    return "ipasir_" + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
  }

  /** CaDiCaL prints remarks among our results, and IPASIR has no way to tell it not to. */
  private static Consumer<Pointer> silencer(NativeLibrary symbols) {
    try {
      Function setOption = symbols.getFunction("ccadical_set_option");
      return solver -> setOption.invokeVoid(new Object[] {solver, "quiet", 1});
    } catch (UnsatisfiedLinkError anotherSolver) {
      return solver -> {};
    }
  }
}
