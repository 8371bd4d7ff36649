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

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          forall(i in S, p = price[x[i]])(p > 0) => 1
          forall([forall(p = price[v])(p > 0) | u, v in x]) => 1
          let {var int: k} in forall(p = price[k])(p > 0) => 1
          cheap(2) => 1
          forall(v in x)(v > 0) => 0
          forall(i, j in index_set(x) where x[i] > j)(x[j] > 0) => 0
          forall(i in 1..ub(x[1]) div 2, p = price[i])(x[i] > p) => 0
          """)
  void aGeneratorComputesIfItDependsOnTheValueOfAVariable(String statement, int expected)
      throws IOException {
    String text =
        "array[S] of var S: x; predicate cheap(var S: k) = forall(p = price[k])(p < 3); constraint "
            + statement;
    ModelFiles files = new ModelFiles(text, ModelSource.of(nullInputStream(), "m"), Models.OPTIONS);
    assertEquals(expected, files.suspects.computingInGenerators(files.statements).size());
  }
}
