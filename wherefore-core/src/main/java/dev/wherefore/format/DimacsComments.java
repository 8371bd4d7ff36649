package dev.wherefore.format;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The names and weights that ride in {@code c var}, {@code c group} and {@code c weight} lines. */
final class DimacsComments {
  private record Note(int line, int item, @Nullable String label, @Nullable BigDecimal weight) {}

  private final Lines lines;
  private final Formula.Builder formula;
  private final List<Note> notes = new ArrayList<>();
  private final Map<Integer, String> givens = new TreeMap<>();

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
    long number = tokens.advance() ? tokens.integer() : 0;
    String text = tokens.rest();
    if (number < 1 || number >= Integer.MAX_VALUE || text.isEmpty()) {
      return;
    }
    switch (keyword) {
      case "var" -> formula.name((int) number, text);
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
