package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits Galileo's text into statements, and those into words. */
final class GalileoLexer {
  /** Word processors put the curly ones. */
  private static final String QUOTES = "\"“”";

  record Word(String text, boolean quoted, Place place) {
    boolean is(String keyword) {
      return !quoted && text.equalsIgnoreCase(keyword);
    }
  }

  private final Lines lines;
  private String line = "";
  private int at;

  GalileoLexer(Lines lines) {
    this.lines = lines;
  }

  /** Turns away a file of another kind, whose syntax errors would only confuse. */
  static void requireGalileo(Lines lines) throws InputException {
    int ahead = 0;
    for (String line = lines.peek(0); line != null; line = lines.peek(++ahead)) {
      if (line.toLowerCase(Locale.ROOT).contains("toplevel") || line.contains("\";")) {
        return;
      }
    }
    throw lines.error(
        0,
        "this is no fault tree: expected Open-PSA XML, or Galileo's format with a toplevel line");
  }

  /** Returns the words up to the next semicolon, and none at the end of the file. */
  List<Word> statement() throws InputException {
    List<Word> words = new ArrayList<>();
    while (skipToWord()) {
      if (line.charAt(at) != ';') {
        words.add(word());
      } else {
        at++;
        if (!words.isEmpty()) {
          return words;
        }
      }
    }
    if (!words.isEmpty()) {
      throw words.get(0).place().error("the file ends before the ';' of this statement");
    }
    return words;
  }

  private boolean skipToWord() throws InputException {
    while (true) {
      if (at == line.length() || line.startsWith("//", at) || line.charAt(at) == '#') {
        if (!nextLine()) {
          return false;
        }
      } else if (line.startsWith("/*", at)) {
        int opened = lines.number();
        at += 2;
        while (line.indexOf("*/", at) < 0) {
          if (!nextLine()) {
            throw lines.error(opened, "this comment is never closed");
          }
        }
        at = line.indexOf("*/", at) + 2;
      } else if (line.charAt(at) <= ' ') {
        at++;
      } else {
        return true;
      }
    }
  }

  private boolean nextLine() throws InputException {
    String next = lines.next();
    line = next == null ? "" : next;
    at = 0;
    return next != null;
  }

  private Word word() throws InputException {
    Place place = new Place(lines, lines.number());
    int start = at++;
    if (isQuote(start)) {
      while (at < line.length() && !isQuote(at)) {
        at++;
      }
      if (at == line.length()) {
        throw place.error("a name lacks its closing quotation mark");
      }
      return new Word(line.substring(start + 1, at++), true, place);
    }
    while (line.charAt(start) != '=' && at < line.length() && !endsWord()) {
      at++;
    }
    return new Word(line.substring(start, at), false, place);
  }

  private boolean endsWord() {
    char next = line.charAt(at);
    return next <= ' '
        || next == ';'
        || next == '='
        || isQuote(at)
        || line.startsWith("//", at)
        || line.startsWith("/*", at);
  }

  private boolean isQuote(int index) {
    return QUOTES.indexOf(line.charAt(index)) >= 0;
  }
}
