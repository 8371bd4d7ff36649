package dev.wherefore.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private static final Options ONE = Options.defaults().withThreads(1);

  private static Formula model(String text) throws IOException {
    return FormulaReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", ONE);
  }

  private static Session shirts() throws IOException {
    return Session.of(
        model(
            """
            var size, collar in 1..3
            var colour in {red, blue}
            bool pocket
            constraint "small ones have no pocket": size = 1 implies not pocket
            """));
  }

  private static Forced forced(Session session) {
    return session.forced(ONE).best().orElseThrow();
  }

  @Test
  void aValueReplacesTheEarlierOnesOfItsVariable() throws IOException {
    Session session = shirts();
    session.assign("size", "2", BigDecimal.ONE);
    session.assign("size", "1", BigDecimal.ONE);
    assertEquals(List.of("size = 1"), forced(session).trueNames());
    assertEquals(
        "[size = 1] with [small ones have no pocket]",
        session.why("pocket", ONE).best().orElseThrow().toString());
    assertTrue(session.retract("size"));
    assertEquals(List.of(), forced(session).falseNames());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "size >= 3; size = 3",
        "size < collar & collar <= 2; size = 1, collar = 2",
        "size=collar and size > 2; size = 3, collar = 3",
        "colour != red; colour = blue",
        "!(size != 1) & (pocket <=> colour == red); size = 1, colour = blue",
        "\"colour = red\" & (colour = red -> pocket); colour = red, pocket"
      })
  void anAddedConstraintMayCompare(String constraint, String expected) throws IOException {
    Session session = shirts();
    session.add("mine", constraint);
    assertEquals(expected, String.join(", ", forced(session).trueNames()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sleeve; the model has no name 'sleeve'",
        "size = 4; 'size' needs one of its values: 1, 2, 3",
        "colour > red; 'red' is no number, so it has no order",
        "pocket = 2; 'pocket' is true or false",
        "pocket => pocket => pocket; a chain of implications needs parentheses",
        "(pocket; expected ')', found the end of the line"
      },
      quoteCharacter = '`')
  void aWrongConstraintChangesNothing(String constraint, String message) throws IOException {
    Session session = shirts();
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> session.add("", constraint))
            .getMessage());
    assertEquals(List.of(), session.save().constraints());
  }

  @Test
  void aStateServesOnlyItsOwnModel() throws IOException {
    Snapshot other = shirts().save();
    assertThrows(IllegalArgumentException.class, () -> shirts().restore(other));
  }

  @Test
  void whatWasProvedIsNotAskedAgain() throws IOException {
    Session session = shirts();
    session.choose("pocket", true);
    long calls = session.forced(ONE).statistics().get("SAT calls");
    assertEquals(calls + 1, session.forced(ONE).statistics().get("SAT calls"));
  }

  @Test
  void answersStayRightWhenDroppedConstraintsAreClearedOut() throws IOException {
    Session session = shirts();
    Snapshot start = session.save();
    for (int round = 0; round < 450; round++) {
      String value = "collar = " + (1 + round % 3);
      Item added = session.add("mine", value);
      assertEquals(List.of(value), forced(session).trueNames());
      assertEquals(List.of(added), session.why(value, ONE).best().orElseThrow().constraints());
      session.restore(start);
    }
  }

  @Test
  void numberedCommentsNameVariablesAndProseDoesNot() throws IOException {
    assertEquals(
        List.of("Shop", "Credit card", "own", "4"),
        Session.of(
                model(
                    """
                    c 1 Shop
                    c 2 Credit card
                    c var 3 own
                    c 3 other
                    c 4 4
                    c 5$ helper
                    c 9 far
                    p cnf 5 1
                    1 2 0
                    """))
            .names());
    assertEquals(Map.of(2, "rain"), model("c 2 rain\np cnf 2 1\n1 2 0\n").variableNames());
    assertFalse(
        model("c 9 variables\nc 1 clause in all\nc 3 5 7\nc 4 6\t8\np cnf 9 1\n1 0\n").hasNames());
  }
}
