package dev.wherefore.models.internal.minizinc;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FlatParser;
import dev.wherefore.models.internal.flatzinc.FloatVariable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the user's {@code minizinc} on edited copies of a model's files. */
final class Flattener {
  private static final Pattern STANDARD_LIBRARY =
      Pattern.compile("\"mznStdlibDir\"\\s*:\\s*\"(.*)\"");

  /** The model is null if the compiler failed. */
  record Result(@Nullable FlatModel model, Messages messages) {}

  private Flattener() {}

  static Result compile(ModelFiles files, List<Edit> edits, Library library, Budget budget)
      throws IOException {
    List<Edit> all = new ArrayList<>(files.includes);
    all.addAll(edits);
    try (Workspace workspace = new Workspace()) {
      String standard = standardLibrary(workspace, files, budget);
      library.write(workspace, Path.of(standard, "std"));
      workspace.write("own.mzn", "include \"wherefore.mzn\";\n" + files.declarations.askForEnums());
      for (ModelFile file : files.all) {
        workspace.write(file.copy, Edit.apply(file, all));
      }
      List<String> flags = new ArrayList<>(List.of("--compile", "--stdlib-dir", standard));
      flags.addAll(List.of("--solver", workspace.file(Library.CONFIGURATION).toString()));
      flags.addAll(List.of("--output-mode", "dzn", "--no-output-ozn", "--fzn", "flat.fzn"));
      files.given.forEach(file -> flags.add(file.copy));
      flags.add("own.mzn");
      int exit = run(flags, workspace, files, budget);
      boolean compiled = exit == 0 && Files.exists(workspace.file("flat.fzn"));
      Messages messages = new Messages(workspace.log(), exit, files);
      return new Result(compiled ? parse(workspace, files) : null, messages);
    }
  }

  /** Compiles with guards, by the plain decompositions wherever the model allows that. */
  static Result compile(ModelFiles files, Guards guards, Budget budget) throws IOException {
    Result result = compile(files, guards.edits(), Library.PLAIN_FORMS, budget);
    return result.model != null
        ? result
        : compile(files, guards.edits(), Library.REIFIED_FORMS, budget);
  }

  private static String standardLibrary(Workspace workspace, ModelFiles files, Budget budget)
      throws IOException {
    String folder = System.getProperty("wherefore.minizinc.stdlib");
    if (folder == null && run(List.of("--config-dirs"), workspace, files, budget) == 0) {
      Matcher found = STANDARD_LIBRARY.matcher(workspace.log());
      folder = found.find() ? found.group(1).replaceAll("\\\\(.)", "$1") : null;
    }
    if (folder == null || !Files.isDirectory(Path.of(folder, "std"))) {
      throw new InputException(
          files.name, 0, "minizinc does not find its standard library: see minizinc --config-dirs");
    }
    return Path.of(folder).toAbsolutePath().toString();
  }

  private static int run(List<String> flags, Workspace workspace, ModelFiles files, Budget budget)
      throws IOException {
    String program = System.getProperty("wherefore.minizinc", "minizinc");
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(flags);
    try {
      return Workspace.await(workspace.start(command), budget);
    } catch (InterruptedIOException ending) {
      throw ending;
    } catch (IOException missing) {
      throw new InputException(
          files.name,
          0,
          "a MiniZinc model needs the program '"
              + program
              + "', which could not be started: install MiniZinc 2.6 or later and put it on the"
              + " PATH, or give a FlatZinc file");
    }
  }

  private static FlatModel parse(Workspace workspace, ModelFiles files) throws IOException {
    String name = files.name + " (as FlatZinc)";
    try (InputStream in = TextInput.open(workspace.file("flat.fzn"))) {
      return FlatParser.parse(new TextInput(in, name), name);
    } catch (InputException refused) {
      if (refused.getCause() instanceof FloatVariable variable) {
        throw files.declarations.refuseFloat(files.name, String.valueOf(variable.getMessage()));
      }
      throw refused;
    }
  }
}
