package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.configuration.Session;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.quantified.MinSat;
import dev.wherefore.steps.StepProblem;
import dev.wherefore.steps.Steps;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** A model whose clauses are never finished, as the budget ends at its first look. */
class BudgetedEncodingTest {
  private static final String PRODUCTS =
      "var x[1..400] in 0..900\nbool late\nconstraint forall(i in 1..399: x[i] * x[i + 1] != 7 + i or late)\n";
  private static final Options SPENT = Options.defaults().withBudget(Budget.of(Duration.ZERO));

  private static ModelSource source(String text) {
    return ModelSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "m.why");
  }

  @Test
  void stepsStopWhileTheyEncode() throws IOException {
    StepProblem problem = StepReader.read(source(PRODUCTS), 0, SPENT);
    problem = problem.withGoal(FactNames.of(problem.formula()).literal("late"));
    assertEquals(Status.OUT_OF_TIME, Steps.explain(problem, SPENT, step -> {}).status());
    assertThrows(
        InterruptedIOException.class,
        () -> StepReader.read(source(PRODUCTS + "given late"), 0, SPENT));
  }

  @Test
  void theOtherSearchesOnClausesStopWhileTheyEncode() throws IOException {
    Formula formula = FormulaReader.read(source(PRODUCTS), SPENT);
    assertEquals(Status.OUT_OF_TIME, MinSat.minimal(formula, Set.of(1), SPENT).status());
    assertEquals(
        Status.OUT_OF_TIME,
        CompiledAbduction.of(formula, SPENT).cheapest(List.of("late"), SPENT).status());
  }

  @Test
  void aSessionStopsWhileItEncodes() throws IOException {
    Formula formula = FormulaReader.read(source(PRODUCTS), SPENT);
    assertThrows(CancellationException.class, () -> Session.of(formula, SPENT));
  }

  @Test
  void turnsThatAreTooManyAreRefusedBeforeTheFirst() {
    // The first turn would fail in another way.
    String text =
        "bool a\nconstraint forall(i in 1..100000, j in 1..100000 where i div (j - 1) < 0: a)";
    InputException refused =
        assertThrows(
            InputException.class, () -> FormulaReader.read(source(text), Options.defaults()));
    assertTrue(
        refused.getMessage().matches("(?s)m.why:2: .*more than \\d+ terms.*"), refused::getMessage);
  }
}
