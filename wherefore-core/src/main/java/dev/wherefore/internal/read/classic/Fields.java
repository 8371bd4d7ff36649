package dev.wherefore.internal.read.classic;

import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.InputException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The words of a file across its lines, without comment lines: those with c, # or % in front. */
public final class Fields {
  private static final Pattern BLANK_BETWEEN_WORDS = Pattern.compile("[^,\\s]\\s++[^,\\s]");

  private final Lines lines;
  private final Consumer<Tokens> onComment;
  private Tokens tokens = new Tokens("");
  private boolean waiting;

  public Fields(Lines lines) {
    this(lines, comment -> {});
  }

  public Fields(Lines lines, Consumer<Tokens> onComment) {
    this.lines = lines;
    this.onComment = onComment;
  }

  static boolean isComment(Tokens first) {
    return first.is("c") || first.first() == '#' || first.first() == '%';
  }

  public boolean hasNext() throws InputException {
    while (!hasNextOnLine()) {
      String line = lines.next();
      if (line == null) {
        return false;
      }
      tokens = new Tokens(line);
      waiting = tokens.advance();
      if (waiting && isComment(tokens)) {
        onComment.accept(tokens);
        tokens = new Tokens("");
        waiting = false;
      } else if (line.indexOf(';') >= 0 || line.indexOf(',') >= 0) {
        tokens = new Tokens(withoutSeparators(line));
        waiting = tokens.advance();
      }
    }
    return true;
  }

  /** A spreadsheet's row. Beside another separator a comma may be a decimal one, and stays. */
  private static String withoutSeparators(String line) {
    if (line.indexOf(';') >= 0) {
      return line.replace(';', ' ');
    }
    return BLANK_BETWEEN_WORDS.matcher(line).find() ? line : line.replace(',', ' ');
  }

  public boolean hasNextOnLine() {
    waiting = waiting || tokens.advance();
    return waiting;
  }

  public void startLine(String what) throws InputException {
    if (hasNextOnLine()) {
      throw unexpected("a new line with " + what);
    }
  }

  public void stayOnLine(String what) throws InputException {
    if (!hasNextOnLine()) {
      throw lines.error("expected " + what + ", but the line ends");
    }
  }

  /** Takes the next word if it is this one. */
  public boolean skip(String word) throws InputException {
    boolean found = hasNext() && tokens.is(word);
    waiting &= !found;
    return found;
  }

  String word(String what) throws InputException {
    return take(what).word();
  }

  public int count(String what) throws InputException {
    int count = number(what, 0, Integer.MAX_VALUE);
    TooLarge.check(count);
    return count;
  }

  public int number(String what, int least, int most) throws InputException {
    long number = take(what).integer();
    if (number < least || number > most) {
      throw unexpected(
          what + (most == Integer.MAX_VALUE || most == 1 ? "" : " from " + least + " to " + most));
    }
    return (int) number;
  }

  public BigDecimal weight(String what) throws InputException {
    return Decimals.checked(decimal(what));
  }

  public BigDecimal decimal(String what) throws InputException {
    BigDecimal number = take(what).decimal();
    if (number == null) {
      throw unexpected(what);
    }
    return number;
  }

  public void end() throws InputException {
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

  public InputException unexpected(String what) {
    return lines.error("expected " + what + ", found " + Lines.quote(tokens.word()));
  }
}
