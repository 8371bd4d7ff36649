package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Many questions at once, through the public API alone. */
class QueryTest {
  private static final String FAULTY =
      "DisjointClasses(:B :C) SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:D :A) SubClassOf(:E :D)";

  @Test
  void rootCausesComeFirstAndAxiomsAreRanked() throws IOException {
    Justifier justifier = Ontologies.load(FAULTY, false);
    Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
    justifier.ontology().axioms().forEach(axiom -> costs.put(axiom, BigDecimal.TEN));
    costs.put(justifier.ontology().parse("A SubClassOf C"), BigDecimal.ONE);
    Findings findings =
        justifier.ask(
            Query.unsatisfiableClasses().withRootCauses(true).withImpact(true).withFix(costs),
            Options.defaults(),
            set -> {});
    assertEquals(Status.COMPLETE, findings.status());
    assertEquals(
        List.of("A ROOT []", "D INHERITED [A]", "E INHERITED [A]"),
        findings.faults().stream()
            .map(fault -> fault + " " + fault.origin() + " " + fault.causes())
            .toList());
    assertEquals(
        List.of(3, 3, 3, 2, 1),
        findings.impact().stream().map(Findings.Impact::entailments).toList());
    assertEquals(
        List.of(justifier.ontology().parse("A SubClassOf C")),
        findings.fix().orElseThrow().best().orElseThrow());
  }

  @Test
  void theReasonsForDoubtAreValues() throws IOException {
    String axioms =
        "Import(<urn:absent>) SubClassOf(:A ObjectAllValuesFrom(:r :B)) SubClassOf(:A ObjectUnionOf(:B :C))";
    Justifier justifier = Justifier.load(Ontologies.source(axioms).withMissingImportsSkipped(true));
    Findings findings =
        justifier.withinEl().ask(Query.inconsistency(), Options.defaults(), set -> {});
    assertEquals(Status.UNCERTAIN, findings.status());
    assertEquals(
        List.of(
            "UNREAD []", "LEFT_OUT [A SubClassOf r only B]", "USED_IN_PART [A SubClassOf B or C]"),
        findings.incompleteness().stream()
            .map(
                reason ->
                    reason.kind() + " " + reason.axioms().stream().map(Axiom::manchester).toList())
            .toList());
  }

  /** A0 reaches A40 in two to the power of 40 ways. */
  private static Justifier ladder() throws IOException {
    String rungs =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "SubClassOf(:A# :A+) SubClassOf(:A# :B#) SubClassOf(:B# :A+)"
                        .replace("#", "" + i)
                        .replace("+", "" + (i + 1)))
            .collect(Collectors.joining(" "));
    return Ontologies.load(rungs, false);
  }

  @Test
  void eachQuestionHasItsOwnBudgetAndStatus() throws IOException {
    Justifier justifier = ladder();
    List<Axiom> questions =
        Stream.of("A0 SubClassOf A40", "A38 SubClassOf A40")
            .map(justifier.ontology()::parse)
            .toList();
    Map<Axiom, Answer> answers = new HashMap<>();
    Query query =
        Query.of(questions)
            .finding(Query.Goal.ALL_JUSTIFICATIONS)
            .withTimeLimitEach(Duration.ofSeconds(1));
    justifier.ask(
        query,
        Options.defaults(),
        new QueryListener() {
          @Override
          public void found(AxiomSet set) {}

          @Override
          public void answered(Answer answer) {
            answers.put(answer.entailment(), answer);
          }
        });
    assertEquals(Status.OUT_OF_TIME, answers.get(questions.get(0)).status());
    assertEquals(
        new Answer(questions.get(1), Status.COMPLETE, 4, 2), answers.get(questions.get(1)));
  }

  @Test
  void anInterruptStopsItAndNoThreadIsLeft() throws IOException {
    Thread caller = Thread.currentThread();
    AtomicBoolean sent = new AtomicBoolean();
    Budget onceHelped =
        Budget.unlimited()
            .until(
                () -> {
                  if (!Thread.currentThread().equals(caller) && !sent.getAndSet(true)) {
                    caller.interrupt();
                  }
                  return false;
                });
    Query endless = Query.subsumptions().finding(Query.Goal.ALL_JUSTIFICATIONS);
    Findings findings =
        ladder().ask(endless, Options.defaults().withThreads(3).withBudget(onceHelped), set -> {});
    assertTrue(Thread.interrupted());
    assertEquals(Status.OUT_OF_TIME, findings.status());
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(thread -> thread.getName().startsWith("wherefore")));
  }

  @Test
  void anExecutorThatNeverRunsAnythingDoesNoHarm() throws IOException {
    Options options = Options.defaults().withThreads(2).withExecutor(task -> {});
    Findings findings = ladder().ask(Query.subsumptions(), options, set -> {});
    assertEquals(Status.COMPLETE, findings.status());
    assertEquals(81 * 80 / 2, findings.count());
  }

  @Test
  void anAxiomOfAnotherOntologyIsRefused() throws IOException {
    Query foreign = Query.of(Ontologies.load(FAULTY, false).ontology().axioms());
    Justifier justifier = Ontologies.load(FAULTY, false);
    assertThrows(
        IllegalArgumentException.class,
        () -> justifier.ask(foreign, Options.defaults(), set -> {}));
  }

  @Test
  void anyOfItsOwnAxiomsIsRefusedOrAnsweredRightly() throws IOException {
    Justifier justifier =
        Ontologies.load("SymmetricObjectProperty(:r) SubClassOf(:A :B)", false).withinEl();
    assertEquals(
        List.of(false, true),
        justifier.ontology().axioms().stream().map(justifier::canAnswer).toList());
    Justifier withHermit = Ontologies.load("SubObjectPropertyOf(:r :s) SubClassOf(:A :B)", true);
    List<String> sets = new ArrayList<>();
    withHermit.ask(
        Query.of(withHermit.ontology().axioms()),
        Options.defaults(),
        set -> sets.add(set.toString()));
    assertEquals(Set.of("[r SubPropertyOf s]", "[A SubClassOf B]"), Set.copyOf(sets));
  }
}
