package dev.wherefore.models.internal.minizinc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A run of tokens whose brackets are paired. {@code if} and {@code endif} count as brackets. */
final class Span {
  private final List<Token> tokens;

  /** For an opening bracket, the place of its partner; for any other token, its own. */
  private final int[] closing;

  private final int from;
  private final int to;

  private Span(List<Token> tokens, int[] closing, int from, int to) {
    this.tokens = tokens;
    this.closing = closing;
    this.from = from;
    this.to = to;
  }

  static Span of(String text) {
    List<Token> tokens = Lexer.tokens(text);
    int[] closing = new int[tokens.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < closing.length; i++) {
      closing[i] = i;
      switch (tokens.get(i).text()) {
        case "(", "[", "{", "if" -> open.push(i);
        case ")", "]", "}", "endif" -> {
          if (!open.isEmpty()) {
            closing[open.pop()] = i;
          }
        }
        default -> {}
      }
    }
    return new Span(tokens, closing, 0, closing.length);
  }

  int size() {
    return to - from;
  }

  Token get(int place) {
    return tokens.get(from + place);
  }

  Token last() {
    return get(size() - 1);
  }

  boolean is(int place, String text) {
    return place >= 0 && place < size() && get(place).text().equals(text);
  }

  /** Returns the place after the token or the bracketed group that starts at {@code place}. */
  int after(int place) {
    return closing[from + place] + 1 - from;
  }

  /** Tells whether a group opens with this bracket at {@code place} and closes at the very end. */
  boolean endsWithGroup(int place, String bracket) {
    return is(place, bracket) && place < size() - 1 && after(place) == size();
  }

  /** Returns what the group at {@code place} holds. */
  Span inside(int place) {
    return part(place + 1, Math.max(place + 1, after(place) - 1));
  }

  Span part(int start, int end) {
    return new Span(tokens, closing, from + start, from + end);
  }

  Span from(int start) {
    return part(start, size());
  }

  /** Returns the first place outside brackets that has one of these words, or else the size. */
  int find(String... words) {
    List<String> wanted = List.of(words);
    int place = 0;
    while (place < size() && !wanted.contains(get(place).text())) {
      place = after(place);
    }
    return Math.min(place, size());
  }

  boolean has(String... words) {
    return find(words) < size();
  }

  /** Splits at these words where they stand outside brackets. */
  List<Span> split(String... words) {
    List<Span> parts = new ArrayList<>();
    Span rest = this;
    for (int at = rest.find(words); at < rest.size(); at = rest.find(words)) {
      parts.add(rest.part(0, at));
      rest = rest.from(at + 1);
    }
    parts.add(rest);
    return parts;
  }

  /** Returns it on one line, without comments. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      boolean apart = i > 0 && get(i).start() > get(i - 1).end();
      boolean hugs = is(i - 1, "(") || is(i - 1, "[") || is(i, ")") || is(i, "]");
      text.append(apart && !hugs ? " " : "").append(get(i).text().replace('\n', ' '));
    }
    return text.toString();
  }
}
