package dev.wherefore.cli;

import static dev.wherefore.cli.Invocation.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String CAR = example("car.abd");

  @Test
  void jsonLinesCarryMembersNamesAndExactCosts() {
    assertEquals(
        """
        {"kind":"explanation","members":[2,3],\
        "names":["alternator is broken","long drive yesterday"],"cost":5}
        {"kind":"summary","status":"complete","count":1,"lowerBound":5,\
        "verdict":"No explanation costs less than 5."}
        """,
        Invocation.of("abduce", CAR, "--format", "jsonl").out());
  }

  @Test
  void textSaysWhenNothingIsNeededAndWhyNothingHelps() {
    assertTrue(
        Invocation.withInput("h 1 0\nm 1 0", "abduce", "-").out().contains("already follow"));
    Invocation none = Invocation.withInput("h -1 0\nm 1 0", "abduce", "-");
    assertEquals("There is no explanation: the theory rules out 'x1'.\n", none.out());
    assertEquals(0, none.exit());
  }

  @Test
  void dimacsUsesTheLinesAndExitCodesOfTheEvaluation() {
    Invocation optimum = Invocation.of("maxsat", example("meeting.wcnf"), "--format", "dimacs");
    assertEquals(30, optimum.exit());
    assertTrue(optimum.out().replaceAll("c .*\n", "").endsWith("o 3\ns OPTIMUM FOUND\nv 001\n"));
    Invocation none = Invocation.withInput("h 1 0\nh -1 0", "maxsat", "-", "--format", "dimacs");
    assertEquals(20, none.exit());
    assertTrue(none.out().endsWith("s UNSATISFIABLE\n"));
  }

  @Test
  void maxStopsAListingAndIsAnAnswer() throws IOException {
    Invocation run = Invocation.of("abduce", CAR, "--all", "--max", "2", "--format", "jsonl");
    assertEquals(0, run.exit());
    assertEquals(2, run.results().size());
    assertEquals("stopped", run.summary().get("status").asText());
  }

  @Test
  void theTimeLimitEndsAWaitForInput() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Invocation run =
          Invocation.withStream(
              new PipedInputStream(silent),
              "maxsat",
              "-",
              "--time-limit",
              "0.1",
              "--format",
              "jsonl");
      assertEquals(3, run.exit());
      assertEquals("stopped", run.summary().get("status").asText());
    }
  }

  @Test
  void statsShowIterationsAndOracleCalls() {
    String err = Invocation.of("abduce", CAR, "--algorithm", "hyper", "--stats").err();
    assertTrue(err.contains("iterations: ") && err.contains("Horn calls: "), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abduce                                | FILE
          abduce absent.abd                     | absent.abd: no such file
          abduce - --algorithm magic            | hyper-star
          abduce - --all --algorithm hyper      | --all needs auto
          maxsat - --format xml                 | text, jsonl, dimacs
          maxsat - --time-limit -1              | --time-limit
          maxsat - --threads 0                  | --threads
          maxsat - --sat-library absent.so      | absent.so: no such file
          maxsat - --output absent/out.txt      | directory does not exist
          frobnicate                            | frobnicate
          """)
  void aWrongCallGetsOneLineAndExitCode2(String args, String message) {
    Invocation run = Invocation.of(args.split(" ", -1));
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run::err);
    assertTrue(run.err().contains(message), run::err);
  }

  @Test
  void outputReplacesAFileOnlyWithAnAnswerAndNeverTheInput(@TempDir Path folder)
      throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "1 1 0\n");
    String name = kept.toString();
    assertEquals(2, Invocation.withInput("oops", "maxsat", "-", "--output", name).exit());
    assertEquals(2, Invocation.of("maxsat", name, "--output", name).exit());
    assertEquals("1 1 0\n", Files.readString(kept));
    assertEquals("", Invocation.of("abduce", CAR, "--output", name).out());
    assertEquals(Invocation.of("abduce", CAR).out(), Files.readString(kept));
    assertArrayEquals(new String[] {"kept"}, folder.toFile().list());
  }
}
