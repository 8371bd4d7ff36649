package dev.wherefore.owl.internal.read;

import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads the first two columns of a tab-separated file, as an editor or a spreadsheet saves it. */
final class TwoColumns {
  /** A title and a header row. */
  private static final int MAX_HEADINGS = 2;

  record Row(int line, String first, String second) {}

  private TwoColumns() {}

  /**
   * Returns the rows, of which there is at least one.
   *
   * @param isHeading tells whether a row at the top names the columns
   */
  static List<Row> read(
      Path file, String columns, Predicate<Row> isHeading, Consumer<String> warnings)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    int headings = 0;
    int firstHeading = 0;
    for (String line : Document.read(file).text().lines().toList()) {
      number++;
      String text = line.replace('\u00a0', ' ');
      if (text.isBlank() || text.strip().matches("\"?#.*")) {
        continue;
      }
      String[] cells = text.strip().split("\t+", 3);
      Row row = cells.length < 2 ? null : new Row(number, unquoted(cells[0]), unquoted(cells[1]));
      if (rows.isEmpty()
          && headings < MAX_HEADINGS
          && (row == null ? headings == 0 && !text.contains(":/") : isHeading.test(row))) {
        warnings.accept(file + ":" + number + ": skipped as a heading: " + text.strip());
        firstHeading = headings++ == 0 ? number : firstHeading;
      } else if (row == null) {
        throw new InputException(file.toString(), number, "expected " + columns);
      } else {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file.toString(), firstHeading, "expected " + columns + ", but no line has that");
    }
    return rows;
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }
}
