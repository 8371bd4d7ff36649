package dev.wherefore.models.internal.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Splits MiniZinc into tokens. It accepts any text: finding faults is left to the compiler. */
final class Lexer {
  private static final List<String> OPERATORS = List.of("<->", "->", "<-", "/\\", "\\/", "::");
  private static final Map<Character, String> SYMBOLS =
      Map.of(
          '↔', "<->", '⟷', "<->", '→', "->", '←', "<-", '∧', "/\\", '∨', "\\/", '⊻', "xor", '∈',
          "in");

  private final String text;
  private int at;
  private int line = 1;

  private Lexer(String text) {
    this.text = text;
  }

  static List<Token> tokens(String text) {
    return new Lexer(text).all();
  }

  private List<Token> all() {
    List<Token> tokens = new ArrayList<>();
    while (at < text.length()) {
      int start = at;
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.charAt(at) == '%') {
        skipPast("\n");
      } else if (text.startsWith("/*", at)) {
        at++;
        skipPast("*/");
      } else {
        tokens.add(new Token(token(), start, at, line));
      }
      for (int i = start; i < at; i++) {
        line += text.charAt(i) == '\n' ? 1 : 0;
      }
    }
    return tokens;
  }

  private String token() {
    int start = at;
    char first = text.charAt(at);
    String spelling = SYMBOLS.get(first);
    if (spelling != null) {
      at++;
      return spelling;
    }
    if (first == '"') {
      skipString();
    } else if (first == '\'') {
      skipPast("'");
    } else if (isInWord(first)) {
      while (at < text.length() && isInWord(text.charAt(at))) {
        at++;
      }
    } else {
      for (String operator : OPERATORS) {
        if (text.startsWith(operator, at)) {
          at += operator.length();
          return operator;
        }
      }
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean isInWord(char c) {
    return c == '_' || Character.isLetterOrDigit(c) || Character.isSurrogate(c);
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, at + 1);
    at = found < 0 ? text.length() : found + end.length();
  }

  /** A string may hold expressions, as in {@code "row \(f("a"))"}, and those may hold strings. */
  private void skipString() {
    StringBuilder open = new StringBuilder("\"");
    for (at++; at < text.length() && !open.isEmpty(); at++) {
      char c = text.charAt(at);
      boolean inString = open.charAt(open.length() - 1) == '"';
      if (c == (inString ? '"' : ')')) {
        open.setLength(open.length() - 1);
      } else if (!inString && (c == '"' || c == '(')) {
        open.append(c);
      } else if (inString && c == '\\' && at + 1 < text.length() && text.charAt(++at) == '(') {
        open.append('(');
      }
    }
  }
}
