package dev.wherefore.models.internal.minizinc;

import static java.util.stream.Collectors.partitioningBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guarded statement must have the solutions that Gecode finds for it as it was written. */
class AgainstGecodeTest {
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
  void eachStatementHasTheSolutionsThatGecodeFinds() throws IOException, InterruptedException {
    // A negated global makes the compiler take other decompositions for the whole model.
    for (List<String> batch :
        STATEMENTS.stream().collect(partitioningBy(one -> one.startsWith("not g"))).values()) {
      Gecode.assertSameSolutions(folder, "include \"globals.mzn\";", batch);
    }
  }
}
