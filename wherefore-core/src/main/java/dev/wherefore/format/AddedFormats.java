package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Offers a file to each {@link ModelFormat} on the class path. */
final class AddedFormats {
  private static final int LINES_TO_SHOW = 1000;
  private static final int CHARACTERS_TO_SHOW = 1 << 20;

  private AddedFormats() {}

  /** Returns null, and leaves the lines unread, if none of them knows the file. */
  static @Nullable Formula read(Lines lines, ModelSource source, Options options)
      throws IOException {
    // Looking for services opens every jar, which takes longer than a small search.
    if (!Syntax.isCertain(lines)) {
      List<String> head = head(lines);
      for (ModelFormat format :
          ServiceLoader.load(ModelFormat.class, ModelFormat.class.getClassLoader())) {
        if (format.recognises(head)) {
          if (!format.takesData()) {
            source.refuseData();
          }
          return format.read(new TextInput(lines), source, options);
        }
      }
    }
    source.refuseData();
    return null;
  }

  private static List<String> head(Lines lines) throws InputException {
    List<String> head = new ArrayList<>();
    long characters = 0;
    while (head.size() < LINES_TO_SHOW && characters < CHARACTERS_TO_SHOW) {
      String line = lines.peek(head.size());
      if (line == null) {
        break;
      }
      head.add(line);
      characters += line.length();
    }
    return Collections.unmodifiableList(head);
  }
}
