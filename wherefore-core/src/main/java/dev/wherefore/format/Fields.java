package dev.wherefore.format;

import dev.wherefore.internal.encoding.TooLarge;
import dev.wherefore.internal.text.Decimals;
import java.math.BigDecimal;

/** The words of a file across its lines, without comment lines: those with c, # or % in front. */
final class Fields {
  private final Lines lines;
  private Tokens tokens = new Tokens("");
  private boolean waiting;

  Fields(Lines lines) {
    this.lines = lines;
  }

  static boolean isComment(Tokens first) {
    return first.is("c") || first.first() == '#' || first.first() == '%';
  }

  boolean hasNext() throws InputException {
    while (!hasNextOnLine()) {
      String line = lines.next();
      if (line == null) {
        return false;
      }
      tokens = new Tokens(line);
      waiting = tokens.advance();
      if (waiting && isComment(tokens)) {
        skipLine();
      }
    }
    return true;
  }

  boolean hasNextOnLine() {
    waiting = waiting || tokens.advance();
    return waiting;
  }

  void skipLine() {
    tokens = new Tokens("");
    waiting = false;
  }

  void startLine(String what) throws InputException {
    if (hasNextOnLine()) {
      throw unexpected("a new line with " + what);
    }
  }

  void stayOnLine(String what) throws InputException {
    if (!hasNextOnLine()) {
      throw lines.error("expected " + what + ", but the line ends");
    }
  }

  /** Takes the next word if it is this one. */
  boolean skip(String word) throws InputException {
    boolean found = hasNext() && tokens.is(word);
    waiting &= !found;
    return found;
  }

  String word(String what) throws InputException {
    return take(what).word();
  }

  int count(String what) throws InputException {
    int count = number(what, 0, Integer.MAX_VALUE);
    TooLarge.check(count);
    return count;
  }

  int number(String what, int least, int most) throws InputException {
    long number = take(what).integer();
    if (number < least || number > most) {
      throw unexpected(
          what + (most == Integer.MAX_VALUE || most == 1 ? "" : " from " + least + " to " + most));
    }
    return (int) number;
  }

  BigDecimal weight(String what) throws InputException {
    BigDecimal weight = take(what).decimal();
    if (weight == null) {
      throw unexpected(what);
    }
    return Decimals.checked(weight);
  }

  void end() throws InputException {
    if (hasNext()) {
      throw unexpected("the end of the file");
    }
  }

  private Tokens take(String what) throws InputException {
    if (!hasNext()) {
      throw lines.error("expected " + what + ", but the file ends");
    }
    waiting = false;
    return tokens;
  }

  InputException unexpected(String what) {
    return lines.error("expected " + what + ", found " + Lines.quote(tokens.word()));
  }
}
