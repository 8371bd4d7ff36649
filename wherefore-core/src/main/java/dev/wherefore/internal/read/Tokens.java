package dev.wherefore.internal.read;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A cursor over the words of one line. It reads numbers in place, as files hold millions. */
public final class Tokens {
  /** What {@link #integer} returns for a word that is no number, or one too long for a long. */
  public static final long NOT_AN_INTEGER = Long.MIN_VALUE;

  private static final int MAX_DIGITS = 18;
  private static final char TYPOGRAPHIC_MINUS = '\u2212';

  private final String line;
  private int start;
  private int end;

  public Tokens(String line) {
    this.line = line;
  }

  /** Moves to the next word, and tells whether there is one. A closing brace ends a word. */
  public boolean advance() {
    start = end;
    while (start < line.length() && line.charAt(start) <= ' ') {
      start++;
    }
    end = start;
    while (end < line.length() && line.charAt(end) > ' ') {
      if (line.charAt(end++) == '}') {
        break;
      }
    }
    return end > start;
  }

  public char first() {
    return line.charAt(start);
  }

  public boolean is(String word) {
    return end - start == word.length() && line.regionMatches(true, start, word, 0, end - start);
  }

  public String word() {
    return line.substring(start, end);
  }

  /** Returns what follows the current word. */
  public String rest() {
    return line.substring(end).strip();
  }

  public long integer() {
    if (start == end) {
      return NOT_AN_INTEGER;
    }
    boolean negative = first() == '-' || first() == TYPOGRAPHIC_MINUS;
    int from = negative || first() == '+' ? start + 1 : start;
    if (from == end || end - from > MAX_DIGITS) {
      return NOT_AN_INTEGER;
    }
    long value = 0;
    for (int i = from; i < end; i++) {
      int digit = line.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_AN_INTEGER;
      }
      value = 10 * value + digit;
    }
    return negative ? -value : value;
  }

  /** Returns null for a word that is no number. */
  public @Nullable BigDecimal decimal() {
    long value = integer();
    if (value != NOT_AN_INTEGER) {
      return BigDecimal.valueOf(value);
    }
    try {
      return new BigDecimal(word().replace(TYPOGRAPHIC_MINUS, '-'));
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }
}
