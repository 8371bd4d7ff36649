package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.format.FormulaWriter;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.Needs;
import dev.wherefore.testing.RandomFormulas;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QAllCommandTest {
  private static Invocation qall(String input, String... flags) {
    return Invocation.withInput(
        input.replace('/', '\n'),
        Stream.concat(Stream.of("qall", "-"), Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void theCheapestCounterexampleSetsEverySharedVariable() throws IOException {
    Invocation run =
        qall(
            "p qall 4/q 1 2 0/r -1 3 0/s -1 4 0/s -4 0/w 1 2.5/w 2 -1/w 3 1/w 4 100",
            "--min-unsat",
            "--format",
            "jsonl");
    assertEquals(
        "[1,2]2.5", "" + run.results().get(0).get("literals") + run.results().get(0).get("cost"));
    assertFalse(run.summary().get("holds").asBoolean());
  }

  @Test
  void anUnsatisfiableTheoryIsSaidToBeSo() {
    assertTrue(
        qall("p qall 1/q 1 0/r 1 0/r -1 0").out().contains("holds because R is unsatisfiable"));
    assertTrue(
        qall("p qall 1/q 1 0/s 1 0/s -1 0").out().contains("fails because S is unsatisfiable"));
  }

  @Test
  void deeperPrefixesAreRefused() {
    assertTrue(
        qall("p cnf 3 1/a 1 0/e 2 0/a 3 0/1 2 3 0")
            .err()
            .contains(":4: the prefix has more than two"));
    assertTrue(qall("p cnf 3 1/a 1 0/e 2 0/1 2 3 0").err().contains("free variables"));
  }

  @Test
  void theOutputOfQbfSolversHasTheOuterBlock() {
    Invocation run = qall("p cnf 2 2/e 1 0/a 2 0/1 2 0/1 -2 0", "--format", "dimacs");
    assertEquals(10, run.exit());
    assertTrue(run.out().endsWith("s cnf 1 2 2\nV 1 0\n"), run.out());
  }

  @Test
  void aBadLineIsReportedAndTheRestGoOn() throws IOException {
    Invocation run =
        Invocation.withInput(
            "not power cut\n\nsmoke\nhot, leak | not patch\n",
            "qall",
            Invocation.example("pump.why"),
            "--max-minsat",
            "--observations",
            "-",
            "--format",
            "jsonl");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("<stdin>:3: the problem has no fact 'smoke'"));
    assertEquals(
        List.of("1 400", "1 true", "3 ", "4 ", "4 false"),
        run.results().stream()
            .map(
                line ->
                    line.get("line")
                        + " "
                        + line.path("cost").asText()
                        + line.path("holds").asText())
            .toList());
  }

  @Test
  void aCaseIsAnsweredWhileStandardInputStaysOpen(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("rules"), "A -> x. B -> y.");
    try (PipedOutputStream typed = new PipedOutputStream()) {
      PipedInputStream in = new PipedInputStream(typed);
      typed.write("y\n".getBytes(UTF_8));
      Invocation run =
          Invocation.withStream(
              in,
              "abduce",
              rules.toString(),
              "--observations",
              "-",
              "--format",
              "jsonl",
              "--time-limit",
              "2");
      assertEquals("[\"B\"]", run.results().get(0).get("names").toString());
      assertEquals(3, run.exit());
    }
  }

  @Test
  void qdimacsAgreesWithDepQbfInBothOrders(@TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      StringBuilder text =
          new StringBuilder(
              round % 2 == 0
                  ? "p cnf 8 9\na 1 2 3 0\ne 4 5 6 7 8 0\n"
                  : "p cnf 8 9\ne 1 2 3 4 5 6 0\na 7 8 0\n");
      for (int clause = 0; clause < 9; clause++) {
        Arrays.stream(RandomFormulas.clause(random, 8, 3, false))
            .forEach(literal -> text.append(literal).append(' '));
        text.append("0\n");
      }
      Path file = Files.writeString(folder.resolve("random"), text);
      assertEquals(
          depQbf(file),
          Invocation.of("qall", file.toString(), "--format", "dimacs").exit(),
          text.toString());
    }
  }

  @Test
  void theEmittedFormulaIsTrueFromTheLeastCostOn(@TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(2);
    Path file = folder.resolve("out.qdimacs");
    for (int round = 0; round < 60; round++) {
      AbductionProblem problem = RandomFormulas.abduction(random, 6, 5);
      Optional<BigDecimal> least =
          Abduction.cheapest(problem, Options.defaults()).best().map(Explanation::cost);
      BigDecimal bound =
          least.orElse(BigDecimal.TEN).subtract(new BigDecimal(round % 2 == 0 ? "0" : "0.001"));
      try (OutputStream out = Files.newOutputStream(file)) {
        FormulaWriter.writeQdimacs(problem, bound, out);
      }
      assertEquals(least.isPresent() && round % 2 == 0 ? 10 : 20, depQbf(file));
    }
    assertEquals(
        0,
        Invocation.of(
                "abduce",
                Invocation.example("car.why"),
                "--emit",
                file.toString(),
                "--cost-bound",
                "4")
            .exit());
    assertEquals(20, depQbf(file));
  }

  private static int depQbf(Path file) throws IOException, InterruptedException {
    return new ProcessBuilder(Needs.program("depqbf").toString(), file.toString())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
