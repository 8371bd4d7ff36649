package dev.wherefore.internal.read;

import java.util.function.IntPredicate;

/** A place in one line of text. It passes over blanks, and a fault is a {@link Fault}. */
public final class Cursor {
  /** Text that cannot be read. The message names the cause, and the catcher knows the place. */
  public static final class Fault extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public Fault(String cause) {
      super(cause);
    }
  }

  private final String text;
  private int at;

  public Cursor(String text) {
    this.text = text;
  }

  /** Returns the next character that is no blank, or 0 at the end. */
  public char peek() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  public boolean sees(String sign) {
    return peek() != 0 && text.startsWith(sign, at);
  }

  public boolean accept(String sign) {
    boolean found = sees(sign);
    at += found ? sign.length() : 0;
    return found;
  }

  public void expect(String sign) {
    if (!accept(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  public void expectEnd() {
    if (peek() != 0) {
      throw expected("the end of the line");
    }
  }

  /** Takes a word if no character of a name follows it. */
  public boolean acceptWord(String word, IntPredicate inName) {
    if (!sees(word)) {
      return false;
    }
    int end = at + word.length();
    return (end == text.length() || !inName.test(text.codePointAt(end))) && accept(word);
  }

  /** Takes the longest run of such characters, which may be empty. */
  public String run(IntPredicate member) {
    peek();
    int start = at;
    while (at < text.length() && member.test(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return text.substring(start, at);
  }

  /** Takes what stands between the next character and {@code closing}. */
  public String enclosed(char closing) {
    char opening = peek();
    int end = text.indexOf(closing, at + 1);
    if (end < 0) {
      throw new Fault("the " + opening + " is not closed");
    }
    String inner = text.substring(at + 1, end);
    at = end + 1;
    return inner;
  }

  public int position() {
    return at;
  }

  /** Returns what was taken since a position. */
  public String since(int position) {
    return text.substring(position, at).strip();
  }

  public Fault expected(String what) {
    String found = peek() == 0 ? "the end of the line" : Lines.quote(text.substring(at).strip());
    return new Fault("expected " + what + ", found " + found);
  }
}
