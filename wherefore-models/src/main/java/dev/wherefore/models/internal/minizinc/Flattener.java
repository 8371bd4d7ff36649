package dev.wherefore.models.internal.minizinc;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FlatParser;
import dev.wherefore.models.internal.flatzinc.FloatVariable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the user's {@code minizinc} on edited copies of a model's files. */
final class Flattener {
  /** The model is null if the compiler failed. */
  record Result(@Nullable FlatModel model, Messages messages) {}

  private Flattener() {}

  static Result compile(ModelFiles files, List<Edit> edits, Library library, Budget budget)
      throws IOException {
    List<Edit> all = new ArrayList<>(files.includes);
    all.addAll(edits);
    Path standard = files.compiler.library(budget);
    try (Workspace workspace = new Workspace()) {
      library.write(workspace, standard.resolve("std"));
      workspace.write("own.mzn", "include \"wherefore.mzn\";\n" + files.declarations.askForEnums());
      for (ModelFile file : files.all) {
        workspace.write(file.copy, Edit.apply(file, all));
      }
      List<String> flags = new ArrayList<>(List.of("--compile", "--stdlib-dir", "" + standard));
      flags.addAll(List.of("--solver", workspace.file(Library.CONFIGURATION).toString()));
      flags.addAll(List.of("--output-mode", "dzn", "--no-output-ozn", "--fzn", "flat.fzn"));
      files.given.forEach(file -> flags.add(file.copy));
      flags.add("own.mzn");
      int exit = files.compiler.run(flags, workspace, budget);
      boolean compiled = exit == 0 && Files.exists(workspace.file("flat.fzn"));
      Messages messages = new Messages(workspace.log(), exit, files);
      return new Result(compiled ? parse(workspace, files) : null, messages);
    }
  }

  /** Compiles with guards, by the plain decompositions wherever the model allows that. */
  static Result compileGuarded(ModelFiles files, List<Edit> guards, Budget budget)
      throws IOException {
    List<Edit> edits = files.listing(guards);
    Result result = compile(files, edits, Library.PLAIN_FORMS, budget);
    return result.model != null ? result : compile(files, edits, Library.REIFIED_FORMS, budget);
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
