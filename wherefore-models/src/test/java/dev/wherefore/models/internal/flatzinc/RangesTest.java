package dev.wherefore.models.internal.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.format.TextInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds and ranges of a variable x, worked out by hand. */
class RangesTest {
  private static final List<String> KINDS =
      List.of(
          "int_le(%1$s, %4$d)",
          "int_eq(%1$s, %4$d)",
          "int_lin_le([%4$d, %5$d], [%1$s, %2$s], %6$d)",
          "int_lin_eq([%4$d, %5$d], [%1$s, %2$s], %6$d)",
          "int_times(%s, %s, %s)",
          "int_div(%s, %s, %s)",
          "int_mod(%s, %s, %s)",
          "int_abs(%s, %s)",
          "int_pow(%s, %s, %s)");

  private static FlatModel parse(String calls) throws IOException {
    byte[] text = UnboundedTest.model(calls).getBytes(UTF_8);
    return FlatParser.parse(new TextInput(new ByteArrayInputStream(text), "in"), "in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2..9   | int_eq(x, k)
          ..     | int_ne(x, k)
          ..9    | int_le(x, k)
          ..8    | int_lt(x, k)
          2..    | int_ge(x, k)
          3..    | int_gt(x, k)
          ..     | int_le(x, y)
          ..     | int_le(x, 9007199254740993)
          -9..-2 | int_negate(k, x)
          3..10  | int_plus(k, 1, x)
          1..8   | int_minus(k, 1, x)
          0..1   | bool2int(b, x)
          ..1    | int_lin_le([2, 1, 0], [x, k, y], 5)
          -1..   | int_lin_lt([-2, 1], [x, k], 6)
          ..     | int_lin_ne([1], [x], 6)
          ..6    | int_lt(x, y); int_lt(y, z); int_lt(z, k)
          1..4   | set_in(x, {1, 4})
          ..     | int_le_reif(x, 3, b)
          ..3    | int_le_imp(x, 3, true)
          ..     | int_le_imp(x, 3, false)
          4..    | int_le_reif(x, 3, false)
          3..    | int_lt_reif(x, 3, false)
          ..2    | int_ge_reif(x, 3, false)
          ..3    | int_gt_reif(x, 3, false)
          3..3   | int_ne_reif(x, 3, false)
          ..     | int_eq_reif(x, 3, false)
          ..3    | int_le_reif(x, 3, b); bool_clause([b, false], [true])
          4..    | int_le_reif(x, 3, b); bool_clause([false], [b])
          ..     | int_le_reif(x, 3, b); bool_clause([b], [false])
          ..3    | int_le_reif(x, 3, b); array_bool_and([b], true)
          ..3    | int_le_reif(x, 3, b); array_bool_and([b])
          ..     | int_le_reif(x, 3, b); array_bool_and([b, false], false)
          -27..-6 | int_times(k, -3, x)
          0..    | int_times(y, y, x)
          -4..4  | int_times(x, x, 16)
          -6..6  | int_times(x, y, 6)
          -6..6  | int_times(y, x, -6)
          ..     | int_times(x, y, 0)
          ..     | int_times(x, b, b)
          -1..1  | int_times(x, k, b)
          -1..1  | int_times(k, x, b)
          0..9   | int_abs(k, x)
          -9..9  | int_abs(x, k)
          -9..9  | int_div(k, y, x)
          -8..8  | int_mod(y, k, x)
          -81..81 | int_pow(k, 2, x)
          -9..9  | int_pow(x, 1, k)
          ..     | int_pow(x, b, k)
          0..3   | int_pow(2, x, k)
          ..     | int_pow(1, x, k)
          ..     | int_pow(2, x, b)
          failed | int_lt(x, k); int_gt(x, 8)
          """)
  void boundsFollowFromTheConstraints(String expected, String calls) throws IOException {
    FlatModel flat = parse(calls);
    BoundsPropagation bounds = new BoundsPropagation(flat.constraints);
    FlatVariable x = flat.variables.get(0);
    String found = shown(bounds.min(x)) + ".." + shown(bounds.max(x));
    assertEquals(expected, bounds.hasFailed() ? "failed" : found);
  }

  @Test
  void noSolutionLiesOutsideTheBounds() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<String> calls = new ArrayList<>();
      Predicate<int[]> meaning = point -> true;
      for (int count = 0; count < 4; count++) {
        int[] at = random.ints(3, 0, 3).toArray();
        int[] n = random.ints(3, -4, 5).toArray();
        int kind = random.nextInt(KINDS.size());
        calls.add(
            KINDS
                .get(kind)
                .formatted(
                    "xyz".charAt(at[0]),
                    "xyz".charAt(at[1]),
                    "xyz".charAt(at[2]),
                    n[0],
                    n[1],
                    n[2]));
        meaning = meaning.and(point -> holds(kind, point[at[0]], point[at[1]], point[at[2]], n));
      }
      FlatModel flat = parse(String.join("; ", calls));
      BoundsPropagation bounds = new BoundsPropagation(flat.constraints);
      for (List<Integer> solution : new Points(3, -6, 6).where(meaning)) {
        for (int place = 0; place < 3; place++) {
          FlatVariable variable = flat.variables.get(place);
          int value = solution.get(place);
          assertTrue(
              !bounds.hasFailed() && bounds.min(variable) <= value && value <= bounds.max(variable),
              calls::toString);
        }
      }
    }
  }

  private static boolean holds(int kind, int a, int b, int c, int[] n) {
    return switch (kind) {
      case 0 -> a <= n[0];
      case 1 -> a == n[0];
      case 2 -> n[0] * a + n[1] * b <= n[2];
      case 3 -> n[0] * a + n[1] * b == n[2];
      case 4 -> a * b == c;
      case 5 -> b != 0 && a / b == c;
      case 6 -> b != 0 && a % b == c;
      case 7 -> Math.abs(a) == b;
      default -> (a != 0 || b >= 0) && (int) Math.pow(a, b) == c;
    };
  }

  private static String shown(double bound) {
    return Double.isFinite(bound) ? "" + (long) bound : "";
  }

  /**
   * For n variables it is (n + 1)^2 times the norms times (the largest constant + 1), plus 4096.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          28   | int_lin_le([7, 3], [x, k], 0)
          54   | int_lin_le_reif([1, -1], [x, y], 5, b)
          108  | int_lin_le([1, 1], [x, y], 5)
          216  | int_lin_le([2, -2], [x, y], 5)
          315  | int_lin_le([2, 3], [x, y], 0); int_lin_le([1, 1], [x, y], 0); int_lin_le([4, 3], [x, y], 0)
          48   | int_plus(x, y, z)
          990  | int_times(x, k, y)
          990  | int_times(k, x, y)
          101  | int_times(k, k, x)
          41   | int_div(x, 3, k)
          324  | int_mod(x, 3, 1)
          514  | int_pow(2, k, x)
          54   | int_abs(x, y)
          117  | all_different_int([x, y, k])
          10   | set_in(x, -7..2)
          72   | fzn_disjunctive([x, y], [3, 1])
          """)
  void piecewiseLinearConstraintsHaveASmallSolution(long bound, String calls) throws IOException {
    Unbounded.Range range = range(calls);
    assertEquals(Unbounded.Loss.LARGE_SOLUTIONS, range.loss());
    assertEquals(
        List.of(-bound - 4096, bound + 4096), List.of(range.values().min, range.values().max));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          268435456   | int_times(x, y, z)
          268435456   | int_times(y, x, z)
          268435456   | int_div(y, x, z)
          1000000000  | int_times(y, z, x)
          80000000000 | int_times(y, z, x); int_gt(x, 4999999999)
          16384       | int_pow(x, 4, y)
          28          | int_pow(4, x, y)
          56          | int_pow(x, y, z)
          9           | int_pow(y, x, z)
          16777216    | fzn_disjunctive([y, z], [x, 1])
          1048576     | int_lin_le([549755813888, 549755813888], [x, y], 0)
          65536       | int_times(x, 1099511627776, y)
          65536       | int_times(1099511627776, x, y)
          """)
  void anyOtherRangeIsAssumedAndFitsTheArithmetic(long max, String calls) throws IOException {
    Unbounded.Range range = range(calls);
    assertEquals(Unbounded.Loss.UNKNOWN, range.loss());
    assertEquals(max, range.values().max);
  }

  private static Unbounded.Range range(String calls) throws IOException {
    FlatModel flat = parse(calls);
    return new Unbounded(flat.constraints, new BoundsPropagation(List.of()))
        .range(flat.variables.get(0));
  }
}
