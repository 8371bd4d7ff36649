package dev.wherefore.models.internal.minizinc;

import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a file. Every line keeps its number, for the compiler's messages. */
record Edit(ModelFile file, int start, int end, String text) {
  static Edit replacing(ModelFile file, Span span, String text) {
    return new Edit(file, span.get(0).start(), span.last().end(), text);
  }

  /** Returns the edits that make a part hold only if a condition does. */
  static List<Edit> guarding(ModelFile file, Part part, String condition) {
    int start = part.whole().get(0).start();
    int end = part.whole().last().end();
    // 2.6.4 writes bad FlatZinc for `s -> b` if b is optional, and for `s -> b /\ c /\ true`.
    String plain = part.whole().toString().contains("/\\") ? "" : " /\\ true";
    return List.of(
        new Edit(file, start, start, " (" + condition + " -> (("),
        new Edit(file, end, end, ")" + plain + "))"));
  }

  static String apply(ModelFile file, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int at = 0;
    List<Edit> own =
        edits.stream()
            .filter(edit -> edit.file.equals(file))
            .sorted(Comparator.comparingInt(Edit::start))
            .toList();
    for (Edit edit : own) {
      edited.append(file.text, at, edit.start).append(edit.text.replace('\n', ' '));
      edited.append(file.text.substring(edit.start, edit.end).replaceAll("[^\n]+", ""));
      at = edit.end;
    }
    return edited.append(file.text, at, file.text.length()).toString();
  }

  /** Returns a text as a MiniZinc string. */
  static String quoted(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\t", "\\t") + '"';
  }
}
