package dev.wherefore.owl.internal.read.obo;

import dev.wherefore.internal.read.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A line of an OBO file: a tag, its values, and the qualifiers in braces. */
record Clause(String tag, List<String> ids, Map<String, String> qualifiers, int line) {
  String first() {
    return ids.get(0);
  }

  String last() {
    return ids.get(ids.size() - 1);
  }

  /**
   * Reads what follows a tag's colon.
   *
   * @throws IllegalArgumentException if it is not what the tag takes
   */
  static Clause parse(String tag, String value, int line) {
    Cursor cursor = new Cursor(value);
    return switch (tag) {
      case "name",
          "ontology",
          "data-version",
          "import",
          "owl-axioms",
          "logical-definition-view-relation" ->
          new Clause(tag, List.of(cursor.freeText()), Map.of(), line);
      case "xref" -> new Clause(tag, List.of(cursor.xref()), Map.of(), line);
      case "idspace", "property_value" -> cursor.clause(tag, 2, 3, line);
      case "relationship", "holds_over_chain", "equivalent_to_chain" ->
          cursor.clause(tag, 2, 2, line);
      case "intersection_of" -> cursor.clause(tag, 1, 2, line);
      default ->
          cursor.clause(tag, 1, tag.startsWith("treat-xrefs-as-") ? Integer.MAX_VALUE : 1, line);
    };
  }

  private static final class Cursor {
    private final String text;
    private int at;

    Cursor(String text) {
      this.text = text;
    }

    Clause clause(String tag, int least, int most, int line) {
      List<String> ids = new ArrayList<>(least);
      for (char next = peek(); next != '!' && next != '{'; next = peek()) {
        if (ids.size() == most) {
          throw expected("the end of the line");
        }
        ids.add(next == '"' && most == 3 ? quoted() : word());
      }
      if (ids.size() < least) {
        throw expected("an id");
      }
      Map<String, String> qualifiers = peek() == '{' ? qualifiers() : Map.of();
      if (peek() != '!') {
        throw expected("the end of the line");
      }
      return new Clause(tag, ids, qualifiers, line);
    }

    private Map<String, String> qualifiers() {
      Map<String, String> qualifiers = new HashMap<>();
      do {
        at++;
        String name = until("=}").strip();
        if (peek() != '=') {
          throw expected("'=' in a qualifier");
        }
        at++;
        qualifiers.putIfAbsent(name, peek() == '"' ? quoted() : until(" ,}"));
      } while (peek() == ',');
      if (peek() != '}') {
        throw expected("'}'");
      }
      at++;
      return qualifiers;
    }

    /** A brace that starts no qualifier belongs to the text, as in the name of a chemical. */
    String freeText() {
      return until(text.indexOf('=', Math.max(0, text.indexOf('{'))) < 0 ? "!" : "!{").strip();
    }

    String xref() {
      int comma = text.indexOf(", ");
      return new Cursor(comma < 0 ? text : text.substring(0, comma)).until("\"]!{").strip();
    }

    private String quoted() {
      at++;
      String content = until("\"");
      if (at++ >= text.length()) {
        throw expected("a closing quote");
      }
      return content;
    }

    private String word() {
      int start = at;
      for (; at < text.length(); at++) {
        char next = text.charAt(at);
        if (next == '\\') {
          at = start;
          return until(" \t\u00a0!{");
        } else if (isSpace(next) || next == '!' || next == '{') {
          break;
        }
      }
      return text.substring(start, at);
    }

    private String until(String stops) {
      int start = at;
      if (text.indexOf('\\', start) < 0) {
        at = text.length();
        for (int i = 0; i < stops.length(); i++) {
          int stop = text.indexOf(stops.charAt(i), start);
          at = stop < 0 ? at : Math.min(at, stop);
        }
        return text.substring(Math.min(start, at), at);
      }
      StringBuilder plain = new StringBuilder();
      for (; at < text.length() && stops.indexOf(text.charAt(at)) < 0; at++) {
        char next = text.charAt(at);
        if (next != '\\') {
          plain.append(next);
        } else if (at + 1 < text.length()) {
          next = text.charAt(++at);
          plain.append(next == 'n' ? '\n' : next == 'W' ? ' ' : next == 't' ? '\t' : next);
        }
      }
      return plain.toString();
    }

    /** Skips spaces. The end of the line counts as the start of a comment. */
    private char peek() {
      while (at < text.length() && isSpace(text.charAt(at))) {
        at++;
      }
      return at < text.length() ? text.charAt(at) : '!';
    }

    private static boolean isSpace(char next) {
      return next <= ' ' || (next >= '\u00a0' && Character.isSpaceChar(next));
    }

    private IllegalArgumentException expected(String wanted) {
      return new IllegalArgumentException(
          "expected "
              + wanted
              + ", found "
              + (at < text.length() ? Lines.quote(text.substring(at)) : "the end of the line"));
    }
  }
}
