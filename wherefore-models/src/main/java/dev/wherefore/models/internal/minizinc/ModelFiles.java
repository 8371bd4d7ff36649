package dev.wherefore.models.internal.minizinc;

import dev.wherefore.format.ModelSource;
import dev.wherefore.format.TextInput;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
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
import java.util.function.Consumer;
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
  final Suspects suspects = new Suspects();
  final MiniZinc compiler;
  private final Map<Path, ModelFile> byPath = new HashMap<>();
  private final Consumer<String> warnings;
  private final Budget budget;

  ModelFiles(String text, ModelSource source, Options options) throws IOException {
    compiler = new MiniZinc(source.name());
    warnings = options.warnings();
    budget = options.budget();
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
        if (own != null && isInLibrary(item.get(1))) {
          String cause = item.get(1).text() + " is taken from MiniZinc's library, not from " + own;
          warnings.accept(shown + ":" + item.get(0).line() + ": " + cause);
        } else if (own != null) {
          ModelFile seen = byPath.get(own.toRealPath());
          ModelFile included = seen != null ? seen : model("" + own, own, read(own), depth + 1);
          includes.add(Edit.replacing(file, item.from(1), Edit.quoted(included.copy)));
        }
      } else if (!suspects.note(item)) {
        declarations.note(file, item);
      }
    }
    return file;
  }

  /** Returns the edits, after one that lists the declared variables before anything else. */
  List<Edit> listing(List<Edit> edits) {
    List<Edit> more = new ArrayList<>();
    more.add(new Edit(given.get(0), 0, 0, declarations.askForCells()));
    more.addAll(edits);
    return more;
  }

  /** MiniZinc looks in its library first. */
  private boolean isInLibrary(Token quoted) throws IOException {
    Path name = Path.of(unquoted(quoted));
    return !name.isAbsolute()
        && Files.isRegularFile(compiler.library(budget).resolve("std").resolve(name));
  }

  private static String unquoted(Token string) {
    return string.text().substring(1, string.text().length() - 1).replace("\\\\", "\\");
  }

  /** Returns null if there is no such file. */
  private static @Nullable Path beside(@Nullable Path includer, Token quoted) {
    if (!quoted.isString() || quoted.text().length() < 3) {
      return null;
    }
    try {
      String relative = unquoted(quoted);
      Path path = includer == null ? Path.of(relative) : includer.resolveSibling(relative);
      return Files.isRegularFile(path) ? path : null;
    } catch (InvalidPathException none) {
      return null;
    }
  }
}
