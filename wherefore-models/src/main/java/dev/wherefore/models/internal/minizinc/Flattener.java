package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the user's {@code minizinc} on edited copies of a model's files. */
final class Flattener {
  private static final String CONFIGURATION =
      """
      {"id": "dev.wherefore.library", "name": "Wherefore's library", "version": "1",
       "mznlib": "library", "executable": "none"}
      """;

  /** The model is null if the compiler failed. */
  record Result(@Nullable FlatModel model, Messages messages) {}

  private Flattener() {}

  static Result compile(ModelFiles files, List<Edit> edits, Budget budget) throws IOException {
    List<Edit> all = new ArrayList<>(files.includes);
    all.addAll(edits);
    try (Workspace workspace = new Workspace()) {
      workspace.addLibrary();
      workspace.write("library.msc", CONFIGURATION);
      workspace.write("own.mzn", "include \"wherefore.mzn\";\n" + files.declarations.askForEnums());
      for (ModelFile file : files.all) {
        workspace.write(file.copy, Edit.apply(file, all));
      }
      int exit = Workspace.await(start(workspace, files), budget);
      String log = new String(Files.readAllBytes(workspace.file(Workspace.LOG)), UTF_8);
      boolean compiled = exit == 0 && Files.exists(workspace.file("flat.fzn"));
      return new Result(compiled ? parse(workspace, files) : null, new Messages(log, exit, files));
    }
  }

  private static Process start(Workspace workspace, ModelFiles files) throws IOException {
    String program = System.getProperty("wherefore.minizinc", "minizinc");
    List<String> command = new ArrayList<>(List.of(program, "--compile"));
    String library = System.getProperty("wherefore.minizinc.stdlib");
    if (library != null) {
      command.addAll(List.of("--stdlib-dir", library));
    }
    command.addAll(List.of("--solver", workspace.file("library.msc").toString()));
    command.addAll(List.of("--output-mode", "dzn", "--no-output-ozn", "--fzn", "flat.fzn"));
    files.given.forEach(file -> command.add(file.copy));
    command.add("own.mzn");
    try {
      return workspace.start(command);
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
