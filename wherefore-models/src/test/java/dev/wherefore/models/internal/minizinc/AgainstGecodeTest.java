package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guarded statement must have the solutions that Gecode finds for it as it was written. */
class AgainstGecodeTest {
  private static final int POINTS = 125;
  private static final String DECLARATIONS =
      """
      include "globals.mzn";
      array[1..3] of var -1..3: x;
      var int: point = 25 * (x[1] + 1) + 5 * (x[2] + 1) + x[3] + 1;
      """;
  private static final List<String> STATEMENTS =
      """
      x[1] div x[2] = x[3] \\/ x[1] mod x[2] < 0
      not ([3, 1, 2][x[1]] = x[x[2]]) /\\ abs(x[3]) * x[1] <= max(x)
      all_different(x) xor alldifferent_except_0([x[1], x[2], 0])
      cumulative([x[1], x[2], 1], [2, abs(x[3]), 1], [1, 2, 1], 2)
      disjunctive([x[1], x[2]], [2, x[3]]) /\\ not disjunctive_strict([x[1], x[2]], [2, x[3]])
      circuit(x)
      x[1] > 2 \\/ table(x, [| 0, 0, 1 | -1, 2, 3 |])
      sliding_sum(1, 3, 2, x) /\\ iffall([v > 0 | v in x])
      not global_cardinality(x, [0, 1], [1, 1]) /\\ not sort([x[1], x[2]], [1, x[3]])
      let {array[1..2] of var bool: es} in connected([1, 2], [2, 3], [v > 0 | v in x], es)
      int_times(x[1], x[2], x[3]) /\\ array_bool_or([x[1] > 0, x[2] > 0], x[3] > 0)
      subcircuit(array1d(0..2, x))
      inverse(array1d(0..1, [x[1], x[2]]), array1d(2..3, [x[3], 1 - x[3]]))
      regular(x, 2, 2, [| 1, 2 | 0, 1 |], 1, {1})
      lex_less([x[1], x[2]], [x[2], x[3], 0]) /\\ value_precede_chain([1, 2], x)
      let {var set of 0..2: s} in card(s) = x[1] /\\ x[2] in s /\\ not (x[3] in s)
      forall(i in 1..3 where x[i] > 0)(if x[1] > 1 then x[i] < 3 else x[i] = 1 endif)
      """
          .lines()
          .toList();

  @TempDir Path folder;

  @Test
  void eachStatementExcludesThePointsThatGecodeDoes() throws IOException, InterruptedException {
    for (String statement : STATEMENTS) {
      String model = DECLARATIONS + "constraint " + statement + ";\n";
      List<String> solutions = Gecode.solve(folder, model + "output [show(point)];", "-a");
      Set<Integer> excluded = new HashSet<>();
      for (int point = 0; point < POINTS; point++) {
        if (!solutions.contains("" + point)) {
          excluded.add(point);
        }
      }
      assertTrue(0 < excluded.size() && excluded.size() < POINTS, statement);
      assertEquals(excluded, excludedPoints(model), statement);
    }
  }

  private Set<Integer> excludedPoints(String model) throws IOException {
    String points = "constraint forall(p in 0..%d)(point != p);".formatted(POINTS - 1);
    Formula formula = FormulaReader.read(Models.saved(folder, model + points), Models.OPTIONS);
    Set<Integer> excluded = new HashSet<>();
    for (int point = 0; point < POINTS; point++) {
      excluded.add(point);
    }
    // A repair that keeps the statement gives up one `point != p`, and that p is a solution.
    for (List<Item> repair : Models.repairs(formula, item -> item)) {
      if (repair.size() == 1 && repair.get(0).name().startsWith("point != p for p=")) {
        excluded.remove(Integer.valueOf(repair.get(0).name().replaceAll(".*=", "")));
      }
    }
    return excluded;
  }
}
