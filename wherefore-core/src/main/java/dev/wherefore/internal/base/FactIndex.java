package dev.wherefore.internal.base;

import dev.wherefore.logic.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the literal for a fact as it is printed, or as a number. Blanks do not matter. */
public final class FactIndex {
  private static final Pattern NEGATION = Pattern.compile("(?:not\\s+|[-!~\u2212])([^-!~].*)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Map<String, Integer> variables = new HashMap<>();

  /** Asked late, as it encodes a constraint model. */
  private final IntSupplier highest;

  public FactIndex(Map<Integer, String> names, IntSupplier highest) {
    names.forEach((variable, name) -> variables.putIfAbsent(key(name), variable));
    this.highest = highest;
  }

  /** Returns the facts over a formula's variables. */
  public static FactIndex of(Formula formula) {
    return new FactIndex(formula.variableNames(), formula::variables);
  }

  private static String key(String name) {
    return BLANKS.matcher(name).replaceAll("");
  }

  /**
   * Returns the literal of a fact such as {@code not rain} or {@code x = 3}, or 0 if there is none.
   */
  public int literal(String fact) {
    Matcher negation = NEGATION.matcher(fact.strip());
    return variables.containsKey(key(fact)) || !negation.matches()
        ? plain(key(fact))
        : -plain(key(negation.group(1)));
  }

  /** As {@link #literal}, but a fact that is missing is an {@link IllegalArgumentException}. */
  public int required(String fact) {
    int literal = literal(fact);
    if (literal == 0) {
      throw new IllegalArgumentException("the problem has no fact '" + fact + "'");
    }
    return literal;
  }

  private int plain(String key) {
    Integer named = variables.get(key);
    if (named != null) {
      return named;
    }
    if (key.contains("!=")) {
      return -variables.getOrDefault(key.replace("!=", "="), 0);
    }
    int number = key.matches("x?[1-9]\\d{0,8}") ? Integer.parseInt(key.replace("x", "")) : 0;
    return number > 0 && number <= highest.getAsInt() ? number : 0;
  }

  /**
   * Reads facts between commas, semicolons or blanks. Quotes around one and a final 0 are dropped.
   *
   * @throws IllegalArgumentException if the problem lacks one of them
   */
  public int[] literals(String list) {
    IntList found = new IntList();
    int depth = 0;
    int start = 0;
    for (int end = 0; end <= list.length(); end++) {
      char next = end < list.length() ? list.charAt(end) : ',';
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      if (end == list.length() || (depth == 0 && (next == ',' || next == ';'))) {
        addAll(list.substring(start, end).replace('"', ' ').strip(), found);
        start = end + 1;
      }
    }
    return found.toArray();
  }

  private void addAll(String piece, IntList found) {
    int whole = piece.matches("[-\\d\\s]*") ? 0 : literal(piece);
    if (whole != 0) {
      found.add(whole);
      return;
    }
    List<String> words = BLANKS.splitAsStream(piece).filter(word -> !word.isEmpty()).toList();
    for (int i = 0; i < words.size(); i++) {
      String fact =
          words.get(i).equals("not") && i + 1 < words.size()
              ? "not " + words.get(++i)
              : words.get(i);
      if (!fact.equals("0") || literal(fact) != 0 || i + 1 < words.size()) {
        found.add(required(fact));
      }
    }
  }
}
