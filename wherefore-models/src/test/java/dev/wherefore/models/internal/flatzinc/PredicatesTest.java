package dev.wherefore.models.internal.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.logic.Formula;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each predicate that we read, plain, reified and half-reified, on all assignments. */
class PredicatesTest {
  private interface Meaning {
    boolean holds(int a, int b, int c);
  }

  private record Case(String call, Points points, Meaning meaning) {
    @Override
    public String toString() {
      return call;
    }
  }

  private static final class Cases {
    final List<Case> all = new ArrayList<>();
    Points points = new Points(3, -2, 2);

    void add(String names, String arguments, Meaning meaning) {
      for (String name : names.split(" ", -1)) {
        all.add(new Case(name + "(" + arguments, points, meaning));
      }
    }
  }

  static List<Case> cases() {
    Cases cases = new Cases();
    onIntegers(cases);
    globals(cases);
    cases.points = new Points(3, 0, 1);
    onBooleans(cases);
    return cases.all;
  }

  private static void onIntegers(Cases t) {
    t.add("int_eq", "a, b", (a, b, c) -> a == b);
    t.add("int_ne", "a, b", (a, b, c) -> a != b);
    t.add("int_le", "a, b", (a, b, c) -> a <= b);
    t.add("int_lt", "a, b", (a, b, c) -> a < b);
    t.add("int_ge", "a, b", (a, b, c) -> a >= b);
    t.add("int_gt", "a, b", (a, b, c) -> a > b);
    t.add("int_abs", "a, b", (a, b, c) -> Math.abs(a) == b);
    t.add("int_negate", "a, b", (a, b, c) -> -a == b);
    t.add("int_plus", "a, b, c", (a, b, c) -> a + b == c);
    t.add("int_minus", "a, b, c", (a, b, c) -> a - b == c);
    t.add("int_times", "a, b, c", (a, b, c) -> a * b == c);
    t.add("int_div", "a, b, c", (a, b, c) -> b != 0 && a / b == c);
    t.add("int_mod", "a, b, c", (a, b, c) -> b != 0 && a % b == c);
    t.add("int_pow", "a, b, c", (a, b, c) -> (a != 0 || b >= 0) && (int) Math.pow(a, b) == c);
    t.add("int_pow_fixed", "a, 3, c", (a, b, c) -> a * a * a == c);
    t.add("int_min", "a, b, c", (a, b, c) -> Math.min(a, b) == c);
    t.add("int_max", "a, b, c", (a, b, c) -> Math.max(a, b) == c);
    t.add("array_int_minimum", "a, [b, c, 1]", (a, b, c) -> a == Math.min(1, Math.min(b, c)));
    t.add("array_int_maximum", "a, [b, c, -1]", (a, b, c) -> a == Math.max(-1, Math.max(b, c)));
    t.add("array_int_element", "a, [2, -1], c", (a, b, c) -> a == 1 ? c == 2 : a == 2 && c == -1);
    t.add("array_var_int_element", "a, [b, 1], c", (a, b, c) -> a == 1 ? b == c : a == 2 && c == 1);
    t.add("array_bool_element", "a, [true, false], true", (a, b, c) -> a == 1);
    t.add("int_lin_eq", "[2, -1], [a, b], 1", (a, b, c) -> 2 * a - b == 1);
    t.add("int_lin_ne", "[2, -1], [a, b], 1", (a, b, c) -> 2 * a - b != 1);
    t.add("int_lin_le", "[2, -1, 3], [a, b, c], 1", (a, b, c) -> 2 * a - b + 3 * c <= 1);
    t.add("int_lin_lt", "[2, -1, 3], [a, b, c], 1", (a, b, c) -> 2 * a - b + 3 * c < 1);
    t.add("set_in int_in", "a, {-2, 1}", (a, b, c) -> a == -2 || a == 1);
    t.add("set_in", "a, -1..1", (a, b, c) -> Math.abs(a) <= 1);
  }

  private static void onBooleans(Cases t) {
    t.add("bool_eq bool2int", "a, b", (a, b, c) -> a == b);
    t.add("bool_ne bool_xor bool_not", "a, b", (a, b, c) -> a != b);
    t.add("bool_le", "a, b", (a, b, c) -> a <= b);
    t.add("bool_lt", "a, b", (a, b, c) -> a < b);
    t.add("bool_ge", "a, b", (a, b, c) -> a >= b);
    t.add("bool_gt", "a, b", (a, b, c) -> a > b);
    t.add("bool_and", "a, b", (a, b, c) -> a + b == 2);
    t.add("bool_or", "a, b", (a, b, c) -> a + b > 0);
    t.add("bool_and", "a, b, c", (a, b, c) -> (a & b) == c);
    t.add("bool_or", "a, b, c", (a, b, c) -> (a | b) == c);
    t.add("bool_xor", "a, b, c", (a, b, c) -> (a ^ b) == c);
    t.add("array_bool_and", "[a, b]", (a, b, c) -> a + b == 2);
    t.add("array_bool_or", "[a, b]", (a, b, c) -> a + b > 0);
    t.add("array_bool_and", "[a, b], c", (a, b, c) -> (a & b) == c);
    t.add("array_bool_or", "[a, b], c", (a, b, c) -> (a | b) == c);
    t.add("array_bool_xor", "[a, b, c]", (a, b, c) -> (a ^ b ^ c) == 1);
    t.add("bool_clause", "[a, b], [c]", (a, b, c) -> a + b >= c);
    t.add("bool_lin_eq", "[1, -1], [a, b], c", (a, b, c) -> a - b == c);
    t.add("bool_lin_ne", "[1, 2], [a, b], 2", (a, b, c) -> a + 2 * b != 2);
    t.add("bool_lin_le", "[1, 2], [a, b], 2", (a, b, c) -> a + 2 * b <= 2);
    t.add("bool_lin_lt", "[1, 2], [a, b], 2", (a, b, c) -> a + 2 * b < 2);
    t.add("array_var_bool_element", "a, [b, true], c", (a, b, c) -> a == 1 && b == c);
    t.add("gecode_bool_element", "a, 0, [b, true], c", (a, b, c) -> c == (a == 0 ? b : 1));
    t.add("gecode_table_bool", "[a, b], [true, false, true, true]", (a, b, c) -> a == 1);
    t.add("fzn_lex_less_bool array_bool_lt", "[a, b], [c, 1]", (a, b, c) -> 2 * a + b <= 2 * c);
    t.add("fzn_lex_lesseq_bool array_bool_lq", "[a, b], [c, 0]", (a, b, c) -> 2 * a + b <= 2 * c);
  }

  private static void globals(Cases t) {
    t.add("all_different_int", "[a, b, c]", (a, b, c) -> a != b && b != c && a != c);
    t.add("fzn_alldifferent_except_0", "[a, b]", (a, b, c) -> a != b || a == 0);
    t.add("gecode_table_int", "[a, b], [1, 2, -1, 0]", (a, b, c) -> Math.abs(a) == 1 && b == a + 1);
    t.add(
        "gecode_regular",
        "[a, b, c], 2, 2, [1, 2, 0, 1], 1, {1}",
        (a, b, c) -> List.of("111", "122", "221").contains("" + a + b + c));
    t.add(
        "fzn_cumulative cumulatives",
        "[a, b], [2, 1], [1, 2], c",
        (a, b, c) -> c >= (b == a || b == a + 1 ? 3 : 2));
    t.add(
        "fzn_disjunctive",
        "[a, b], [2, c]",
        (a, b, c) -> c == 0 || (c > 0 && (a + 2 <= b || b + c <= a)));
    t.add(
        "fzn_disjunctive_strict gecode_schedule_unary",
        "[a, b], [2, c]",
        (a, b, c) -> c >= 0 && (a + 2 <= b || b + c <= a));
    t.add(
        "gecode_circuit",
        "0, [a, b, c]",
        (a, b, c) -> List.of("120", "201").contains("" + a + b + c));
    t.add(
        "wherefore_subcircuit",
        "-1, [a, b, c]",
        (a, b, c) -> IntStream.of(a, b, c).filter(v -> Math.abs(v) < 2).distinct().count() == 3);
    t.add(
        "wherefore_inverse_ranges",
        "[a, b], 1, [c, 1], -1",
        (a, b, c) -> a == 0 && b == -1 && c == 2);
    t.add("fzn_lex_less_int array_int_lt", "[a, b], [c, 0]", (a, b, c) -> 9 * a + b < 9 * c);
    t.add("fzn_lex_lesseq_int array_int_lq", "[a, b], [c, 0]", (a, b, c) -> 9 * a + b <= 9 * c);
    t.add(
        "count fzn_count_eq",
        "[a, 1], b, c",
        (a, b, c) -> (a == b ? 1 : 0) + (b == 1 ? 1 : 0) == c);
    t.add(
        "gecode_int_element", "a, -1, [b, 2], c", (a, b, c) -> a == -1 ? b == c : a == 0 && c == 2);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void itMeansWhatItsDefinitionSaysAndNothingWhenItIsOff(Case given) throws IOException {
    Points points = given.points;
    String type = points.min() == 0 ? "var bool" : "var -2..2";
    StringBuilder text = new StringBuilder(type + ": a; " + type + ": b; " + type + ": c;");
    text.append("constraint ").append(given.call).append(");");
    for (String form : List.of("_reif(", "_imp(")) {
      for (String truth : List.of(", true);", ", false);")) {
        text.append("constraint ").append(given.call.replace("(", form)).append(truth);
      }
    }
    Formula formula = FlatZincReaderTest.read(text + "solve satisfy;");
    Predicate<int[]> holds = point -> given.meaning.holds(point[0], point[1], point[2]);
    List<Predicate<int[]>> meanings =
        List.of(point -> true, holds, holds, holds.negate(), holds, point -> true);
    for (int on = 0; on < meanings.size(); on++) {
      int number = on;
      assertEquals(
          points.where(meanings.get(on)),
          points.solutions(formula, item -> item.number() == number),
          "with item " + on);
    }
  }
}
