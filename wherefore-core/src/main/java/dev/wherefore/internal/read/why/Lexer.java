package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a {@code .why} model, with one token of lookahead. */
final class Lexer {
  enum Type {
    /** A keyword or a sign. */
    WORD,
    NAME,
    NUMBER,
    LABEL,
    END
  }

  record Token(Type type, String text, int line, int column, int length) {}

  static final Set<String> STATEMENTS =
      Set.of(
          "bool",
          "var",
          "define",
          "rule",
          "constraint",
          "hypothesis",
          "given",
          "observe",
          "shared",
          "assume",
          "require",
          "price");

  private static final Set<String> KEYWORDS =
      Set.of("not", "and", "or", "implies", "iff", "in", "weight", "true", "false");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "!", "not", "~", "not", "&", "and", "|", "or", "->", "implies", "<->", "iff", "==", "=",
          "<>", "!=", "\u2212", "-");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<sign>at-most\\b|at-least\\b|exactly\\b|all-different\\b|<->|->|[<>!=]=|<>|\\.\\.|[-\u2212+<>=!~&|(){},:*\\[\\]])"
              + "|(?<number>[0-9]+(\\.[0-9]+)?(?![\\p{L}_0-9]))"
              + "|(?<name>[\\p{L}\\p{M}_0-9]+)"
              + "|['\u2018](?<quoted>[^'\u2019]+)['\u2019]"
              + "|\"(?<label>[^\"]*)\"|[\u201c\u201e](?<typeset>[^\u201c\u201d]*)[\u201c\u201d]");

  /** Only where a cost stands, as elsewhere {@code 1e} is a name. */
  private static final Pattern WITH_EXPONENT =
      Pattern.compile("[0-9]+(\\.[0-9]*)?[eE][-\u2212+]?[0-9]+(?![\\p{L}_0-9])");

  private static final Set<String> BEFORE_A_COST = Set.of("weight", "probability", "price");
  private static final int SHOWN_AROUND = 60;

  private final Lines lines;
  private final List<String> source = new ArrayList<>();
  private final List<Token> taken = new ArrayList<>();
  private String text = "";
  private int column;
  private Token next = new Token(Type.END, "", 1, 0, 0);
  private Token last = next;

  Lexer(Lines lines) throws InputException {
    this.lines = lines;
    take();
  }

  Token peek() {
    return next;
  }

  Token last() {
    return last;
  }

  Token take() throws InputException {
    taken.add(next);
    last = next;
    next = scan();
    return last;
  }

  /** Returns how many tokens of this statement were taken. */
  int place() {
    return taken.size();
  }

  Token token(int place) {
    return taken.get(place);
  }

  void startStatement() {
    taken.clear();
  }

  /** Returns the text between two places, with each name as the function gives it. */
  String spell(int from, int to, UnaryOperator<String> names) {
    StringBuilder spelled = new StringBuilder();
    for (int i = from; i < to; i++) {
      Token token = taken.get(i);
      Token before = taken.get(Math.max(i - 1, 0));
      boolean touches =
          token.line() == before.line() && token.column() == before.column() + before.length();
      spelled.append(i == from || (touches && !before.text().equals("not")) ? "" : " ");
      spelled.append(token.type() == Type.NAME ? names.apply(token.text()) : token.text());
    }
    return spelled.toString();
  }

  /** A word such as {@code param} is a keyword only where no name can stand, and not in quotes. */
  boolean sees(String word) {
    return next.text().equals(word)
        && (next.type() == Type.WORD
            || (next.type() == Type.NAME && next.length() == word.length()));
  }

  boolean accept(String word) throws InputException {
    boolean found = sees(word);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String word) throws InputException {
    if (!accept(word)) {
      throw expected("'" + word + "'");
    }
  }

  Token expect(Type type, String what) throws InputException {
    if (next.type() != type) {
      throw expected(what);
    }
    return take();
  }

  InputException expected(String what) {
    String found = next.type() == Type.END ? "the end of the file" : Lines.quote(next.text());
    boolean reserved = STATEMENTS.contains(next.text()) || KEYWORDS.contains(next.text());
    return error(next, "expected " + what + ", found " + (reserved ? "the keyword " : "") + found);
  }

  InputException error(Token at, String cause) {
    String line = source.isEmpty() ? "" : source.get(at.line() - 1).replace('\t', ' ');
    int from = Math.max(0, at.column() - SHOWN_AROUND);
    String shown = line.substring(from, Math.min(line.length(), at.column() + SHOWN_AROUND));
    return lines.error(
        at.line(),
        "column "
            + (at.column() + 1)
            + ": "
            + cause
            + "\n  "
            + shown
            + "\n  "
            + " ".repeat(at.column() - from)
            + "^");
  }

  /** Tells whether a number follows the next token on its line. */
  boolean seesNumberAfterNext() {
    int at = column;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return isDigit(at);
  }

  private boolean isDigit(int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private boolean isAtCost() {
    boolean signed = last.text().equals("-") && taken.size() > 1;
    Token word = signed ? taken.get(taken.size() - 2) : last;
    return BEFORE_A_COST.contains(word.text())
        && (word.type() == Type.WORD || (word.type() == Type.NAME && !signed));
  }

  private Token scan() throws InputException {
    while (true) {
      while (column < text.length() && text.charAt(column) <= ' ') {
        column++;
      }
      if (column < text.length() && text.charAt(column) != '#' && !text.startsWith("//", column)) {
        break;
      }
      String line = lines.next();
      if (line == null) {
        return new Token(Type.END, "", last.line(), last.column() + last.length(), 0);
      }
      source.add(line);
      text = line;
      column = 0;
    }
    if (isDigit(column) && isAtCost()) {
      Matcher cost = WITH_EXPONENT.matcher(text).region(column, text.length());
      if (cost.lookingAt()) {
        column = cost.end();
        String number = cost.group().replace('\u2212', '-');
        return new Token(Type.NUMBER, number, source.size(), cost.start(), number.length());
      }
    }
    Matcher match = TOKEN.matcher(text).region(column, text.length());
    if (!match.lookingAt()) {
      String found = Character.toString(text.codePointAt(column));
      throw error(
          new Token(Type.END, found, source.size(), column, 1),
          "\"'\u2018\u201c".contains(found)
              ? "this quote is not closed on its line"
              : "'"
                  + found
                  + "' has no meaning here"
                  + (found.equals("/") ? "; divide with div" : ""));
    }
    column = match.end();
    String word = match.group();
    Type type = Type.LABEL;
    if (match.group("sign") != null || STATEMENTS.contains(word) || KEYWORDS.contains(word)) {
      type = Type.WORD;
      word = SYNONYMS.getOrDefault(word, word);
    } else if (match.group("number") != null || match.group("name") != null) {
      type = match.group("name") == null ? Type.NUMBER : Type.NAME;
    } else {
      type = match.group("quoted") == null ? type : Type.NAME;
      word = word.substring(1, word.length() - 1);
    }
    return new Token(type, word, source.size(), match.start(), match.end() - match.start());
  }
}
