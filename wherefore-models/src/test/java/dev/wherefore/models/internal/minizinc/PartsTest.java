package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          a /\\ not b ∧ (c /\\ d) => a; not b; c; d
          a /\\ b \\/ c => a /\\ b \\/ c
          a /\\ b → c => a /\\ b -> c
          a /\\ b xor c => a /\\ b xor c
          a /\\ (b <-> c) => a; b <-> c
          not (a /\\ b) => not (a /\\ b)
          (a /\\ b) = (c) => (a /\\ b) = (c)
          forall(i, j in S where f(i, j), k in T, m = k)(p(i) /\\ q) => p(i) i j k; q i j k
          forall([p(i) | i in S]) /\\ forall(bs) => p(i) i; forall(bs)
          forall(i in S)(p(i)) = forall(j in S)(q) => forall(i in S)(p(i)) = forall(j in S)(q)
          exists(i in S)(a /\\ b) => exists(i in S)(a /\\ b)
          a /\\ let {int: n = 1} in b /\\ c => a; b; c
          a /\\ let {int: n = 1} in b /\\ c \\/ d => a; b /\\ c \\/ d
          let {var 1..2: v} in v > 1 /\\ v < 2 => let {var 1..2: v} in v > 1 /\\ v < 2
          not let {int: n = 1} in a /\\ b => not let {int: n = 1} in a /\\ b
          if a /\\ b then c elseif d then true else e /\\ f endif => c; e; f
          redundant_constraint(a /\\ b) => a; b
          (a /\\ b) :: "both" /\\ c :: domain => a "both"; b "both"; c
          p("/\\\\ \\(f(")"))") /* /\\ */ /\\ 'a /\\ b' % /\\ c => p("/\\\\ \\(f(")"))"); 'a /\\ b'
          """)
  void aStatementIsSplitOnlyWhereItsPartsMustAllHold(String statement, String expected) {
    assertEquals(
        expected,
        Parts.of(Span.of(statement), List.of()).stream()
            .map(part -> part.text() + words(part.loops()) + words(part.labels()))
            .collect(Collectors.joining("; ")));
  }

  private static String words(List<String> words) {
    return words.stream().map(word -> " " + word).collect(Collectors.joining());
  }

  @Test
  void deepNestingEndsInOnePart() {
    String deep = "(".repeat(100_000) + "a /\\ b" + ")".repeat(100_000);
    assertEquals(1, Parts.of(Span.of(deep), List.of()).size());
  }
}
