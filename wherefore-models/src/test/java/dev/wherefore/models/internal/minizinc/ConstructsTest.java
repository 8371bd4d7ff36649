package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.models.internal.flatzinc.Points;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each construct of the language on all assignments, with its selector on and off. Its meaning is
 * what MiniZinc's evaluator says when x is a parameter, which involves no flattening.
 */
class ConstructsTest {
  private static final Points POINTS = new Points(3, -1, 2);
  private static final String DEFINITIONS =
      """
      enum Colour = {red, green}; array[1..2] of int: price = [5, 7];
      predicate below(var int: a, var int: b) = a < b;
      function var int: twice(var int: a) = 2 * a;
      function var int: positive(var int: a) = let {constraint a > 0} in a;
      """
          .replace('\n', ' ');
  private static final List<String> FORMS =
      """
      x[1] = x[2]
      x[1] != x[2] /\\ x[2] >= x[3] /\\ x[3] > -1
      x[1] < 1 \\/ x[2] <= 0
      x[1] > 0 -> x[2] > 0
      x[1] > 0 <- x[2] > 0
      x[1] > 0 <-> x[2] > 0
      x[1] > 0 xor x[2] > 0
      not (x[1] > 0 /\\ x[2] > 0)
      (x[1] > 0) < (x[2] > 0)
      x[1] + 2 * x[2] - x[3] = 1
      -x[1] * x[2] > x[3]
      x[1] div x[2] = x[3]
      not (x[1] mod x[2] = x[3])
      pow(x[1], 2) > abs(x[2])
      pow(2, x[1] + 1) = x[2] + 2
      min(x[1], x[2]) = max(x[3], 0)
      max(x) - min(x) = 2
      sum(x) = product(x)
      bool2int(x[1] > 0) + (x[2] > 0) = x[3]
      count(v in x)(v > 0) = 2
      price[x[1]] = 7
      not (price[x[1]] = 7)
      x[x[1]] = x[x[2] + 1]
      [| 1, 2 | 0, 1 |][x[1], x[2]] = x[3]
      [x[2] > 0, x[3] > 0][x[1]]
      x[1] in [{0}, {1, 2}][x[2]]
      x[1] in {-1, 2} /\\ x[2] in 0..1
      x[1] in x[2]..x[3]
      x[1..2] = [x[3], 1]
      sum([x[1]] ++ reverse(x)) = 3
      forall(i in 1..2)(x[i] < x[i + 1])
      forall(i, j in 1..3 where i < j)(x[i] != x[j])
      forall(i in 1..3 where x[i] > 0)(x[i] = i)
      forall(i in 1..2, j = i + 1)(x[i] <= x[j])
      forall(i in 1..2, v = x[i] + 1)(v > 1)
      forall(v in x)(v > 0)
      forall([x[i] != i | i in 1..2])
      forall(i in 1..2)(forall(j in 1..i)(x[i] >= j - 1))
      forall(i in 1..2)(price[x[i]] > 5)
      exists(i in 1..3)(x[i] = i - 1)
      exists(i in 1..2)(price[x[i]] > 5)
      sum(i in 1..3 where x[i] > 0)(i) = 3
      xorall([v > 0 | v in x])
      iffall([v > 0 | v in x])
      clause([x[1] > 0], [x[2] > 0, x[3] > 0])
      if x[1] > 0 then x[2] > 0 elseif x[1] < 0 then x[3] > 0 else false endif
      if x[1] > 0 then x[2] > 0 endif
      if price[1] > 6 then x[1] = 0 else x[2] = 0 endif
      if x[1] > 0 then price[x[2]] else x[3] endif >= 2
      let {int: k = 1} in x[k] = k /\\ x[2] = k
      let {var 0..1: v = x[1] + x[2]} in v = x[3]
      not let {var 0..1: v = x[1] + x[2]} in v = x[3]
      let {constraint x[1] > 0} in x[2] > 0
      below(x[1], x[2]) /\\ twice(x[3]) > 1
      positive(x[1]) < 2
      not (positive(x[1]) < 2)
      to_enum(Colour, x[1]) = green
      enum_next(Colour, to_enum(Colour, x[1])) = green
      card({x[1], x[2]} union {x[3]}) = 2
      {x[1], x[2]} subset {x[3], 0}
      card({x[1], 0} intersect {x[2], x[3]}) = 1
      absent(if x[1] > 0 then <> else x[2] endif)
      assert(price[1] > 0, "cheap", x[1] = 1)
      redundant_constraint(x[1] > x[2]) /\\ symmetry_breaking_constraint(x[2] > x[3])
      (x[1] > x[3]) :: "named" :: domain
      """
          .lines()
          .toList();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachHasItsMeaningAndNoneWhenItIsOff(boolean whole) throws IOException, InterruptedException {
    StringBuilder model = new StringBuilder("array[1..3] of var -1..2: x;" + DEFINITIONS);
    StringBuilder table = new StringBuilder(DEFINITIONS);
    for (String form : FORMS) {
      model.append("\nconstraint ").append(form).append(';');
      table.append(
          """
          output [if fix(let {array[1..3] of int: x = [a, b, c]} in %s) then "1" else "0" endif
            | a, b, c in -1..2] ++ ["\\n"];
          """
              .formatted(form.replaceAll("\\w+_constraint", "")));
    }
    List<String> meanings = Gecode.solve(folder, table.toString());
    Formula formula =
        FormulaReader.read(
            Models.saved(folder, model.toString()).withStatementsOnly(whole), Models.OPTIONS);
    assertEquals(POINTS.all(), POINTS.solutions(formula, item -> false));
    for (int place = 0; place < FORMS.size(); place++) {
      Iterator<Integer> digits = meanings.get(place).chars().iterator();
      List<List<Integer>> expected = POINTS.where(point -> digits.next() == '1');
      assertNotEquals(POINTS.all(), expected, FORMS.get(place));
      int line = place + 2;
      assertEquals(
          expected, POINTS.solutions(formula, item -> item.line() == line), FORMS.get(place));
    }
  }
}
