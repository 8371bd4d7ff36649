package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyLoopsTest {
  private static final String HEAD =
      """
      param Staff = {Ana, Ben}
      param days = 2
      param pay[Staff] = [
        3,
        5]
      var work[Staff, 1..days] in {off, 4, 8}
      """;

  private static ModelSource source(String text) {
    return ModelSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "f");
  }

  private static Formula read(String text) throws IOException {
    return FormulaReader.read(source(text), Options.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "{n} rests" weight pay[n]: forall(n in Staff: work[n, 1] = off) | Ana rests 3; Ben rests 5
          "rest": forall(n in Staff: forall(d in 2..days: work[n, d] = off)) | rest (n = Ana, d = 2) 1; rest (n = Ben, d = 2) 1
          "day {d} of {days + 1} {x}": forall(d in 1..1: true) | day 1 of 3 {x} 1
          forall(n in Staff where pay[n] > 3: work[n, days] != 8), true | work[Ben, days] != 8 1; true 1
          forall(d in 1..1 where work[Ana, d] = 4: false) | false where work[Ana, 1] = 4 1
          "both {days}": forall(n in Staff: work[n, 1] = off), true | both 2 1
          """)
  void eachInstanceHasItsLabelAndWeight(String statement, String items) throws IOException {
    assertEquals(
        items,
        read(HEAD + "constraint " + statement).items().stream()
            .map(item -> item.name() + " " + item.weight())
            .collect(Collectors.joining("; ")));
  }

  @Test
  void aStatementCanBeTakenWhole() throws IOException {
    String text = HEAD + "constraint weight pay[n]: forall(n in Staff: work[n, 1] = off)";
    assertEquals(List.of("n=Ben"), read(text).items().get(1).source().orElseThrow().indices());
    List<Item> whole =
        FormulaReader.read(source(text).withStatementsOnly(true), Options.defaults()).items();
    assertEquals("[forall(n in Staff: work[n, 1] = off)]", whole.toString());
    assertEquals(5, whole.get(0).weight().intValueExact());
  }

  @Test
  void newKeywordsAreStillNamesAndBracesStillText() throws IOException {
    Formula formula =
        read(
            """
            bool param, forall, where, div
            var sum, max in {if, mod, exists}
            define abs: where and div
            constraint "{if} {1 + 1}": param
            constraint not param or forall, forall implies sum = mod
            constraint sum = max and max != mod iff abs
            given where, div
            """);
    assertEquals(
        List.of(
            "[{if} {1 + 1}, not param or forall, forall implies sum = mod, sum = max and max != mod iff abs]"),
        conflicts(formula));
  }

  @Test
  void numbersBesideNamesAndGapsInWideRangesKeepTheirMeaning() throws IOException {
    assertEquals(
        List.of("[work[Ana, 1] = hours, hours != 4, not (hours in 5..9)]"),
        conflicts(
            read(
                HEAD
                    + "var hours in 0..9 constraint work[Ana, 1] = hours, hours != 4, not (hours in 5..9)")));
    assertEquals(
        List.of("[t > 100000, t < 900000]"),
        conflicts(
            read(
                "var t in {0..100000, 900000..1000000000} constraint t > 100000, t < 900000, t > 5")));
  }

  private static List<String> conflicts(Formula formula) {
    List<String> found = new ArrayList<>();
    Mus.all(
        Constraints.of(formula), Options.defaults(), set -> found.add(set.members().toString()));
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rule forall(d in 1..days: work[Ana, d + 1] = off) | 'work' has no index 3 here (for d = 2)
          rule work[Ana] = off                              | takes 2 indices
          rule work[Ana, 1] = Ben                           | 'Ben' is not a value
          rule work = off                                   | this is an array
          rule forall(days in 1..2: true)                   | declared already
          rule forall(n in {Ann}: true)                     | 'Ann' is not declared
          rule forall(1 + 1: true)                          | an index and its set
          rule forall n in Staff: true                      | a loop is written forall(
          rule sum(n in Staff) pay[n] > 1                   | a loop needs ':'
          rule 3days > 1                                    | 3 * x
          rule days / 2 = 1                                 | divide with div
          rule total(pay) > 1                               | no function
          param few[Staff, 1..2] = [[1, 2], [3]]            | has 1 members, but needs 2
          param late = work[Ana, 1]                         | use define
          constraint weight 2 - days * 2: true              | not negative
          rule days div 0 = 1                               | divides by 0
          rule exists(i in 1..900000000: false)             | more than
          rule 999999999999 * 999999999999 > 0              | 2^61
          """)
  void aMistakeIsNamedWithItsLine(String statement, String cause) {
    String message = assertThrows(InputException.class, () -> read(HEAD + statement)).getMessage();
    assertTrue(message.startsWith("f:7: ") && message.contains(cause), message);
  }
}
