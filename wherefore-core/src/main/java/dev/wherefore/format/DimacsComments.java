package dev.wherefore.format;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The names and weights that ride in {@code c var}, {@code c group} and {@code c weight} lines. */
final class DimacsComments {
  private record Note(int line, int item, @Nullable String label, @Nullable BigDecimal weight) {}

  private final Lines lines;
  private final Formula.Builder formula;
  private final List<Note> notes = new ArrayList<>();

  DimacsComments(Lines lines, Formula.Builder formula) {
    this.lines = lines;
    this.formula = formula;
  }

  /** Reads the words after the {@code c}. Anything that has another shape is prose. */
  void read(Tokens tokens) throws InputException {
    String keyword = tokens.advance() ? tokens.word() : "";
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
      default -> {}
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
}
