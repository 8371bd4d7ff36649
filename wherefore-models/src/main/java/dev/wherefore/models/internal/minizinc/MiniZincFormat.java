package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.format.ModelFormat;
import dev.wherefore.format.ModelSource;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.models.internal.flatzinc.FlatZincReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;

/** MiniZinc and FlatZinc. The second is nearly a subset of the first, and needs no compiler. */
public final class MiniZincFormat implements ModelFormat {
  private static final Set<String> TYPES =
      Set.of("var", "par", "array", "list", "set", "int", "bool", "float", "string", "opt", "any");
  private static final Set<String> KEYWORDS =
      Set.of("constraint", "solve", "predicate", "function", "enum", "include", "output");

  @Override
  public List<String> extensions() {
    return List.of(".mzn", ".fzn");
  }

  @Override
  public boolean recognises(List<String> firstLines) {
    Span text = Span.of(String.join("\n", firstLines));
    boolean solves = false;
    for (int i = 0; i < text.size(); i++) {
      // These start comments in other languages, where anything may follow.
      if (text.is(i, "#") || (text.is(i, "/") && text.is(i + 1, "/"))) {
        return solves || isIn(text.part(0, Math.max(0, lastEnd(text, i))));
      }
      solves |= text.is(i, "solve") && text.is(i + 1, "satisfy");
    }
    return solves || (text.has(";") && isIn(text)) || (firstLines.size() > 999 && isCutOff(text));
  }

  private static int lastEnd(Span text, int before) {
    int place = before;
    while (place >= 0 && !text.is(place, ";")) {
      place--;
    }
    return place;
  }

  private static boolean isIn(Span text) {
    if (text.is(0, "*") || text.is(0, "<") || (text.is(0, "c") && !text.is(1, "="))) {
      return false;
    }
    return text.split(";").stream()
        .filter(item -> item.size() > 1)
        .anyMatch(
            item ->
                KEYWORDS.contains(item.get(0).text())
                    || (TYPES.contains(item.get(0).text()) && item.has(":")));
  }

  /** A first item may be a table of more lines than are shown. */
  private static boolean isCutOff(Span text) {
    return text.is(0, "array") && text.is(1, "[");
  }

  /** Returns a model as the compiler would get it. This much can be fuzzed without a process. */
  public static String guarded(InputStream in) throws IOException {
    String text = ModelFile.read(new TextInput(in, "in"), "in");
    boolean unused = new MiniZincFormat().recognises(text.lines().toList());
    ModelFiles files = new ModelFiles(text, ModelSource.of(in, "in"), Options.defaults());
    return Edit.apply(files.given.get(0), new Guards(files, false).edits(files.statements));
  }

  @Override
  public boolean takesData() {
    return true;
  }

  @Override
  public Formula read(TextInput text, ModelSource source, Options options) throws IOException {
    String name = source.name();
    boolean whole = source.isStatementsOnly();
    if (ModelFiles.hasExtension(name, ".fzn")) {
      if (!source.data().isEmpty()) {
        throw new InputException(name, 0, "a FlatZinc file takes no data files");
      }
      return FlatZincReader.read(text, name, whole, options).formula();
    }
    String content = ModelFile.read(text, name);
    if (!ModelFiles.hasExtension(name, ".mzn") && source.data().isEmpty()) {
      try {
        TextInput again = new TextInput(new ByteArrayInputStream(content.getBytes(UTF_8)), name);
        return FlatZincReader.read(again, name, whole, options).formula();
      } catch (InputException notFlat) {
        // The compiler has the last word on it.
      }
    }
    return MiniZincReader.read(content, source, options).model().formula();
  }
}
