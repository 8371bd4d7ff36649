package dev.wherefore.internal.read.dimacs;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names and weights that ride in {@code c var}, {@code c group} and {@code c weight} lines, and
 * in the {@code c 29 NAME} lines that feature-model tools write.
 */
final class DimacsComments {
  private record Note(int line, int item, @Nullable String label, @Nullable BigDecimal weight) {}

  /** What follows a number in prose about a file, or in a list of numbers. */
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)(?:var(?:iable)?s?|clauses?|literals?|nodes|edges)\\W*|[-+*.\\d\\s]*");

  private final Lines lines;
  private final Formula.Builder formula;
  private final List<Note> notes = new ArrayList<>();
  private final Map<Integer, String> givens = new TreeMap<>();
  private final Map<Integer, String> numbered = new HashMap<>();
  private final Set<Integer> named = new HashSet<>();

  DimacsComments(Lines lines, Formula.Builder formula) {
    this.lines = lines;
    this.formula = formula;
  }

  /** Reads the words after the {@code c}. Anything that has another shape is prose. */
  void read(Tokens tokens) throws InputException {
    String keyword = tokens.advance() ? tokens.word() : "";
    if (keyword.equals("given")) {
      givens.put(lines.number(), tokens.rest());
      return;
    }
    long variable = keyword.isEmpty() ? 0 : tokens.integer();
    if (variable > 0 && variable < Integer.MAX_VALUE && !tokens.rest().isEmpty()) {
      numbered.put((int) variable, tokens.rest());
      return;
    }
    long number = tokens.advance() ? tokens.integer() : 0;
    String text = tokens.rest();
    if (number < 1 || number >= Integer.MAX_VALUE || text.isEmpty()) {
      return;
    }
    switch (keyword) {
      case "var" -> {
        formula.name((int) number, text);
        named.add((int) number);
      }
      case "group" -> notes.add(new Note(lines.number(), (int) number, text, null));
      case "weight" -> {
        tokens.advance();
        BigDecimal weight = tokens.decimal();
        if (weight != null) {
          notes.add(new Note(lines.number(), (int) number, null, weight));
        } else if (tokens.rest().isEmpty()) {
          throw lines.error("expected a weight, found " + Lines.quote(text));
        }
      }
      default -> {} // Prose.
    }
  }

  /** Applies the notes, which may stand before the clauses that they speak of. */
  void apply(IntPredicate exists) throws InputException {
    for (Note note : notes) {
      if (!exists.test(note.item())) {
        lines.warn(note.line(), "there is no group or soft clause " + note.item());
      } else if (note.label() != null) {
        formula.label(note.item(), note.label());
      } else {
        try {
          formula.weight(note.item(), requireNonNull(note.weight()));
        } catch (IllegalArgumentException wrong) {
          throw lines.error(note.line(), String.valueOf(wrong.getMessage()));
        }
      }
    }
  }

  /**
   * Names variables by the {@code c 29 NAME} lines. Prose may start with a number too, so a text
   * that could be prose counts only in a table: beside a line for the next or the last variable.
   */
  void applyNumbered(IntSupplier variables) {
    int highest = numbered.isEmpty() ? 0 : variables.getAsInt();
    numbered.forEach(
        (variable, text) -> {
          boolean inTable =
              numbered.containsKey(variable - 1) || numbered.containsKey(variable + 1);
          boolean oneWord = text.chars().allMatch(next -> next > ' ');
          boolean isName =
              NO_NAME.matcher(text).matches() ? inTable && oneWord : inTable || oneWord;
          if (isName && variable <= highest && !named.contains(variable)) {
            formula.name(variable, text);
          }
        });
  }

  void warnOfGivens() {
    for (Map.Entry<Integer, String> line : givens.entrySet()) {
      if (line.getValue().matches("[-+]?\\d+(\\s+[-+]?\\d+)*\\s*")) {
        lines.warn(line.getKey(), "'c given' is left out, as only steps starts from facts");
        return;
      }
    }
  }

  /** Returns the literals of the {@code c given} lines. One that starts with a word is prose. */
  int[] given(int variables) throws InputException {
    IntList given = new IntList();
    for (Map.Entry<Integer, String> line : givens.entrySet()) {
      Tokens tokens = new Tokens(line.getValue());
      for (boolean first = true; tokens.advance(); first = false) {
        long literal = tokens.integer();
        if (literal == Tokens.NOT_AN_INTEGER && first) {
          break;
        }
        if (literal < -variables || literal > variables) {
          throw lines.error(
              line.getKey(),
              "expected a literal of the formula, found " + Lines.quote(tokens.word()));
        }
        if (literal != 0) {
          given.add((int) literal);
        }
      }
    }
    return given.toArray();
  }
}
