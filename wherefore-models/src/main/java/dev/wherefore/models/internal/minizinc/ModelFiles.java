package dev.wherefore.models.internal.minizinc;

import dev.wherefore.format.ModelSource;
import dev.wherefore.format.TextInput;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model, its data, and the files beside it that it includes. All are read once. */
final class ModelFiles {
  final String name;
  final List<ModelFile> all = new ArrayList<>();

  /** The files to name to the compiler. */
  final List<ModelFile> given = new ArrayList<>();

  /** They point each include to the copy of its file. */
  final List<Edit> includes = new ArrayList<>();

  final List<Statement> statements = new ArrayList<>();
  final Declarations declarations = new Declarations();
  private final Map<Path, ModelFile> byPath = new HashMap<>();

  ModelFiles(String text, ModelSource source) throws IOException {
    name = source.name();
    given.add(model(name, source.file().orElse(null), text, 0));
    for (Path data : source.data()) {
      String content = read(data);
      if (hasExtension(data.toString(), ".mzn")) {
        given.add(model(data.toString(), data, content, 0));
      } else {
        String kind = content.stripLeading().startsWith("{") ? "data.json" : "data.dzn";
        given.add(add(data.toString(), content, kind));
      }
    }
  }

  static boolean hasExtension(String file, String extension) {
    return file.toLowerCase(Locale.ROOT)
        .replaceFirst("\\.(gz|xz|bz2|lzma)$", "")
        .endsWith(extension);
  }

  private static String read(Path file) throws IOException {
    try (InputStream in = TextInput.open(file)) {
      return ModelFile.read(new TextInput(in, file.toString()), file.toString());
    }
  }

  private ModelFile add(String shown, String text, String copy) {
    ModelFile file = new ModelFile(shown, text, "user" + all.size() + "-" + copy);
    all.add(file);
    return file;
  }

  private ModelFile model(String shown, @Nullable Path path, String text, int depth)
      throws IOException {
    if (depth > Limits.NESTING) {
      throw new InputException(shown, 0, Limits.tooDeep("includes"));
    }
    ModelFile file = add(shown, text, "model.mzn");
    if (path != null && Files.isRegularFile(path)) {
      byPath.put(path.toRealPath(), file);
    }
    for (Span item : file.items()) {
      if (item.is(0, "constraint") && item.size() > 1) {
        statements.add(Statement.of(statements.size() + 1, file, item));
      } else if (item.is(0, "include") && item.size() == 2) {
        Path own = beside(path, item.get(1));
        if (own != null) {
          ModelFile seen = byPath.get(own.toRealPath());
          ModelFile included = seen != null ? seen : model("" + own, own, read(own), depth + 1);
          includes.add(Edit.replacing(file, item.from(1), Edit.quoted(included.copy)));
        }
      } else {
        declarations.note(file, item);
      }
    }
    return file;
  }

  /** Returns null if there is no such file: then it is one of MiniZinc's library. */
  private static @Nullable Path beside(@Nullable Path includer, Token quoted) {
    String text = quoted.text();
    if (!quoted.isString() || text.length() < 3) {
      return null;
    }
    try {
      String relative = text.substring(1, text.length() - 1).replace("\\\\", "\\");
      Path path = includer == null ? Path.of(relative) : includer.resolveSibling(relative);
      return Files.isRegularFile(path) ? path : null;
    } catch (InvalidPathException none) {
      return null;
    }
  }
}
