package dev.wherefore.models.internal.feature;

import static java.util.Objects.requireNonNull;

import dev.wherefore.format.TextInput;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The statements of a UVL file: lines without comments, joined while a bracket is open. */
final class UvlLines {
  private static final int TAB_STOP = 8;

  record Line(int indent, String text, Place place) {}

  /** Follows comments and brackets from line to line. */
  static final class Comments {
    private boolean inComment;
    private int open;

    /** Returns the line with blanks in place of its comments. */
    String blanked(String line) {
      char[] text = line.toCharArray();
      for (int at = 0; at < text.length; at++) {
        char next = text[at];
        if (inComment || (next == '/' && line.startsWith("/*", at))) {
          int end = line.indexOf("*/", inComment ? at : at + 2);
          inComment = end < 0;
          int after = inComment ? text.length : end + 2;
          Arrays.fill(text, at, after, ' ');
          at = after - 1;
        } else if (next == '/' && line.startsWith("//", at)) {
          return new String(text, 0, at);
        } else if (next == '"' || (next == '\'' && (at == 0 || !isInName(text[at - 1])))) {
          at = Math.max(at, line.indexOf(next, at + 1));
        } else if (next == '(' || next == '[' || next == '{') {
          open++;
        } else if (next == ')' || next == ']' || next == '}') {
          open = Math.max(0, open - 1);
        }
      }
      return new String(text);
    }
  }

  private final TextInput text;
  private final String file;
  private final boolean imported;
  private final Comments comments = new Comments();
  private @Nullable Line next;

  UvlLines(TextInput text, String file, boolean imported) throws InputException {
    this.text = text;
    this.file = file;
    this.imported = imported;
    next = read();
  }

  static boolean isInName(int character) {
    return Character.isLetterOrDigit(character) || "_#\u00a7%?\\';".indexOf(character) >= 0;
  }

  /** Returns the indentation of the next statement, or -1 at the end. */
  int indent() {
    return next == null ? -1 : next.indent();
  }

  /** Returns the place of the next statement, or at the end that of the whole file. */
  Place place() {
    return next == null ? new Place(file, 0, imported) : next.place();
  }

  Line take() throws InputException {
    Line taken = requireNonNull(next);
    next = read();
    return taken;
  }

  private @Nullable Line read() throws InputException {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      Place place = new Place(file, text.lineNumber(), imported);
      String bare = comments.blanked(line);
      if (!bare.isBlank()) {
        return new Line(indentOf(line), continued(bare.strip(), place), place);
      }
    }
    if (comments.inComment) {
      throw new Place(file, text.lineNumber(), imported).error("a /* comment is not closed");
    }
    return null;
  }

  private String continued(String start, Place place) throws InputException {
    StringBuilder whole = new StringBuilder(start);
    while (comments.open > 0) {
      String line = text.readLine();
      if (line == null || whole.length() > Limits.LINE_BYTES) {
        throw place.error("a bracket on this line is not closed");
      }
      whole.append(' ').append(comments.blanked(line).strip());
    }
    return whole.toString();
  }

  private static int indentOf(String line) {
    int column = 0;
    for (int at = 0; at < line.length() && line.charAt(at) <= ' '; at++) {
      column += line.charAt(at) == '\t' ? TAB_STOP - column % TAB_STOP : 1;
    }
    return column;
  }
}
