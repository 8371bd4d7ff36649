package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Globals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The global constraints of our solver library, and the usual ones of Gecode's, which {@code
 * minizinc -c} uses by default.
 */
final class GlobalCalls {
  private GlobalCalls() {}

  static @Nullable Expr condition(String name, Arguments a) {
    return switch (name.replaceFirst("^(wherefore|fzn|gecode)_", "")) {
      case "all_different_int" -> Globals.allDifferent(a.many(0));
      case "alldifferent_except_0" -> Globals.allDifferent(a.many(0), 0);
      case "table_int", "table_bool" -> table(a.many(0), a.value(1).numbers());
      case "regular" -> regular(a);
      case "cumulative", "cumulatives" ->
          Globals.cumulative(a.many(0), a.many(1), a.many(2), a.one(3));
      case "disjunctive" -> Globals.noOverlap(a.many(0), a.many(1), false);
      case "disjunctive_strict", "schedule_unary" -> Globals.noOverlap(a.many(0), a.many(1), true);
      case "circuit" -> Globals.circuit(a.shifted(1, a.value(0).number()));
      case "subcircuit" -> Globals.subcircuit(a.shifted(1, a.value(0).number()));
      case "inverse_ranges" ->
          Globals.inverse(a.shifted(0, a.value(3).number()), a.shifted(2, a.value(1).number()));
      case "lex_less_int", "lex_less_bool", "array_int_lt", "array_bool_lt" ->
          Globals.lex(a.many(0), a.many(1), true);
      case "lex_lesseq_int", "lex_lesseq_bool", "array_int_lq", "array_bool_lq" ->
          Globals.lex(a.many(0), a.many(1), false);
      case "count", "count_eq" -> Globals.count(a.many(0), a.one(1)).eq(a.one(2));
      case "int_element", "bool_element" ->
          Expr.element(a.many(2), a.one(0).minus(a.one(1))).eq(a.one(3));
      default -> null;
    };
  }

  /** Tells whether the predicate takes the starts of tasks, and then their sizes. */
  static boolean schedules(String name) {
    return name.contains("cumulative") || name.contains("disjunctive") || name.contains("_unary");
  }

  static Stream<Value> afterStarts(FlatConstraint call) {
    return call.arguments().stream().skip(1).flatMap(argument -> argument.cells().stream());
  }

  private static Expr table(List<Expr> terms, long[] cells) {
    int width = terms.size();
    if (width == 0 || cells.length % width != 0) {
      throw new IllegalArgumentException("each row needs one value for each variable");
    }
    long[][] rows = new long[cells.length / width][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(cells, row * width, (row + 1) * width));
    return Globals.table(terms, rows);
  }

  /** The arguments: the word, the counts of states and symbols, the table, the start, the ends. */
  private static Expr regular(Arguments a) {
    long symbols = a.value(2).number();
    long[] next = a.value(3).numbers();
    if (symbols < 1 || next.length % symbols != 0 || next.length / symbols != a.value(1).number()) {
      throw new IllegalArgumentException("each state needs one successor for each symbol");
    }
    List<long[]> transitions = new ArrayList<>();
    for (int cell = 0; cell < next.length; cell++) {
      if (next[cell] != 0) {
        transitions.add(new long[] {cell / symbols + 1, cell % symbols + 1, next[cell]});
      }
    }
    return Globals.regular(
        a.many(0),
        a.value(4).number(),
        transitions.toArray(long[][]::new),
        a.value(5).set().values());
  }
}
