package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ModelInputTest {
  private static final String ARRAYS =
      """
      var load[{dry, wet}, 1..2, 1..2] in 0..99
      bool open[0..1]
      var minute in 0..100000
      rule forall(i, j in 1..2: load[dry, i, j] = 9 * i + j - 1 and load[wet, i, j] = j)
      constraint open[1], not open[0], minute = 70000
      """;

  @Test
  void arraysArePrintedAsTables() {
    assertEquals(
        """
        Assignment of cost 0, which gives up nothing.
        True: minute = 70000

        load    1   2
        dry, 1  9   10
        dry, 2  18  19
        wet, 1  1   2
        wet, 2  1   2

        open  0  1
              .  x
        """
            .lines()
            .toList(),
        Invocation.withInput(ARRAYS, "maxsat", "-").out().lines().limit(11).toList());
  }

  @Test
  void jsonHasTheValueOfAWideVariableToo() throws IOException {
    Invocation run = Invocation.withInput(ARRAYS, "maxsat", "-", "--format", "jsonl");
    String facts = run.results().get(0).get("true").toString();
    assertTrue(facts.endsWith("\"load[wet, 2, 2] = 2\",\"open[1]\",\"minute = 70000\"]"), facts);
  }

  @Test
  void aModelWithoutObservationsTakesThemAsFacts() throws IOException {
    String text = "+1 x1 >= 1 ;\n+1 x3 >= 1 ;\n+1 x1 +1 x2 <= 1 ;\n";
    Invocation run =
        Invocation.withInput(text, "abduce", "-", "--observe", "not x2", "--format", "jsonl");
    assertEquals("[1,3]", run.results().get(0).get("members").toString());
    assertTrue(Invocation.withInput(text, "abduce", "-").err().contains("nothing to explain"));
  }

  @Test
  void dataFilesAreNotPassedOverInSilence() {
    Invocation run = Invocation.withInput(ARRAYS, "mus", "-", "--data", "week.dzn");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("only a MiniZinc model takes data"), run.err());
  }
}
