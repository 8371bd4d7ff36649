package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.steps.StepProblem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

public class AddedFormatTest {
  /** A lamp that a switch lights. Its file is the word "lamp", or has this extension. */
  public static final class Lamp implements ModelFormat {
    @Override
    public boolean recognises(List<String> firstLines) {
      return firstLines.contains("lamp");
    }

    @Override
    public List<String> extensions() {
      return List.of(".lamp");
    }

    @Override
    public Formula read(TextInput text, ModelSource source, Options options) {
      return Formula.builder().name(1, "switch").name(2, "light").hard(-1, 2).soft(1, 1).build();
    }

    @Override
    public StepProblem readSteps(TextInput text, ModelSource source, Options options) {
      return StepProblem.of(read(text, source, options), -2);
    }

    @Override
    public AbductionProblem readAbduction(TextInput text, ModelSource source, Options options) {
      return AbductionProblem.of(read(text, source, options), List.of(new int[] {2}));
    }
  }

  private static final Options OPTIONS = Options.defaults();

  private static ModelSource source(String name, String text) {
    return ModelSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  @Test
  void itGivesFactsAndObservations() throws IOException {
    assertEquals(List.of(-2), StepReader.read(source("in", "lamp"), 0, OPTIONS).given());
    assertEquals(
        2,
        AbductionReader.read(source("in", "lamp"), List.of(), OPTIONS).manifestations().get(0)[0]);
    assertEquals(
        1,
        AbductionReader.read(source("in", "lamp"), List.of("switch"), OPTIONS)
            .manifestations()
            .get(0)[0]);
  }

  @Test
  void itIsFoundBehindLongCommentsAndByItsExtension() throws IOException {
    for (ModelSource source :
        List.of(
            source("in", "% words\n".repeat(3000) + "lamp"),
            source("a.LAMP.xz", "/*\n" + "1 -> 2.\n".repeat(3000)))) {
      assertEquals("[switch]", FormulaReader.read(source, OPTIONS).items().toString());
    }
  }
}
