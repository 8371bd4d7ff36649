package dev.wherefore.models.internal.minizinc;

import static java.io.InputStream.nullInputStream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.format.ModelSource;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspectsTest {
  private static final String DEFINITIONS =
      """
      predicate outer(var int: a) = inner(a);
      predicate inner(var int: a) = total(a) > 0;
      function var int: total(var int: a) :: promise_total = a;
      function var int: '^'(var bool: a, var int: b) :: promise_total = b;
      var int: local(var int: a) = a;
      function int: fixed(int: a) = a;
      test small(int: a) = a < 3;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          total(x) > 0 => 1
          outer(x) => 1
          b ^ x > 0 => 1
          forall(v in [local(x)])(v > 0) => 1
          forall([v > 0 | v in [let {var 1..2: h} in h]]) => 1
          card({v | i in S, v = local(i)}) > 0 => 1
          local(x) > 0 => 0
          forall(i in 1..fixed(2) where small(i))(local(x) > i) => 0
          forall([local(x) > i | i in S]) => 0
          table(x, [| 1, local(x) |]) => 0
          """)
  void aStatementIsSuspectIfALocalVariableCanEscape(String statement, int expected)
      throws IOException {
    String text = DEFINITIONS + "constraint " + statement;
    ModelFiles files = new ModelFiles(text, ModelSource.of(nullInputStream(), "m"), Models.OPTIONS);
    assertEquals(expected, files.suspects.among(files.statements).size());
  }
}
