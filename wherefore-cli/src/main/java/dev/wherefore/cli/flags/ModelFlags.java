package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.format.ModelSource;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say how to read a model. */
public final class ModelFlags {
  private final Flag<List<Path>> data;
  private final Flag<Boolean> statements;

  public ModelFlags(Flags flags) {
    data =
        flags.repeated("--data", "FILE", Path.class, "A .dzn or .json file for a MiniZinc model.");
    statements =
        flags.toggle("--statements", "Take each statement whole, not its loops' instances.");
  }

  /** Returns the files besides the model that are read. */
  public List<Path> inputs() {
    return data.get();
  }

  /** A model may include any MiniZinc file, so none is replaced by results. */
  public static void refuseAsOutput(@Nullable Path output) {
    require(
        output == null || !output.toString().endsWith(".mzn") || !Files.exists(output),
        "--output would replace the model " + output);
  }

  public ModelSource source(Path file) {
    return completed(ModelSource.of(file));
  }

  public ModelSource source(InputStream in, String name) {
    return completed(ModelSource.of(in, name));
  }

  private ModelSource completed(ModelSource source) {
    return source.withData(data.get()).withStatementsOnly(statements.get());
  }
}
