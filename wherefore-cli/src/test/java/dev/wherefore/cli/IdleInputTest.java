package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Needs;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flags and input that have no effect get a warning, and the call still succeeds. */
class IdleInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mus - --algorithm marco           | 1 1 0/1 -1 0                    | without --all
          mus - --algorithm hgmus           | 1 1 0/1 -1 0                    | without --all
          mus - --algorithm hgmus --all --max 2 | 1 1 0/1 -1 0                |
          mcs - --max 2                     | 1 1 0/1 -1 0                    | --max has no effect
          abduce - --max 2                  | 1 1 0/m 1 0                     | --max has no effect
          maxsat - --algorithm mip --no-mip | 1 1 0                           | using OLL
          solve pigeonhole - --algorithm mip --no-mip | 2                     | using OLL
          qall - --min-unsat                | p qall 2/q 1 0/s 1 0/w 2 5      | :4: variable 2 is in no clause
          qall - --min-unsat                | bool a, b/shared a/price 1: b   | b is in no statement
          qall -                            | bool a/shared a/hypothesis a    | :3: qall leaves out hypothesis
          maxsat -                          | bool a/rule a/price 1: a        | only qall counts them
          mus -                             | c given 1 0/1 -1 0              | :1: 'c given' is left out
          mus -                             | c given 3 clauses/1 -1 0        |
          steps -                           | c given 1 0/1 -1 2 0            |
          mus -                             | ''                              | the file is empty
          solve sat -                       | c only a comment                | the file is empty
          mus -                             | bool a                          | holds no constraints
          """)
  void warnsOnce(String args, String input, String warning) {
    Invocation run = Invocation.withInput(input.replace('/', '\n'), args.split(" ", -1));
    assertEquals(0, run.exit(), run::err);
    assertEquals(warning == null ? 0 : 1, run.err().lines().count(), run::err);
    assertTrue(warning == null || run.err().contains(warning), run::err);
  }

  @Test
  void hornInputNeedsNoNativeSolver() {
    String library = "--sat-library=" + Needs.cadical();
    assertTrue(
        Invocation.withInput("1 1 0\n1 -1 0", "mus", "-", library).err().contains("no effect"));
    assertEquals("", Invocation.of("maxsat", Invocation.example("meeting.wcnf"), library).err());
  }

  @Test
  void casesTakeNoAlgorithm() {
    Invocation run =
        Invocation.withInput(
            "leak",
            "qall",
            Invocation.example("pump.why"),
            "--observations=-",
            "--algorithm=clauses");
    assertEquals(0, run.exit());
    assertTrue(run.err().contains("--algorithm has no effect"), run::err);
  }

  @Test
  void aSharedVariableInNoClauseKeepsItsPrice() throws IOException {
    Invocation run =
        Invocation.withInput(
            "p qall 2\nq 1 2 0\ns 1 0\nw 2 -5", "qall", "-", "--min-unsat", "--format=jsonl");
    assertEquals(-5, run.results().get(0).get("cost").asInt());
    assertEquals("", run.err());
  }
}
