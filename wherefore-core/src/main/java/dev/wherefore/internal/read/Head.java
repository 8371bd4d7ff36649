package dev.wherefore.internal.read;

import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The start of a text, from which its format is told. It leaves the lines unread. */
public final class Head {
  private static final int LINES_TO_SHOW = 1000;
  private static final int CHARACTERS_TO_SHOW = 1 << 20;

  public final Lines lines;

  /** The first line that is not blank, and no comment of .why, DIMACS or XML; else empty. */
  public final String first;

  public Head(Lines lines) throws InputException {
    this.lines = lines;
    first = firstBut(Head::isComment);
  }

  private static boolean isComment(String text) {
    return text.startsWith("#")
        || (text.startsWith("<?xml") && text.indexOf('>') == text.length() - 1)
        || text.startsWith("//")
        || text.equals("c")
        || text.startsWith("c ");
  }

  /** Returns the first line that is neither blank nor a comment, stripped, or an empty text. */
  public String firstBut(Predicate<String> comment) throws InputException {
    String line = lines.peek(placeOfFirstBut(comment));
    return line == null ? "" : line.strip();
  }

  public int placeOfFirstBut(Predicate<String> comment) throws InputException {
    int ahead = 0;
    String line = lines.peek(0);
    while (line != null && (line.isBlank() || comment.test(line.strip()))) {
      line = lines.peek(++ahead);
    }
    return ahead;
  }

  /** Returns a thousand lines from this place on, or fewer if they are long. */
  public List<String> window(int from) throws InputException {
    List<String> window = new ArrayList<>();
    long characters = 0;
    while (window.size() < LINES_TO_SHOW && characters < CHARACTERS_TO_SHOW) {
      String line = lines.peek(from + window.size());
      if (line == null) {
        break;
      }
      window.add(line);
      characters += line.length();
    }
    return Collections.unmodifiableList(window);
  }

  /** Tells whether a line is a clause, or a row of a Sudoku. */
  public static boolean isNumbers(String line) {
    int from = line.startsWith("mc ") ? 2 : line.startsWith("h ") || line.startsWith("m ") ? 1 : 0;
    boolean digit = false;
    for (int i = from; i < line.length(); i++) {
      digit |= Character.isDigit(line.charAt(i));
      if ("0123456789-+|,.{} \t".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return digit;
  }

  /** Tells whether a file's name ends in this, such as {@code .mzn}, but for its compression. */
  public static boolean hasExtension(String file, String extension) {
    return file.toLowerCase(Locale.ROOT)
        .replaceFirst("(\\.(gz|xz|bz2|lzma))+$", "")
        .endsWith(extension);
  }
}
