package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class StepsCommandTest {
  @Test
  void aGroupCnfStartsFromItsGivenFacts() throws IOException {
    String input =
        "c given 1 0\nc var 1 rain\nc var 3 wet\nc weight 2 10\np gcnf 3 2 2\n{1} -1 2 0\n{2} -2 3 0\n";
    Invocation run = Invocation.withInput(input, "steps", "-", "--format", "jsonl", "--verify");
    assertEquals(1, run.results().size());
    JsonNode step = run.results().get(0);
    assertEquals(
        "[1,2][1][3]12",
        "" + step.get("constraints") + step.get("facts") + step.get("derived") + step.get("cost"));
  }

  @Test
  void whyKeepsTheStepsOfOneFact() {
    String file = Invocation.example("allotments.why");
    assertTrue(
        Invocation.of("steps", file, "--why", "leeks=4").out().contains("reached in 4 steps"));
    assertTrue(
        Invocation.of("steps", file, "--why", "leeks != 4").out().contains("does not follow"));
    assertEquals(2, Invocation.of("steps", file, "--why", "onions = 1").exit());
  }

  @Test
  void aConflictEndsInItsContradictionAndAHurriedStepSaysSo() throws IOException {
    List<JsonNode> steps =
        Invocation.of(
                "steps",
                Invocation.example("bicycle.why"),
                "--format",
                "jsonl",
                "--step-time-limit",
                "0")
            .results();
    assertTrue(steps.get(steps.size() - 1).get("contradiction").asBoolean());
    assertFalse(steps.get(0).get("optimal").asBoolean());
  }

  @Test
  void everyCommandAnswersInTheLabelsOfAModel() {
    assertTrue(
        Invocation.of("mcs", Invocation.example("adder.why"), "--optimal")
            .out()
            .contains("first XOR works"));
    assertTrue(
        Invocation.of("mus", Invocation.example("bicycle.why"), "--optimal")
            .out()
            .contains("I ride on gravel"));
    assertTrue(
        Invocation.of("maxsat", Invocation.example("roster.why"))
            .out()
            .contains("True: mon = Cai, tue = Ana,"));
    assertTrue(
        Invocation.withInput("1.1" + ".".repeat(78), "mus", "-", "--optimal")
            .out()
            .contains("r1c3 = 1"));
  }

  @Test
  void aRealPuzzleIsExplainedWhole() throws IOException {
    Invocation run =
        Invocation.of(
            "steps",
            Needs.shared("data/puzzles/p18.gcnf").toString(),
            "--format",
            "jsonl",
            "--verify");
    assertEquals(100, run.results().get(0).get("cost").asInt());
    assertEquals(150, run.results().stream().mapToInt(step -> step.get("derived").size()).sum());
  }

  @Test
  void thePageWalksThroughTheStepsByKeyboard(@TempDir Path folder) throws IOException {
    try (Browser browser = new Browser()) {
      browser.open(folder, "steps", Invocation.example("sudoku.txt"), "--max", "12");
      assertEquals(81, browser.all(".sudoku td").size());
      browser.press(Keys.END, Keys.ARROW_LEFT);
      assertTrue(browser.text("#step h2").startsWith("Step 11 of 12"));
      assertEquals(browser.all("#step .new").size(), browser.all(".sudoku .new").size());
      assertEquals(browser.all("#step .used").size(), browser.all(".sudoku .used").size());
      assertEquals(12, browser.all(".plot rect").size());
      browser.screenshot("steps-sudoku");

      browser.open(folder, "steps", Invocation.example("allotments.why"));
      browser.tabTo("#next");
      browser.press(Keys.ENTER, Keys.ENTER, Keys.ENTER, Keys.ENTER);
      assertTrue(browser.text("#step h2").startsWith("Step 5 of"));
      assertEquals(48, browser.all(".grid td").size());
      browser.screenshot("steps-grid");

      Path model =
          Files.writeString(
              folder.resolve("m.why"), "bool '<i>a'\nconstraint \"</script><b>\": '<i>a'");
      browser.open(folder, "steps", model.toString());
      assertEquals(List.of("</script><b>", "<i>a"), browser.texts("#step li"));
      assertEquals("<i>a", browser.text(".list th"));
    }
  }
}
