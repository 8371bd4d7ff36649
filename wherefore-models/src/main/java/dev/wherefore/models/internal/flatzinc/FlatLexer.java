package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.InputException;

/** Splits FlatZinc into tokens, and holds one line at a time. */
final class FlatLexer {
  enum Kind {
    WORD,
    INTEGER,
    FLOAT,
    STRING,
    SYMBOL,
    END
  }

  private final TextInput input;
  private final String file;
  private String line = "";
  private int at;

  Kind kind = Kind.END;

  /** The current token; a string without its quotes and escapes. */
  String text = "";

  FlatLexer(TextInput input, String file) throws InputException {
    this.input = input;
    this.file = file;
    advance();
  }

  int line() {
    return input.lineNumber();
  }

  InputException fault(String cause) {
    return new InputException(file, line(), cause);
  }

  InputException expected(String what) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return fault(
        "expected " + what + (kind == Kind.END ? ", but the file ends" : ", not '" + shown + "'"));
  }

  boolean accept(String token) throws InputException {
    boolean found = kind != Kind.STRING && text.equals(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) throws InputException {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  String take(Kind wanted, String what) throws InputException {
    if (kind != wanted) {
      throw expected(what);
    }
    String taken = text;
    advance();
    return taken;
  }

  void advance() throws InputException {
    if (!skipBlanks()) {
      kind = Kind.END;
      text = "";
      return;
    }
    int start = at;
    char first = line.charAt(at++);
    if (first == '"') {
      kind = Kind.STRING;
      text = string();
      return;
    }
    if (isDigit(start) || (first == '-' && isDigit(at))) {
      kind = number();
    } else if (first == '\'' && line.indexOf('\'', at) >= 0) {
      kind = Kind.WORD;
      at = line.indexOf('\'', at) + 1;
    } else if (first == '_' || Character.isLetter(first)) {
      kind = Kind.WORD;
      skipWord();
    } else {
      kind = Kind.SYMBOL;
      at += (first == ':' || first == '.') && peek(at) == first ? 1 : 0;
    }
    text = line.substring(start, at);
  }

  private boolean skipBlanks() throws InputException {
    boolean inComment = false;
    while (true) {
      if (at >= line.length() || (!inComment && peek(at) == '%')) {
        String next = input.readLine();
        if (next == null) {
          return false;
        }
        line = next;
        at = 0;
      } else if (line.startsWith(inComment ? "*/" : "/*", at)) {
        inComment = !inComment;
        at += 2;
      } else if (inComment || Character.isWhitespace(peek(at))) {
        at++;
      } else {
        return true;
      }
    }
  }

  private Kind number() {
    int start = at - 1;
    skipWord();
    boolean fraction = peek(at) == '.' && isDigit(at + 1);
    if (fraction) {
      at++;
      skipWord();
    }
    boolean exponent = false;
    for (int i = start; i < at && peek(i) != 'x'; i++) {
      exponent |= peek(i) == 'e' || peek(i) == 'E';
    }
    if (exponent && (peek(at) == '-' || peek(at) == '+')) {
      at++;
      skipWord();
    }
    return fraction || exponent ? Kind.FLOAT : Kind.INTEGER;
  }

  private String string() throws InputException {
    StringBuilder value = new StringBuilder();
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '"') {
        at++;
        return value.toString();
      }
      if (c == '\\') {
        c = peek(++at);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c;
      }
      value.append(c);
    }
    throw fault("a string is not closed");
  }

  private void skipWord() {
    while (peek(at) == '_' || Character.isLetterOrDigit(peek(at))) {
      at++;
    }
  }

  private boolean isDigit(int place) {
    return peek(place) >= '0' && peek(place) <= '9';
  }

  private char peek(int place) {
    return place < line.length() ? line.charAt(place) : '\n';
  }
}
