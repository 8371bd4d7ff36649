package dev.wherefore.models.internal.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatZincReaderTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  static Formula read(String text) throws IOException {
    return FormulaReader.read(
        ModelSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "in.fzn"), OPTIONS);
  }

  private static List<String> conflict(String text) throws IOException {
    return Mus.one(Constraints.of(read(text)), OPTIONS)
        .best()
        .map(set -> set.members().stream().map(Item::name).toList())
        .orElse(List.of());
  }

  @Test
  void withoutPathsEachConstraintIsAnItemInTheNamesOfTheOutput() throws IOException {
    String text =
        """
        predicate all_different_int(array [int] of var int: x); % a comment
        array [1..2] of int: k = [0x1, -1];
        var 1..2: X_INTRODUCED_0_; var 1..2: X_INTRODUCED_1_;
        var bool: X_INTRODUCED_2_ :: var_is_introduced;
        array [1..2] of var int: x :: output_array([0..1]) = [X_INTRODUCED_0_, X_INTRODUCED_1_];
        constraint all_different_int(x) :: mzn_constraint_name("apart");
        constraint int_lin_eq_reif(k, x, 0, X_INTRODUCED_2_) :: defines_var(X_INTRODUCED_2_);
        constraint int_le(x[1], 2);
        constraint bool_eq(X_INTRODUCED_2_, true);
        solve :: int_search(x, first_fail, indomain_min, complete) :: seed(1.5e-3) minimize x[1];
        """;
    assertEquals(
        List.of("apart", "int_lin_eq_reif([1, -1], [x[0], x[1]], 0, _)", "bool_eq(_, 1)"),
        conflict(text));
  }

  @Test
  void withPathsAnInstanceIsAnItemAndASharedDefinitionIsNone() throws IOException {
    String text =
        """
        var 1..3: x; var bool: b :: var_is_introduced;
        constraint int_le_reif(x, 1, b) :: defines_var(b) :: mzn_path("m.mzn|2|1|2|9|bin;");
        constraint bool_eq(b, true) :: mzn_path("m.mzn|4|1|5|9|ca|forall;m.mzn|4|8|4|8|i=2;");
        constraint int_ne(x, 3) :: mzn_path("m.mzn|7|1|7|9|bin;std.mzn|4|8|4|8|j=1;");
        constraint int_ne(x, 1) :: mzn_path("m.mzn|7|1|7|9|bin;std.mzn|4|8|4|8|j=2;");
        solve satisfy;
        """;
    assertEquals(
        List.of("the constraint on line 4 for i=2", "the constraint on line 7"), conflict(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraint int_le(x, y);                    | y is not declared
          constraint int_le(x);                       | int_le: too few arguments
          constraint int_le([x], 1);                  | int_le: expected an integer
          constraint magic(x);                        | magic: not a known predicate
          constraint int_le(x, 99999999999999999999); | 64 bits
          constraint int_le(x, 1)                     | expected ';'
          var 0.0..1.0: f;                            | f: float variables
          var set of 1..3: s;                         | s is a set variable
          var 1..3: x;                                | x is declared twice
          array [1..2] of int: k = [1];               | k has 1 elements
          """)
  void aFaultIsToldByItsLine(String line, String message) {
    String text = "var 1..3: x;\n" + line + " solve satisfy;";
    String told = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(told.startsWith("in.fzn:2: ") && told.contains(message), told);
  }
}
