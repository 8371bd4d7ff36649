package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictCommandsTest {
  private static final String LAPTOP = Invocation.example("laptop.gcnf");
  private static final String SATISFIABLE = "p cnf 1 1\n1 0\n";
  private static final String HARD_CONFLICT = "{0} 1 0\n{0} -1 0\n{1} 2 0\n";
  private static final String ONE_CONFLICT = "p cnf 2 3\n1 0\n2 0\n-1 0\n";

  @Test
  void textShowsNamesAndLinesAndSaysThatOtherConflictsRemain() {
    assertEquals(
        """
        Conflict of cost 5:
          It must be light  (#3, line 20, cost 2)
          It must last all day  (#4, line 23, cost 3)

        No conflict costs less than 5. Other conflicts remain: see --all, or mcs for what to give up.
        """,
        Invocation.of("mus", LAPTOP, "--optimal").out());
    assertTrue(
        Invocation.withInput(ONE_CONFLICT, "mus", "-").out().endsWith("It is the only one.\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mus", "mcs"})
  void textTellsSatisfiableFromAConflictInTheHardPart(String command) {
    assertTrue(Invocation.withInput(SATISFIABLE, command, "-").out().contains("are satisfiable"));
    assertTrue(
        Invocation.withInput(HARD_CONFLICT, command, "-").out().contains("hard part conflicts"));
  }

  @Test
  void dimacsHasTheLinesAndExitCodesOfMusExtractors() {
    assertEquals(new Invocation(20, "s UNSATISFIABLE\nv 1 3 0\n", ""), dimacs(ONE_CONFLICT));
    assertEquals(new Invocation(20, "s UNSATISFIABLE\nv 0\n", ""), dimacs(HARD_CONFLICT));
    assertEquals(new Invocation(10, "s SATISFIABLE\n", ""), dimacs(SATISFIABLE));
  }

  private static Invocation dimacs(String input) {
    return Invocation.withInput(input, "mus", "-", "--format", "dimacs");
  }

  @Test
  void marcoLinesComeByRisingCost() {
    assertEquals(
        "U 3 4\nU 1 2\nU 1 3\n",
        Invocation.of("mus", LAPTOP, "--optimal", "--all", "--format", "marco").out());
    assertEquals(
        "C 2 3\nC 1 3\nC 1 4\n",
        Invocation.of("mcs", LAPTOP, "--optimal", "--all", "--format", "marco").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mus", "mcs"})
  void failOnFindingFailsOnlyOnAConflict(String command) {
    assertEquals(1, Invocation.withInput(ONE_CONFLICT, command, "-", "--fail-on-finding").exit());
    assertEquals(1, Invocation.withInput(HARD_CONFLICT, command, "-", "--fail-on-finding").exit());
    assertEquals(0, Invocation.withInput(SATISFIABLE, command, "-", "--fail-on-finding").exit());
  }

  @ParameterizedTest
  @CsvSource({
    "--all --algorithm hgmus, needs Horn input",
    "--algorithm omus, needs --optimal",
    "--all --algorithm quickxplain, neither"
  })
  void anAlgorithmThatDoesNotFitIsRefused(String flags, String message) {
    Invocation run = Invocation.withInput("p cnf 2 1\n1 2 0\n", ("mus - " + flags).split(" ", -1));
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(message), run::err);
  }
}
