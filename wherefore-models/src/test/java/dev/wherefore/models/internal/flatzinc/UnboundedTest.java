package dev.wherefore.models.internal.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.anomaly.Anomalies;
import dev.wherefore.configuration.Session;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.quantified.MinSat;
import dev.wherefore.reduction.Problem;
import dev.wherefore.steps.StepProblem;
import dev.wherefore.steps.Steps;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of variables without bounds holds over all integers, or is uncertain. */
class UnboundedTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1).withMip(false);

  /** It has a solution, but only those in which z is at least 2^62. */
  private static final String BEYOND =
      "int_gt(x, 0); int_times(x, 2147483648, y); int_times(y, 2147483648, z)";

  static String model(String calls) {
    return "var int: x; var int: y; var int: z; var bool: b; var 2..9: k; constraint "
        + calls.replace(";", "; constraint")
        + "; solve satisfy;";
  }

  private static Formula read(String calls) throws IOException {
    return FlatZincReaderTest.read(model(calls));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | int_eq(x, 300000); int_eq(y, 70000); int_times(x, y, z)
          0 | int_eq(x, 5000000000); int_eq(y, 3); int_times(x, y, z)
          0 | int_lin_eq([1, -100000], [y, x], 0); int_lin_eq([1, -100000], [z, y], 0); int_gt(x, 9)
          0 | int_lin_eq([3000000000, -1], [k, x], 0); int_lt(x, y)
          0 | int_pow(2, x, y); int_eq(x, 40)
          0 | int_pow(x, 5, y); int_eq(x, -9)
          0 | int_div(x, 100000, 100000)
          0 | int_mod(x, 4096, 1); int_mod(x, 3, 0); int_gt(x, 1)
          0 | fzn_cumulative([x, 0], [y, 2], [z, 1], 1); int_eq(y, 3); int_eq(z, 1)
          3 | int_lt(x, y); int_lt(y, z); int_lt(z, x)
          2 | int_lin_eq([1, 1], [x, y], 10); int_lin_eq([1, -1], [x, y], 3)
          2 | int_lt(x, y); int_lt(y, x); int_times(x, y, z)
          2 | int_times(x, x, y); int_lt(y, 0)
          2 | int_times(x, x, y); int_times(y, x, 28)
          3 | int_times(x, y, 13); int_gt(x, 1); int_gt(y, 1)
          1 | int_pow(x, 3, 9)
          1 | int_pow(2, x, 12)
          3 | int_times(x, x, y); int_lt(y, z); int_lt(z, y); int_le(x, 1); int_lt(z, 0)
          """)
  void aSolutionOrAConflictOverAllIntegersIsComplete(int most, String calls) throws IOException {
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(read(calls)), OPTIONS.withVerify(true));
    assertEquals(Status.COMPLETE, outcome.status());
    int size = outcome.best().map(set -> set.members().size()).orElse(0);
    assertTrue(size <= most && (size == 0) == (most == 0), outcome::toString);
  }

  private static List<Status> ofEachSearchAmongItems(Formula formula) {
    Constraints<Item> items = Constraints.of(formula);
    return Stream.of(
            Mus.one(items, OPTIONS),
            Mus.all(items, OPTIONS, set -> {}),
            Mus.cheapest(items, OPTIONS),
            Mcs.one(items, OPTIONS),
            Mcs.all(items, OPTIONS, set -> {}),
            Mcs.cheapest(items, OPTIONS),
            MaxSat.solve(formula, OPTIONS))
        .map(Outcome::status)
        .distinct()
        .toList();
  }

  @Test
  void aConflictThatRestsOnTheRangeIsUncertainInEverySearch() throws IOException {
    Formula formula = read(BEYOND);
    assertEquals(List.of(Status.UNCERTAIN), ofEachSearchAmongItems(formula));
    Session session = Session.of(formula);
    AbductionProblem abduction = AbductionProblem.of(formula, List.of(new int[] {1}));
    for (Outcome<?> outcome :
        List.of(
            Steps.explain(StepProblem.of(formula), OPTIONS, step -> {}),
            Anomalies.all(formula, OPTIONS, anomaly -> {}),
            Abduction.cheapest(abduction, OPTIONS),
            Abduction.all(abduction, OPTIONS, explanation -> {}),
            Problem.sat(formula).solve(OPTIONS),
            MinSat.cheapest(formula, Map.of(1, BigDecimal.ONE), OPTIONS),
            MinSat.minimal(formula, Set.of(1), OPTIONS),
            session.forced(OPTIONS),
            session.conflict(OPTIONS),
            session.cheapestRepair(OPTIONS))) {
      assertEquals(Status.UNCERTAIN, outcome.status());
    }
  }

  @Test
  void provedConflictsMakeEverySearchAmongItemsComplete() throws IOException {
    String calls = "int_times(x, x, y); int_lt(y, 0); int_lt(k, 4); int_gt(k, 5)";
    assertEquals(List.of(Status.COMPLETE), ofEachSearchAmongItems(read(calls)));
  }

  @Test
  void aProvedConflictDoesNotVouchForAnother() throws IOException {
    Constraints<Item> items = Constraints.of(read(BEYOND + "; int_lt(k, 0)"));
    assertEquals(Status.COMPLETE, Mus.cheapest(items, OPTIONS).status());
    assertEquals(Status.UNCERTAIN, Mus.all(items, OPTIONS, set -> {}).status());
    assertEquals(Status.UNCERTAIN, Mcs.one(items, OPTIONS).status());
    assertEquals(Status.UNCERTAIN, Mcs.cheapest(items, OPTIONS).status());
  }

  @Test
  void theEndOfARangeIsNoFact() throws IOException {
    Formula formula = read("int_gt(x, 3)");
    ConstraintModel model = ConstraintModel.of(formula).orElseThrow();
    Variable x = model.variables().get(0);
    assertEquals(0, model.literal(x, x.upperBound()));
    Outcome<?> steps = Steps.explain(StepProblem.of(formula), OPTIONS, step -> {});
    assertEquals(Status.COMPLETE, steps.status());
    assertFalse(steps.best().isPresent());
  }
}
