package dev.wherefore.cli.flags;

import dev.wherefore.format.ModelSource;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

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
