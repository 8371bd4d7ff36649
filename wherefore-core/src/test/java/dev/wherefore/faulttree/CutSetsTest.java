package dev.wherefore.faulttree;

import static dev.wherefore.faulttree.Models.cutSets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CutSetsTest {
  private static FaultTree.Builder pumps() {
    return FaultTree.builder()
        .basicEvent("a", 0.1)
        .basicEvent("b", 0.2)
        .basicEvent("power", 0.001)
        .and("both", "a", "b")
        .or("top", "both", "power");
  }

  @Test
  void limitsCutTheFamilyAndNotTheProbability() {
    CutSets whole = CutSets.of(pumps().build());
    assertEquals(List.of("[a, b]", "[power]"), cutSets(whole));
    assertEquals(List.of("[power]"), cutSets(whole.withMaxOrder(1)));
    assertEquals(List.of("[a, b]"), cutSets(whole.withCutOff(0.02)));
    Analysis none = whole.withCutOff(0.5).analyse(Options.defaults(), set -> {});
    assertEquals(BigInteger.ZERO, none.family().count());
    assertEquals("none is within the limits", none.outcome().reason().orElseThrow());
    assertEquals(1 - 0.98 * 0.999, none.probability().orElseThrow(), 1e-15);
  }

  @Test
  void aCutOffCountsMoreSetsThanCanBeWalked() {
    FaultTree.Builder tree = FaultTree.builder();
    String[] trains = new String[61];
    for (int i = 0; i < trains.length; i++) {
      trains[i] = "train" + i;
      tree.basicEvent("pump" + i, 0.5).basicEvent("valve" + i, 0.25);
      tree.or(trains[i], "pump" + i, "valve" + i);
    }
    // At most 30 of the 61 are valves, which holds for half of all sets.
    Analysis analysis =
        CutSets.of(tree.and("top", trains).build())
            .withCutOff(0x1p-91)
            .analyse(Options.defaults().withMaxResults(1), set -> {});
    assertTrue(analysis.family().isExact());
    assertEquals(BigInteger.TWO.pow(60), analysis.family().count());
  }

  @Test
  void aTinyTopEventLeavesTheDiagnosisAProbability() {
    FaultTree.Builder tree = FaultTree.builder().basicEvent("never", 0).basicEvent("rare", 1e-320);
    Analysis analysis =
        CutSets.of(tree.or("top", "never", "rare").build()).analyse(Options.defaults(), set -> {});
    assertEquals(
        List.of(1.0, 0.0), analysis.importances().stream().map(Importance::diagnosis).toList());
  }

  private static List<String> warningsOfBoth(double one, double other) {
    List<String> warnings = new ArrayList<>();
    FaultTree.Builder tree = FaultTree.builder().basicEvent("a", one).basicEvent("b", other);
    CutSets.of(tree.and("top", "a", "b").build())
        .analyse(Options.defaults().withWarnings(warnings::add), set -> {});
    return warnings;
  }

  @Test
  void aProbabilityThatUnderflowsDrawsAWarning() {
    assertTrue(warningsOfBoth(1e-200, 1e-200).get(0).contains("below 1e-307"));
    assertTrue(warningsOfBoth(1e-310, 0.5).get(0).contains("below 1e-307"));
    assertEquals(List.of(), warningsOfBoth(0, 0.5));
    assertEquals(List.of(), warningsOfBoth(1e-150, 1e-150));
  }

  @Test
  void aListingIsCutOnlyIfMoreExist() {
    CutSets whole = CutSets.of(pumps().build());
    Analysis one = whole.analyse(Options.defaults().withMaxResults(1), set -> {});
    assertEquals(Status.RESULT_LIMIT, one.outcome().status());
    assertEquals(Map.of(1, BigInteger.ONE, 2, BigInteger.ONE), one.family().sizes());
    assertEquals(0.02, one.outcome().best().orElseThrow().probability().orElseThrow(), 1e-15);
    Analysis two = whole.analyse(Options.defaults().withMaxResults(2), set -> {});
    assertEquals(Status.COMPLETE, two.outcome().status());
  }

  @Test
  void aSpentBudgetClaimsNothing() {
    FaultTree.Builder tree = FaultTree.builder();
    String[] names = new String[300];
    for (int i = 0; i < names.length; i++) {
      names[i] = "e" + i;
      tree.basicEvent(names[i], 0.1);
    }
    Budget budget = Budget.unlimited();
    budget.cancel();
    Analysis stopped =
        CutSets.of(tree.atLeast("top", 150, names).build())
            .analyse(Options.defaults().withBudget(budget), set -> {});
    assertEquals(Status.OUT_OF_TIME, stopped.outcome().status());
    assertFalse(stopped.family().isExact());
    assertTrue(stopped.probability().isEmpty());
  }

  @Test
  void aDiagramThatIsGivenUpLeavesTheBestCutSetsAndBounds() {
    FaultTree.Builder tree = FaultTree.builder();
    // No order of the variables gives a dense random graph a small diagram.
    int events = 200;
    for (int i = 0; i < events; i++) {
      tree.basicEvent("e" + i, i < 3 ? 0.5 / (i + 1) : 0.001);
    }
    tree.and("g0", "e0", "e1").and("g1", "e1", "e2");
    Random random = new Random(1);
    String[] pairs = new String[5 * events];
    Arrays.setAll(pairs, i -> "g" + i);
    for (int i = 2; i < pairs.length; i++) {
      tree.and(pairs[i], "e" + (3 + random.nextInt(events - 3)), "e" + random.nextInt(events));
    }
    CutSets graph = CutSets.of(tree.or("top", pairs).build());
    Options two = Options.defaults().withMaxResults(2);
    int steps = Threshold.DIAGRAM_STEPS.get();
    Threshold.DIAGRAM_STEPS.set(Threshold.DIAGRAM_STEPS.min);
    try {
      List<String> found = new ArrayList<>();
      Analysis partial = graph.analyse(two, set -> found.add(set.toString()));
      assertEquals(List.of("[e0, e1]", "[e1, e2]"), found);
      assertEquals(Status.OUT_OF_TIME, partial.outcome().status());
      assertEquals(BigInteger.TWO, partial.family().count());
      assertFalse(partial.family().isExact() || partial.probability().isPresent());
    } finally {
      Threshold.DIAGRAM_STEPS.set(steps);
    }
  }

  @Test
  void aDiagramThatWasAskedForIsNotGivenUp() {
    FaultTree.Builder tree = FaultTree.builder();
    int side = 30;
    for (int i = 0; i < side; i++) {
      tree.basicEvent("a" + i, 0.01).basicEvent("b" + i, 0.01);
    }
    Random random = new Random(1);
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      if (random.nextInt(6) == 0) {
        pairs.add("g" + i);
        tree.and("g" + i, "a" + i / side, "b" + i % side);
      }
    }
    CutSets graph = CutSets.of(tree.or("top", pairs.toArray(String[]::new)).build());
    Options one = Options.defaults().withMaxResults(1);
    int steps = Threshold.DIAGRAM_STEPS.get();
    Threshold.DIAGRAM_STEPS.set(Threshold.DIAGRAM_STEPS.min);
    try {
      assertFalse(graph.analyse(one, set -> {}).family().isExact());
      Analysis whole = graph.withAlgorithm(CutSets.Algorithm.BDD).analyse(one, set -> {});
      assertTrue(whole.family().isExact() && whole.probability().isPresent());
      assertEquals(BigInteger.valueOf(pairs.size()), whole.family().count());
    } finally {
      Threshold.DIAGRAM_STEPS.set(steps);
    }
  }

  @Test
  void withoutProbabilitiesCutSetsComeByOrder() {
    CutSets question = CutSets.of(pumps().basicEvent("x").and("all", "top", "x").build());
    assertEquals(List.of("[power, x]", "[a, b, x]"), cutSets(question));
    List<String> warnings = new ArrayList<>();
    Analysis analysis =
        question.analyse(
            Options.defaults().withWarnings(warnings::add),
            set -> assertTrue(set.probability().isEmpty()));
    assertEquals(Status.COMPLETE, analysis.outcome().status());
    assertTrue(analysis.probability().isEmpty() && analysis.importances().isEmpty());
    assertTrue(warnings.get(0).startsWith("'x' has no probability"));
    assertThrows(IllegalArgumentException.class, () -> question.withCutOff(0.1));
  }

  @Test
  void theBuilderRefusesWhatIsNoTree() {
    assertThrows(IllegalArgumentException.class, () -> pumps().or("g", "g"));
    assertThrows(IllegalArgumentException.class, () -> pumps().basicEvent("a"));
    assertThrows(IllegalArgumentException.class, () -> pumps().basicEvent("x", Double.NaN));
    assertThrows(IllegalStateException.class, () -> FaultTree.builder().basicEvent("x").build());
    FaultTree two = pumps().not("other", "a").build();
    assertThrows(IllegalArgumentException.class, () -> CutSets.of(two));
    assertThrows(
        IllegalArgumentException.class, () -> CutSets.of(pumps().build(), two.tops().get(0)));
  }
}
