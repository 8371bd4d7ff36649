package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Our solver library. A guard reifies a global, and MiniZinc's reified forms often abort, or differ
 * from the plain ones: in 2.6.4 that of {@code sliding_sum} requires nothing. So we hide them
 * behind empty files, and the compiler puts the plain decomposition under the guard.
 */
enum Library {
  /** Hides every reified form. A decomposition with variables of its own cannot be negated then. */
  PLAIN_FORMS,
  /** Hides those that abort, and those known to be wrong. */
  REIFIED_FORMS;

  static final String CONFIGURATION = "library.msc";

  private static final Pattern CALL = Pattern.compile("(fzn_\\w+_reif)\\(");

  /** Writes it, given the folder of MiniZinc's standard library. */
  void write(Workspace into, Path standard) throws IOException {
    into.write(
        CONFIGURATION,
        """
        {"id": "dev.wherefore.library", "name": "Wherefore's library", "version": "1",
         "mznlib": "library", "executable": "none"}
        """);
    into.createFolder("library");
    for (String name : hidden(standard)) {
      into.write("library/" + name + ".mzn", "");
    }
    try (InputStream in = requireNonNull(Library.class.getResourceAsStream("library.mzn"))) {
      String[] sections = new String(in.readAllBytes(), UTF_8).split("(?m)^%% ", -1);
      for (String section : List.of(sections).subList(1, sections.length)) {
        int end = section.indexOf('\n');
        for (String name : section.substring(0, end).strip().split(" ", -1)) {
          into.write("library/" + name + ".mzn", section.substring(end + 1));
        }
      }
    }
  }

  private Set<String> hidden(Path standard) throws IOException {
    Set<String> hidden = new HashSet<>();
    Set<String> called = new HashSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(standard, "*.mzn")) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName()).replace(".mzn", "");
        if (!name.startsWith("fzn_")) {
          String text = Files.readString(file, ISO_8859_1);
          if (text.contains("_reif(")) {
            CALL.matcher(text).results().forEach(call -> called.add(call.group(1)));
          }
        } else if (name.endsWith("_reif")
            && (this == PLAIN_FORMS || Files.readString(file, ISO_8859_1).contains("abort("))) {
          hidden.add(name);
        }
      }
    }
    hidden.removeAll(called);
    return hidden;
  }
}
