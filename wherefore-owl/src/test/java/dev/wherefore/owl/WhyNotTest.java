package dev.wherefore.owl;

import static dev.wherefore.owl.RandomOntologies.DATA;
import static dev.wherefore.owl.RandomOntologies.named;
import static dev.wherefore.owl.SubsetJudge.own;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

class WhyNotTest {
  private static final int SEEDS = Integer.getInteger("seeds", 80);
  private static final Options CHECKED = Options.defaults().withThreads(1).withVerify(true);

  private static final class Heard implements QueryListener {
    final List<AxiomSet> additions = new ArrayList<>();
    final List<AxiomSet> obstacles = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    final Findings findings;

    Heard(Justifier justifier, Query query) {
      findings = justifier.ask(query, CHECKED, this);
    }

    @Override
    public void found(AxiomSet set) {
      additions.add(set);
    }

    @Override
    public void obstacle(AxiomSet justification) {
      obstacles.add(justification);
    }

    @Override
    public void parts(Part part) {
      parts.add(part);
      part.routes().forEach(route -> route.parts().forEach(this::parts));
    }
  }

  @RegisterExtension final SeededThresholds thresholds = new SeededThresholds();

  @Test
  void additionsAgreeWithBruteForceOverHermit() {
    int withSome = 0;
    int ruledOut = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      thresholds.draw(seed);
      RandomDlOntologies maker = new RandomDlOntologies(seed, seed % 3 == 0);
      List<OWLAxiom> axioms = maker.axioms(9);
      List<OWLAxiom> base = axioms.subList(0, 4);
      List<OWLAxiom> candidates = axioms.subList(4, 9);
      OWLAxiom question = lost(maker, base, axioms);
      String where = "seed " + seed + ": " + question + " in " + base + " with " + candidates;
      List<OWLAxiom> questions = new ArrayList<>(SubsetJudge.emptiness());
      questions.add(question);
      SubsetJudge judge = new SubsetJudge(questions);
      Set<Set<OWLAxiom>> entailing =
          SubsetJudge.minimal(
              candidates, set -> judge.entailed(union(base, set)).contains(question));
      Set<Set<OWLAxiom>> expected = new HashSet<>(entailing);
      expected.removeIf(set -> harms(base, set));

      Justifier justifier = SubsetJudge.justifier(base, seed);
      Random random = new Random(seed);
      Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
      SubsetJudge.justifier(axioms, seed).ontology().axioms().stream()
          .sorted((a, b) -> a.toString().compareTo(b.toString()))
          .forEach(axiom -> costs.put(axiom, BigDecimal.valueOf(random.nextInt(4))));
      Query query = Query.whyNot(justifier.ontology().question(question)).withCandidates(costs);
      Heard all = new Heard(justifier, query.withAllAdditions(true));
      assertEquals(Status.COMPLETE, all.findings.status(), where);
      assertEquals(expected.size(), all.additions.size(), where);
      assertEquals(
          expected,
          all.additions.stream().map(set -> own(set.axioms())).collect(Collectors.toSet()),
          where);
      assertEquals(expected.isEmpty() && !entailing.isEmpty(), !all.obstacles.isEmpty(), where);
      assertEquals(
          all.additions.stream().map(set -> cost(set, costs)).sorted().limit(1).toList(),
          new Heard(justifier, query).additions.stream().map(set -> cost(set, costs)).toList(),
          where);
      withSome += expected.stream().anyMatch(set -> !set.isEmpty()) ? 1 : 0;
      ruledOut += expected.size() < entailing.size() ? 1 : 0;
    }
    assertTrue(withSome > SEEDS / 4 && ruledOut > SEEDS / 10, withSome + " " + ruledOut);
  }

  /** Prefers a question that only the whole entails. */
  private static OWLAxiom lost(RandomDlOntologies maker, List<OWLAxiom> base, List<OWLAxiom> all) {
    List<OWLAxiom> questions = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      questions.add(maker.question());
    }
    return Hermit.without(Hermit.entailed(all, questions), Hermit.entailed(base, questions))
        .stream()
        .filter(question -> !SubsetJudge.emptiness().contains(question))
        .findFirst()
        .orElse(questions.get(0));
  }

  private static Set<OWLAxiom> union(List<OWLAxiom> base, Set<OWLAxiom> more) {
    Set<OWLAxiom> all = new HashSet<>(base);
    all.addAll(more);
    return all;
  }

  private static boolean harms(List<OWLAxiom> base, Set<OWLAxiom> added) {
    List<OWLAxiom> claims = SubsetJudge.emptiness();
    return !Hermit.entailed(base, claims).equals(Hermit.entailed(union(base, added), claims));
  }

  private static int cost(AxiomSet set, Map<Axiom, BigDecimal> costs) {
    return set.axioms().stream().mapToInt(axiom -> costs.get(axiom).intValueExact()).sum();
  }

  @Test
  void hermitConfirmsEveryPartAndSuggestion() {
    int routes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      thresholds.draw(seed);
      RandomDlOntologies maker = new RandomDlOntologies(seed, seed % 3 == 0);
      List<OWLAxiom> axioms = new ArrayList<>(maker.axioms(6));
      axioms.add(
          DATA.getOWLEquivalentClassesAxiom(
              named(3),
              DATA.getOWLObjectIntersectionOf(
                  named(1),
                  DATA.getOWLObjectSomeValuesFrom(
                      DATA.getOWLObjectProperty("urn:t#r0"), named(2)))));
      OWLAxiom question =
          seed % 2 == 0 ? maker.question() : DATA.getOWLSubClassOfAxiom(named(0), named(3));
      String where = "seed " + seed + ": " + question + " in " + axioms;
      Justifier justifier = SubsetJudge.justifier(axioms, seed);
      Heard heard = new Heard(justifier, Query.whyNot(justifier.ontology().question(question)));
      assertEquals(Status.COMPLETE, heard.findings.status(), where);
      for (Part part : heard.parts) {
        OWLAxiom claim = part.claim().toOwlApi();
        boolean holds = part.state() == Part.State.HOLDS;
        assertEquals(holds, Hermit.entails(holds ? own(part.axioms()) : axioms, claim), where);
        if (claim instanceof OWLSubClassOfAxiom sub && part.state() == Part.State.CONTRADICTED) {
          OWLAxiom apart =
              Hermit.empty(DATA.getOWLObjectIntersectionOf(sub.getSubClass(), sub.getSuperClass()));
          assertTrue(
              Hermit.entails(part.routes().isEmpty() ? own(part.axioms()) : axioms, apart), where);
        }
        for (Part.Route route : part.routes()) {
          routes++;
          Set<OWLAxiom> premises = own(route.parts().stream().map(Part::claim).toList());
          premises.addAll(own(route.axioms()));
          assertTrue(Hermit.entails(premises, claim), where);
        }
      }
      for (AxiomSet addition : heard.additions) {
        assertTrue(Hermit.entails(union(axioms, own(addition.axioms())), question), where);
        assertFalse(harms(axioms, own(addition.axioms())), where);
      }
    }
    assertTrue(routes > SEEDS / 4, routes + " routes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) | [B SubClassOf D]
          A SubClassOf T | SubClassOf(:A ObjectSomeValuesFrom(:r :D)) | [A SubClassOf P]
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:s :D)) | [s SubPropertyOf r]
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectSomeValuesFrom(:r :D)) | [Transitive: r]
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) DisjointClasses(:B :D) | [A SubClassOf r some D]
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:A ObjectSomeValuesFrom(:r :C)) SubClassOf(:C :K) SubClassOf(:D :K) | [C SubClassOf D]
          A SubClassOf T | SubClassOf(:A :Q) SubClassOf(:A ObjectSomeValuesFrom(:r :D)) | [Q SubClassOf P]
          A SubClassOf U | SubClassOf(:T :U) SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:P :K) SubClassOf(:U :K) | [B SubClassOf D]
          A SubClassOf U | EquivalentClasses(:U ObjectUnionOf(:X :Y)) SubClassOf(:A :Q) | [Q SubClassOf U]
          A SubClassOf U | EquivalentClasses(:U ObjectUnionOf(:X :T)) SubClassOf(:A ObjectSomeValuesFrom(:r :D)) | [A SubClassOf P]
          A SubClassOf U | EquivalentClasses(:U ObjectIntersectionOf(:X :T)) SubClassOf(:A :X) | [A SubClassOf T]
          A SubClassOf T | SubClassOf(:A :P) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectSomeValuesFrom(:r :D)) InverseObjectProperties(:r :s) SubObjectPropertyOf(:s :t) FunctionalObjectProperty(:t) | [B SubClassOf D]
          a Type T | ClassAssertion(:P :a) ObjectPropertyAssertion(:r :a :b) | [b Type D]
          A EquivalentTo T | SubClassOf(:A :T) | [T SubClassOf A]
          A SubClassOf T | SubClassOf(:A :T) | []
          A SubClassOf T | DisjointClasses(:A :P) | none
          """)
  void theFirstSuggestionIsTheNearestLink(String question, String axioms, String expected)
      throws IOException {
    String definition =
        " EquivalentClasses(:T ObjectIntersectionOf(:P ObjectSomeValuesFrom(:r :D)))";
    Justifier justifier = Ontologies.load(axioms + definition, false);
    Heard heard = new Heard(justifier, Query.whyNot(justifier.ontology().parse(question)));
    assertEquals(expected, heard.additions.isEmpty() ? "none" : heard.additions.get(0).toString());
    assertEquals(
        expected.equals("none"),
        heard.parts.stream().anyMatch(part -> part.state() == Part.State.CONTRADICTED));
  }

  @Test
  void withinElAnAdditionThatMayDoHarmIsUncertain() throws IOException {
    Justifier justifier =
        Ontologies.load(
            """
            SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:C ObjectAllValuesFrom(:r :D))
            DisjointClasses(:B :D)""",
            false);
    Query query = Query.whyNot(justifier.ontology().parse("A SubClassOf C"));
    Findings exact = new Heard(justifier, query).findings;
    assertEquals("COMPLETE 0", exact.status() + " " + exact.count());
    Findings inEl = new Heard(justifier.withinEl(), query).findings;
    assertEquals("UNCERTAIN 1", inEl.status() + " " + inEl.count());
  }
}
