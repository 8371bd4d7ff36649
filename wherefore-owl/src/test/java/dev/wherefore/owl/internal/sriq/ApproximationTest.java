package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Approximation.Verdict.FAILS;
import static dev.wherefore.owl.internal.sriq.Approximation.Verdict.FOLLOWS;
import static dev.wherefore.owl.internal.sriq.Approximation.Verdict.OPEN;
import static dev.wherefore.owl.internal.sriq.Bounds.CONTEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.sriq.Approximation.Verdict;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.testing.Thresholds;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the bounds offer beside verdicts, and what they do at their limits. */
class ApproximationTest {
  private final SmallOntology ontology = new SmallOntology();

  private List<Node> classes(String names) {
    return Stream.of(names.split(" ", -1)).map(ontology::named).toList();
  }

  private Approximation bounds() {
    return new Approximation(
        ontology.terms, ontology.axioms, classes("A B C D"), ontology.questions);
  }

  private List<Verdict> verdicts() {
    return bounds().decide(ontology.questions, CONTEXT);
  }

  /** States that each class of a long row has a successor in the next. */
  private void addRow(int length) {
    Node last = ontology.named("A");
    for (int i = 0; i < length; i++) {
      Node next = ontology.named("A" + i);
      ontology.axioms.add(
          ontology.terms.of(
              Op.SUB_CLASS, last, ontology.terms.of(Op.SOME, ontology.named("p"), next)));
      last = next;
    }
  }

  private static Map<Threshold, Integer> facts(int least, int perAxiom) {
    return Map.of(Threshold.SRIQ_FACTS, least, Threshold.SRIQ_FACTS_PER_AXIOM, perAxiom);
  }

  @Test
  void theModelOfAClassHoldsItsSuperClasses() {
    ontology.state("A SubClassOf B or C", "A DisjointWith B", "D SubClassOf A and B");
    ontology.ask("A SubClassOf Nothing");
    Approximation bounds = bounds();
    assertEquals(List.of(FAILS), bounds.decide(ontology.questions, CONTEXT));
    for (int again = 0; again < 2; again++) {
      Map<Node, List<Node>> possible = bounds.possibleSuperClasses(classes("A B D"), CONTEXT);
      assertEquals(Set.copyOf(classes("A B")), possible.keySet());
      assertEquals(
          Set.of(ontology.terms.thing, ontology.named("A"), ontology.named("C")),
          Set.copyOf(possible.get(ontology.named("A"))));
    }
  }

  @Test
  void onlySubsumptionsBetweenItsClassesCanBeAskedLater() {
    ontology.state("A SubClassOf B").ask("A HasKey p");
    Approximation bounds = bounds();
    ontology.ask(
        "A SubClassOf B", "B SubClassOf A", "A SubClassOf E", "E SubClassOf A", "a Type A");
    assertEquals(
        List.of(OPEN, FOLLOWS, FAILS, OPEN, OPEN, OPEN),
        bounds.decide(ontology.questions, CONTEXT));
    assertEquals(Optional.empty(), bounds.envelope(ontology.questions.get(0), CONTEXT));
  }

  @Test
  void theAxiomsBehindAnOpenQuestionAreThoseThatSpoiltItsModels() {
    ontology.state(
        "A SubClassOf q max 2",
        "A SubClassOf (p some B) and (p some C) and (p some D)",
        "DisjointClasses: B, C, D",
        "p SubPropertyOf q",
        "A SubClassOf E");
    Node question = ontology.ask("A SubClassOf Nothing").questions.get(0);
    for (int traced : new int[] {6, 5}) {
      Thresholds.with(
          Map.of(Threshold.SRIQ_TRACED_AXIOMS, traced),
          () -> {
            Approximation bounds = bounds();
            assertEquals(List.of(OPEN), bounds.decide(ontology.questions, CONTEXT));
            assertEquals(ontology.select(0b1111), bounds.axiomsBehind(question));
          });
    }
  }

  @Test
  void theRoleAxiomsOfAPathAreNamedOnlyAmongFewAxioms() {
    ontology.state(
        "A SubClassOf (p some B) and (q only C)",
        "(B and C) SubClassOf r min 2 {a}",
        "p SubPropertyOf q");
    Node question = ontology.ask("A SubClassOf Nothing").questions.get(0);
    Map.of(4, 0b111, 3, 0b011)
        .forEach(
            (traced, named) ->
                Thresholds.with(
                    Map.of(Threshold.SRIQ_TRACED_AXIOMS, traced),
                    () -> {
                      Approximation bounds = bounds();
                      bounds.decide(ontology.questions, CONTEXT);
                      assertEquals(ontology.select(named), bounds.axiomsBehind(question));
                    }));
  }

  @Test
  void whileConsistencyIsOpenOnlyWhatFollowsAnywayIsDecided() {
    ontology
        .state("a Type (p min 2 C) and (p max 2) and (p some (not C))", "A SubClassOf B")
        .ask("A SubClassOf B", "B SubClassOf A");
    Approximation bounds = bounds();
    assertEquals(List.of(FOLLOWS, OPEN), bounds.decide(ontology.questions, CONTEXT));
    assertEquals(ontology.select(1), bounds.axiomsBehind(ontology.questions.get(1)));
  }

  @Test
  void questionsWhoseModelsSpoilEachOtherAreTakenApart() {
    ontology.state(
        "A SubClassOf {a} and E",
        "B SubClassOf {a} and F",
        "C SubClassOf {a} and G",
        "DisjointClasses: E, F, G");
    ontology.ask("A SubClassOf Nothing", "B SubClassOf Nothing", "C SubClassOf Nothing");
    assertEquals(List.of(FAILS, FAILS, FAILS), verdicts());
  }

  @Test
  void unionsAreSplitWithinEachOtherOnlyAmongFewAxioms() {
    ontology.state(
        "A SubClassOf (B or C) and (D or E)",
        "((B and D) or (B and E) or (C and D) or (C and E)) SubClassOf F");
    ontology.ask("A SubClassOf F");
    Thresholds.with(
        Map.of(Threshold.SRIQ_NESTED_AXIOMS, 2), () -> assertEquals(List.of(FOLLOWS), verdicts()));
    Thresholds.with(
        Map.of(Threshold.SRIQ_NESTED_AXIOMS, 1), () -> assertEquals(List.of(OPEN), verdicts()));
  }

  @Test
  void theFirstModelAndPlainCasesDecideWithoutTheLaterStages() {
    ontology.state("A SubClassOf B or C", "(B or C) SubClassOf D");
    ontology.ask("A SubClassOf D", "A SubClassOf E");
    Thresholds.with(
        Map.of(
            Threshold.SRIQ_FIRST_ROUNDS,
            0,
            Threshold.SRIQ_LATER_ROUNDS,
            0,
            Threshold.SRIQ_NESTED_AXIOMS,
            0),
        () -> assertEquals(List.of(FOLLOWS, FAILS), verdicts()));
  }

  @Test
  void anAxiomOutsideOwlLeavesOpenWhatDoesNotFollowWithoutIt() {
    ontology.state("A SubClassOf B").ask("A SubClassOf B", "B SubClassOf A");
    ontology.axioms.add(ontology.terms.unknown(":feature", ontology.named("p")));
    assertEquals(List.of(FOLLOWS, OPEN), verdicts());
  }

  @Test
  void eachRoundTriesOneMoreOption() {
    ontology.state("A SubClassOf B or C or D", "(B or C) SubClassOf E").ask("A SubClassOf E");
    Map.of(2, OPEN, 3, FAILS)
        .forEach(
            (rounds, verdict) ->
                Thresholds.with(
                    Map.of(Threshold.SRIQ_FIRST_ROUNDS, 0, Threshold.SRIQ_LATER_ROUNDS, rounds),
                    () -> assertEquals(List.of(verdict), verdicts())));
  }

  @Test
  void aKeyThatNeedsTooManyConceptsIsLeftOpen() {
    ontology.state("Thing HasKey p", "a p c", "b p c").ask("a SameAs b");
    // One more individual stands for those that no axiom mentions.
    Thresholds.with(
        Map.of(Threshold.SRIQ_KEY_CONCEPTS, 4), () -> assertEquals(List.of(FOLLOWS), verdicts()));
    Thresholds.with(
        Map.of(Threshold.SRIQ_KEY_CONCEPTS, 3), () -> assertEquals(List.of(OPEN), verdicts()));
  }

  @Test
  void aSaturationThatTakesTooMuchLeavesItsQuestionOpen() {
    addRow(50);
    Node question = ontology.ask("A SubClassOf B").questions.get(0);
    Thresholds.with(facts(0, 20), () -> assertEquals(List.of(FAILS), verdicts()));
    // With the least bound, even the start of a saturation is too much.
    for (int least : new int[] {0, 100}) {
      Thresholds.with(
          facts(least, 0),
          () -> {
            Context context = Context.detached(Budget.unlimited());
            Approximation bounds = bounds();
            assertEquals(List.of(OPEN), bounds.decide(ontology.questions, context));
            long givenUp = context.statistics().counter("saturations given up").get();
            assertTrue(givenUp > 0);
            assertEquals(Optional.empty(), bounds.envelope(question, context));
            assertEquals(Optional.empty(), bounds.envelope(question, context));
            assertEquals(givenUp + 1, context.statistics().counter("saturations given up").get());
          });
    }
  }

  @Test
  void inferencesThatAreTooManyTogetherAreRecordedAfresh() {
    ontology.state("Thing SubClassOf A and B and C and D and E and F");
    for (int i = 0; i < 20; i++) {
      ontology.questions.add(
          ontology.terms.of(Op.SUB_CLASS, ontology.named("A" + i), ontology.named("B")));
    }
    Thresholds.with(
        facts(50, 0),
        () -> {
          Approximation bounds = bounds();
          for (Node question : ontology.questions) {
            var cone = bounds.envelope(question, CONTEXT).orElseThrow().cone();
            assertTrue(cone.derivesFrom(Set.copyOf(ontology.axioms)));
            assertFalse(cone.derivesFrom(Set.of()));
          }
        });
  }

  @Test
  void aStoppedSearchCanBeTakenUpAgain() {
    addRow(2000);
    ontology.ask("A SubClassOf B");
    Budget spent = Budget.unlimited();
    spent.cancel();
    Approximation bounds = bounds();
    assertThrows(Stopped.class, () -> bounds.decide(ontology.questions, Context.detached(spent)));
    assertEquals(List.of(FAILS), bounds.decide(ontology.questions, CONTEXT));
  }
}
