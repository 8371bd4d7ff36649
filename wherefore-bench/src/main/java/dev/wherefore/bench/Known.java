package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A line of an {@code answers.tsv}: a file and what is known of it. */
record Known(String name, Path file, List<String> columns) {
  static List<Known> read(Path folder) throws IOException {
    return read(folder, "answers.tsv");
  }

  static List<Known> read(Path folder, String table) throws IOException {
    List<Known> rows = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(table))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> columns = List.of(line.split("\t", -1));
        rows.add(new Known(columns.get(0), folder.resolve(columns.get(0)), columns));
      }
    }
    return rows;
  }

  /** Tells whether an answer fits a column, which may be unknown or a lower bound. */
  boolean allows(int column, String answer) {
    String known = columns.get(column);
    if (known.startsWith(">=")) {
      return Long.parseLong(answer) >= Long.parseLong(known.substring(2));
    }
    return known.equals("?") || known.equals(answer);
  }

  /** Tells whether the peer whose seconds stand in a column finished. */
  boolean finished(int column) {
    return !columns.get(column).equals("-");
  }
}
