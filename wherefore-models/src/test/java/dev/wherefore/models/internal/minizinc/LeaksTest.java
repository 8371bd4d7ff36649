package dev.wherefore.models.internal.minizinc;

import static dev.wherefore.models.internal.minizinc.Models.OPTIONS;
import static dev.wherefore.models.internal.minizinc.Models.conflicts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statements of which the compiler posts a part outside the selector. */
class LeaksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(i in 1..2, p = [4, 6][x[i]])(p) > 8",
        "x[3] > 1 \\/ exists(q in [x[1] div x[2], 0])(q = 1)",
        "forall(p in [[4, 6][x[1] + x[2]]])(p > 4)",
        "forall(i in index_set([[4, 6][x[1]]]))(x[i] != x[2])",
        "forall(v in [let {var 0..1: h; constraint 2 * h = x[1] + x[2]} in h])(v = x[3])",
        "cheap(x[1], x[2])",
        "not (root(x[1] + x[2]) = x[3])",
        "same(x[1], x[2]) > 0"
      })
  void theyMeanWhatGecodeSaysAndNothingWhenTheyAreOff(String statement)
      throws IOException, InterruptedException {
    Gecode.assertSameSolutions(
        folder,
        """
        predicate cheap(var int: a, var int: b) = forall(p in [[4, 6][a], b])(p < 5);
        function var int: root(var int: a) :: promise_total =
          let {var 0..3: r; constraint r * r = a} in r;
        function var int: same(var int: a, var int: b) :: promise_total =
          let {constraint a = b} in a;
        """,
        List.of(statement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          forall(g in inverse(y))(g > 0) => y[1] = y[2]
          forall(p in [[4, 6][sort(x)[1]]])(p > 0) => x[1] = 0
          forall(p in [[4, 6][if x[2] = 1 then x[1] else 1 endif]])(p > 0) => x = [0, 1]
          forall(p in [[4, 6][card(s)]])(p > 0) => s = {}
          let {var int: k = sort(x)[1]} in priced(k) => x[1] = 0
          """)
  void aGeneratorThatRestrictsALocalVariableIsBlamed(String statement, String other)
      throws IOException {
    String model =
        """
        include "globals.mzn"; array[1..2] of var 0..2: x; var set of 1..2: s;
        constraint %s;
        constraint %s;
        predicate priced(var int: k) = forall(p in [[4, 6][k]])(p > 0);
        array[1..2] of var 1..2: y;
        """
            .formatted(statement, other);
    assertEquals(Set.of(List.of(2, 3)), conflicts(Models.read(folder, model), Item::line));
  }

  @Test
  void soDoThoseThatCannotBeGuardedTogether() throws IOException, InterruptedException {
    Gecode.assertSameSolutions(
        folder,
        "include \"globals.mzn\";",
        List.of(
            "not global_cardinality(x, [0, 1], [1, 1]) /\\ not sort([x[1], x[2]], [1, x[3]])",
            "let {array[1..2] of var bool: es} in connected([1, 2], [2, 3], [v > 0 | v in x], es)"));
  }

  @Test
  void aStatementThatIsApartCountsForTheRangeOfAnUnboundedVariable() throws IOException {
    String model =
        """
        var int: n; var 0..2: i;
        constraint forall(p in [[70000, 80000][i]])(n > p);
        constraint i = 0;
        """;
    assertEquals(Set.of(List.of(2, 3)), conflicts(Models.read(folder, model), Item::line));
  }

  @Test
  void eachTurnIsBlamedForItsOwnGenerator() throws IOException {
    String model =
        """
        array[1..2] of var 0..2: seat; var 1..9: spare; var 0..3: both = seat[1] + seat[2];
        constraint spare > 1;
        constraint forall(i, j in 1..2 where i = j)(forall(k in 1..1, fare = [3, 8][seat[i]])(fare < 9));
        constraint seat[2] = 0;
        constraint both < 1;
        """;
    Formula formula = Models.read(folder, model);
    String turn = "fare < 9 for i=%1$d, j=%1$d, k=1";
    assertEquals(
        Set.of(
            List.of(turn.formatted(2), "seat[2] = 0"),
            List.of(turn.formatted(1), "both < 1"),
            List.of(turn.formatted(2), "both < 1")),
        conflicts(formula, Item::name));
    assertEquals(3, Mus.all(Constraints.of(formula), OPTIONS.withVerify(true), set -> {}).count());
  }

  @Test
  void setsAndOptionalVariablesAreTheSameInAStatementThatIsApart() throws IOException {
    String model =
        """
        var set of 1..2: s; var opt 1..2: o; var opt bool: b; var bool: c;
        constraint forall(p in [[1, 2][card(s)]])(p = 1 /\\ 2 in s /\\ o = 2 /\\ b = false /\\ c);
        constraint 1 in s;
        constraint absent(o);
        constraint o = 1;
        constraint b /\\ b;
        constraint not c;
        constraint 2 in s;
        """;
    Formula formula =
        FormulaReader.read(Models.saved(folder, model).withStatementsOnly(true), OPTIONS);
    assertEquals(
        Set.of(
            List.of(2, 3),
            List.of(2, 4),
            List.of(2, 5),
            List.of(4, 5),
            List.of(2, 6),
            List.of(2, 7)),
        conflicts(formula, Item::line));
  }

  @Test
  void onlyTheStatementThatIsFalseOutsideItsPartsIsBlamedWhole() throws IOException {
    List<String> warnings = new ArrayList<>();
    String model =
        """
        var 1..9: x;
        constraint forall(i in 1..2)(let {1..1: k = i} in x > k);
        constraint x > 4 /\\ x < 3;
        """;
    Formula formula =
        FormulaReader.read(Models.saved(folder, model), OPTIONS.withWarnings(warnings::add));
    assertEquals(Set.of(List.of(1), List.of(2, 3)), conflicts(formula, Item::number));
    assertTrue(warnings.toString().contains("line 2 cannot be split"), warnings::toString);
  }

  @Test
  void whatTheDeclarationsRequireOrWhatAlwaysHoldsIsNoLeak() throws IOException {
    String model =
        """
        include "globals.mzn"; array[1..3] of var 0..2: x; var 0..2: y; var int: z = [4, 6][y];
        constraint value_precede_chain([1, 2], x) /\\ global_cardinality(x, [1], [2]);
        constraint y = 0;
        """;
    MiniZincReader.Read read = MiniZincReader.read(model, Models.saved(folder, model), OPTIONS);
    assertEquals(List.of(), read.instances().stream().filter(Instance::isApart).toList());
    assertEquals(Set.of(List.of(3)), conflicts(read.model().formula(), Item::line));
  }
}
