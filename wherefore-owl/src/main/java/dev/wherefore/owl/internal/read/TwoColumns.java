package dev.wherefore.owl.internal.read;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the first two columns of a table, as an editor or a spreadsheet saves it. */
final class TwoColumns<T> {
  /** A title and a header row. */
  private static final int MAX_HEADINGS = 2;

  private static final String SEPARATORS = "\t;,";
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*\"?sep=([^\\w\\n\"])\"?[\\t;, ]*(?=\\n)");

  /** A spreadsheet's error, such as #N/A or #REF!, starts no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("[ \\t]*\"?#(?!(N/?[AVD]|[A-Z/0]+[!?])\"?[\\t;,])[^\\n]*\\n");

  /** A header that names the columns the other way round. */
  private static final Pattern REVERSED =
      Pattern.compile("(?i)(super|parent)[^\\t]*\\t(sub|child).*|axioms?\\t(weight|cost)s?");

  record Row(int line, String first, String second) {}

  /** A row of the file, which runs over several lines if a quoted cell does. */
  private record Cells(int line, String text, List<String> filled, int secondColumn) {}

  private final String file;
  private final String columns;
  private final Predicate<Row> isHeading;
  private final Function<Row, T> meaning;

  private TwoColumns(
      String file, String columns, Predicate<Row> isHeading, Function<Row, T> meaning) {
    this.file = file;
    this.columns = columns;
    this.isHeading = isHeading;
    this.meaning = meaning;
  }

  /**
   * Returns what the rows mean, under the separator with which they all mean something.
   *
   * @param columns what a row holds, for messages
   * @param isHeading tells whether a row at the top names the columns
   * @param meaning reads a row, or throws {@link IllegalArgumentException}; it may be asked twice
   */
  static <T> List<T> read(
      Path file,
      String columns,
      Predicate<Row> isHeading,
      Function<Row, T> meaning,
      Consumer<String> warnings)
      throws IOException {
    String text =
        Document.read(file).text().replace('\u00a0', ' ').replaceAll("\r\n?", "\n") + "\n";
    String separators = SEPARATORS;
    Matcher stated = SEPARATOR_LINE.matcher(text);
    if (stated.lookingAt()) {
      separators = stated.group(1);
      text = stated.group().replaceAll("[^\\n]", "") + text.substring(stated.end());
    }
    List<List<Cells>> splits = new ArrayList<>();
    for (int i = 0; i < separators.length(); i++) {
      splits.add(split(text, separators.charAt(i)));
    }
    splits.sort(
        Comparator.comparingLong(
            rows -> -rows.stream().filter(row -> row.filled().size() > 1).count()));
    TwoColumns<T> table = new TwoColumns<>(file.toString(), columns, isHeading, meaning);
    InputException likeliest = null;
    for (List<Cells> rows : splits) {
      try {
        List<String> skipped = new ArrayList<>();
        List<T> result = table.interpret(rows, splits, skipped);
        skipped.forEach(warnings);
        return result;
      } catch (InputException wrong) {
        likeliest = likeliest == null ? wrong : likeliest;
      }
    }
    throw requireNonNull(likeliest);
  }

  private static List<Cells> split(String text, char separator) {
    String end = "\\n" + String.format("\\u%04x", (int) separator);
    // A quote opens a cell only if another closes it, so that a typed literal may stand bare.
    Matcher cell =
        Pattern.compile("(?: *\"((?:[^\"]++|\"\")*+)\" *|([^" + end + "]*+))([" + end + "])")
            .matcher(text);
    Matcher comment = COMMENT.matcher(text);
    List<Cells> rows = new ArrayList<>();
    for (int at = 0, line = 1; at < text.length(); ) {
      int start = at;
      List<String> values = new ArrayList<>();
      if (comment.region(at, text.length()).lookingAt()) {
        at = comment.end();
      } else {
        do {
          if (!cell.region(at, text.length()).lookingAt()) {
            throw new IllegalStateException("the text must end with a line break");
          }
          values.add(
              (cell.group(1) != null
                      ? cell.group(1).replace("\"\"", "\"")
                      : unquoted(cell.group(2)))
                  .strip());
          at = cell.end();
        } while (!cell.group(3).equals("\n"));
      }
      String whole = text.substring(start, at);
      List<String> filled = values.stream().filter(value -> !value.isEmpty()).toList();
      if (!filled.isEmpty()) {
        // People indent and align with tabs, so only other separators count columns.
        int secondColumn =
            separator == '\t' || filled.size() < 2
                ? 0
                : IntStream.range(0, values.size())
                    .filter(column -> !values.get(column).isEmpty())
                    .toArray()[1];
        rows.add(new Cells(line, whole.strip(), filled, secondColumn));
      }
      line += (int) whole.chars().filter(letter -> letter == '\n').count();
    }
    return rows;
  }

  /** Takes off quotes that were typed around a cell without doubling those inside. */
  private static String unquoted(String cell) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private List<T> interpret(List<Cells> rows, List<List<Cells>> splits, List<String> skipped)
      throws InputException {
    List<T> result = new ArrayList<>();
    int secondColumn = 0;
    boolean reversed = false;
    for (Cells cells : rows) {
      List<String> filled = cells.filled();
      Row row = filled.size() < 2 ? null : new Row(cells.line, filled.get(0), filled.get(1));
      if (result.isEmpty()
          && !reversed
          && skipped.size() < MAX_HEADINGS
          && (row == null ? skipped.isEmpty() && !cells.text.contains(":/") : isHeading.test(row))
          && !isData(cells.line, splits)) {
        reversed = row != null && REVERSED.matcher(row.first + "\t" + row.second).matches();
        String use = reversed ? "the columns are swapped, by the heading" : "skipped as a heading";
        skipped.add(file + ":" + cells.line + ": " + use + ": " + cells.text);
      } else if (row == null) {
        throw new InputException(file, cells.line, expected());
      } else if (!result.isEmpty() && cells.secondColumn != secondColumn) {
        throw new InputException(
            file, cells.line, "expected " + columns + " in the same columns as in the row before");
      } else {
        secondColumn = cells.secondColumn;
        try {
          result.add(
              meaning.apply(
                  reversed
                      ? new Row(row.line, /* first= */ row.second, /* second= */ row.first)
                      : row));
        } catch (IllegalArgumentException wrong) {
          throw new InputException(file, cells.line, String.valueOf(wrong.getMessage()));
        }
      }
    }
    if (result.isEmpty()) {
      throw new InputException(
          file, rows.isEmpty() ? 0 : rows.get(0).line, expected() + ", but no line has that");
    }
    return result;
  }

  /** A row that has a meaning under some separator must not pass for a title under another. */
  private boolean isData(int line, List<List<Cells>> splits) {
    return splits.stream()
        .flatMap(List::stream)
        .filter(cells -> cells.line == line && cells.filled().size() > 1)
        .anyMatch(cells -> hasMeaning(new Row(line, cells.filled().get(0), cells.filled().get(1))));
  }

  private boolean hasMeaning(Row row) {
    try {
      return meaning.apply(row) != null;
    } catch (IllegalArgumentException wrong) {
      return false;
    }
  }

  private String expected() {
    return "expected " + columns + ", parted on every line alike by a tab, a comma or a semicolon";
  }
}
