package dev.wherefore.models.internal.minizinc;

import dev.wherefore.format.TextInput;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.List;

/** One of the user's files. */
final class ModelFile {
  final String name;
  final String text;

  /** Where its copy goes, in the compiler's folder. */
  final String copy;

  ModelFile(String name, String text, String copy) {
    this.name = name;
    this.text = text;
    this.copy = copy;
  }

  static String read(TextInput input, String name) throws InputException {
    StringBuilder text = new StringBuilder();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (text.append(line).append('\n').length() > Limits.DOCUMENT_BYTES / 2) {
        throw new InputException(name, 0, "a MiniZinc file may have at most 500 MB");
      }
    }
    return text.toString();
  }

  List<Span> items() {
    return Span.of(text).split(";").stream().filter(item -> item.size() > 0).toList();
  }

  int column(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1);
  }
}
