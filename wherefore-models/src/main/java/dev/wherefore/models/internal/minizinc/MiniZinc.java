package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The user's {@code minizinc} program. */
final class MiniZinc {
  private static final Pattern STANDARD_LIBRARY =
      Pattern.compile("\"mznStdlibDir\"\\s*:\\s*\"(.*)\"");

  private final String model;
  private volatile @Nullable String library = System.getProperty("wherefore.minizinc.stdlib");

  /** Takes the name of the model, for messages. */
  MiniZinc(String model) {
    this.model = model;
  }

  /** Returns the folder that holds {@code std}, its standard library. */
  Path library(Budget budget) throws IOException {
    String folder = library;
    if (folder == null) {
      try (Workspace workspace = new Workspace()) {
        int unused = run(List.of("--config-dirs"), workspace, budget);
        Matcher found = STANDARD_LIBRARY.matcher(workspace.log());
        folder = found.find() ? found.group(1).replaceAll("\\\\(.)", "$1") : null;
      }
    }
    if (folder == null || !Files.isDirectory(Path.of(folder, "std"))) {
      throw new InputException(
          model, 0, "minizinc does not find its standard library: see minizinc --config-dirs");
    }
    library = folder;
    return Path.of(folder).toAbsolutePath();
  }

  /** Returns the exit code. */
  int run(List<String> flags, Workspace workspace, Budget budget) throws IOException {
    String program = System.getProperty("wherefore.minizinc", "minizinc");
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(flags);
    try {
      return Workspace.await(workspace.start(command), budget);
    } catch (InterruptedIOException ending) {
      throw ending;
    } catch (IOException missing) {
      throw new InputException(
          model,
          0,
          "a MiniZinc model needs the program '"
              + program
              + "', which could not be started: install MiniZinc 2.6 or later and put it on the"
              + " PATH, or give a FlatZinc file");
    }
  }
}
