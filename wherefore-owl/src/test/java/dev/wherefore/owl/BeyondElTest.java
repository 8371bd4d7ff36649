package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The default reasoning where OWL EL is not enough. */
class BeyondElTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      InverseObjectProperties(:p :q) ObjectPropertyRange(:q :B) SubClassOf(:A ObjectSomeValuesFrom(:p :C)) | A SubClassOf B | [3]
      TransitiveObjectProperty(:p) SubClassOf(:A ObjectSomeValuesFrom(:p ObjectSomeValuesFrom(:p :C))) SubClassOf(:C ObjectAllValuesFrom(ObjectInverseOf(:p) :B)) | A SubClassOf B | [3]
      FunctionalObjectProperty(:p) SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:A ObjectSomeValuesFrom(:p :C)) | A SubClassOf p some (B and C) | [3]
      InverseFunctionalObjectProperty(:p) SubClassOf(:A ObjectSomeValuesFrom(:p ObjectSomeValuesFrom(ObjectInverseOf(:p) :B))) | A SubClassOf B | [2]
      SubClassOf(:A ObjectUnionOf(:C :D)) SubClassOf(:C :B) SubClassOf(:D :B) | A SubClassOf B | [3]
      SubClassOf(:A ObjectUnionOf(:B :C)) | A SubClassOf B | []
      SubClassOf(:A ObjectMinCardinality(3 :p :B)) SubClassOf(:A ObjectMaxCardinality(2 :p)) | A SubClassOf owl:Nothing | [2]
      DataPropertyRange(:d xsd:string) DataPropertyAssertion(:d :a "1"^^xsd:integer) | owl:Thing SubClassOf owl:Nothing | [2]
      SubClassOf(:A ObjectOneOf(:a)) SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:B :C) | A SubClassOf p some C | [2]
      SubClassOf(owl:Nothing ObjectMaxCardinality(1 :p)) DataPropertyRange(:d xsd:string) DataPropertyAssertion(:d :a "1"^^xsd:integer) | owl:Thing SubClassOf owl:Nothing | [2]
      HasKey(:A (:p) ()) ClassAssertion(:A :a) ClassAssertion(:A :b) ObjectPropertyAssertion(:p :a :c) ObjectPropertyAssertion(:p :b :c) | a SameAs b | [5]
      HasKey(:A (:p) ()) ClassAssertion(:A :a) ClassAssertion(:A :b) ObjectPropertyAssertion(:p :a _:c) ObjectPropertyAssertion(:p :b _:c) | a SameAs b | []
      HasKey(owl:Thing () (:d)) DataPropertyAssertion(:d :a "01"^^xsd:int) DataPropertyAssertion(:d :b "1"^^xsd:integer) DifferentIndividuals(:a :b) | owl:Thing SubClassOf owl:Nothing | [4]
      HasKey(owl:Thing () (:d :e)) DataPropertyRange(:e xsd:string) DataPropertyAssertion(:d :a "x") DataPropertyAssertion(:d :b "x") DataPropertyAssertion(:e :a "y") DataPropertyAssertion(:e :b "z") | a SameAs b | []
      IrreflexiveObjectProperty(:p) SubClassOf(:A ObjectSomeValuesFrom(:p :A)) | A SubClassOf owl:Nothing | []
      DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x)))) | A SubClassOf B | []
      """)
  void theBoundsDecideWithoutHermit(String axioms, String question, String sizes)
      throws IOException {
    Justifier justifier = Ontologies.load(axioms, false);
    assertEquals("COMPLETE " + sizes, Ontologies.answer(justifier, question));
    Query query = Query.of(List.of(justifier.ontology().parse(question)));
    assertFalse(
        justifier
            .ask(query, Options.defaults(), set -> {})
            .statistics()
            .containsKey("reasoner calls"));
  }

  @Test
  void anInverseInKrssIsTheInverseOfItsRole(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.krss"),
            "(implies A (some r B)) (implies (some (inv r) A) C) (implies (some r C) D)");
    Justifier justifier = Justifier.load(OntologySource.of(file));
    assertEquals("COMPLETE [3]", Ontologies.answer(justifier, "A SubClassOf D"));
  }

  @Test
  void whatIsLeftGoesToHermitOrIsNamed() throws IOException {
    String axioms =
        "HasKey(:A () (:d)) ClassAssertion(:A :a) ClassAssertion(:A :b) SubClassOf(:A DataSomeValuesFrom(:d DataIntersectionOf(xsd:nonNegativeInteger xsd:nonPositiveInteger)))";
    assertEquals("COMPLETE [4]", Ontologies.answer(Ontologies.load(axioms, false), "a SameAs b"));
    Justifier justifier = Ontologies.load(axioms, false);
    Query query =
        Query.of(List.of(justifier.ontology().parse("a SameAs b"))).withAllowance(Duration.ZERO);
    Findings findings = justifier.ask(query, Options.defaults(), set -> {});
    assertEquals(Status.UNCERTAIN, findings.status());
    assertEquals(
        List.of("HasKey", "SubClassOf"),
        findings.incompleteness().get(0).axioms().stream().map(Axiom::kind).sorted().toList());
  }

  @Test
  void aRuleThatFiresTakesNoCallOfHermitForEachClass() throws IOException {
    String chain =
        IntStream.range(0, 200)
            .mapToObj(i -> "SubClassOf(:A" + i + " :A" + (i + 1) + ")")
            .collect(Collectors.joining());
    String rule =
        "ClassAssertion(:A0 :a) DLSafeRule(Body(ClassAtom(:A9 Variable(:x))) Head(ClassAtom(:B Variable(:x))))";
    Findings findings =
        Ontologies.load(chain + rule, false)
            .ask(Query.unsatisfiableClasses(), Options.defaults(), set -> {});
    assertEquals(Status.COMPLETE, findings.status());
    assertTrue(findings.statistics().get("reasoner calls") < 10, findings.statistics()::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ObjectPropertyAssertion(:p :a :b) | a p b
      NegativeObjectPropertyAssertion(:p :a :b) | a not p b
      DataPropertyAssertion(:d :a "1"^^xsd:integer) | a Facts: d 1
      SameIndividual(:a :b) | a SameAs b
      DifferentIndividuals(:a :b :c) | DifferentIndividuals: a, b, c
      SubObjectPropertyOf(:p ObjectInverseOf(:q)) | p SubPropertyOf inverse (q)
      SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r) | p o q SubPropertyOf r
      SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r) | r SubPropertyChain: p o q
      SubDataPropertyOf(:d :e) | d SubPropertyOf e
      EquivalentObjectProperties(:p :q) | p EquivalentTo q
      DisjointObjectProperties(:p :q :r) | DisjointProperties: p, q, r
      InverseObjectProperties(:p :q) | p InverseOf q
      ObjectPropertyDomain(:p ObjectUnionOf(:A :B)) | p Domain A or B
      ObjectPropertyRange(:p :A) | p Range: A
      DataPropertyDomain(:d :A) | d Domain A
      DataPropertyRange(:d xsd:integer) | d Range xsd:integer
      TransitiveObjectProperty(:p) | Transitive: p
      ReflexiveObjectProperty(:p) | p Characteristics: Reflexive
      AsymmetricObjectProperty(:p) | p Asymmetric
      FunctionalDataProperty(:d) | Functional: d
      EquivalentClasses(:A :B :C) | EquivalentClasses: A, B, C
      DisjointUnion(:A :B :C) | A DisjointUnionOf B, C
      SubClassOf(:A DataSomeValuesFrom(:d xsd:string)) | A SubClassOf d some xsd:string
      HasKey(:A (:p) (:d)) | A HasKey p, d
      """)
  void anyAxiomIsAQuestion(String axiom, String question) throws IOException {
    Justifier justifier = Ontologies.load(axiom, false);
    assertEquals(justifier.ontology().axioms(), List.of(justifier.ontology().parse(question)));
    assertEquals("COMPLETE [1]", Ontologies.answer(justifier, question));
  }

  @Test
  void envoHasTwoFaultsAndSubsumptionsThatElkMisses() throws IOException {
    Justifier justifier = Justifier.load(OntologySource.of(Needs.shared("data/obo/envo.obo.xz")));
    List<AxiomSet> sets = new ArrayList<>();
    Findings faults = justifier.ask(Query.unsatisfiableClasses(), Options.defaults(), sets::add);
    assertEquals(Status.COMPLETE, faults.status());
    assertEquals(
        List.of("ENVO:01001228", "ENVO:01001229"),
        faults.faults().stream().map(fault -> fault.entity().curie()).toList());
    List<Axiom> questions =
        Files.readAllLines(Needs.shared("data/obo/beyond-el.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals("envo.obo"))
            .map(row -> justifier.ontology().parse("<" + row[1] + "> SubClassOf <" + row[2] + ">"))
            .toList();
    assertEquals(
        questions.size(),
        justifier.ask(Query.of(questions), Options.defaults(), sets::add).entailed());
    IntStream.range(0, sets.size())
        .filter(i -> i < 2 || i % 12 == 0)
        .forEach(i -> confirm(sets.get(i)));
  }

  private static void confirm(AxiomSet found) {
    List<OWLAxiom> set = found.axioms().stream().map(Axiom::toOwlApi).toList();
    OWLAxiom question = found.entailment().toOwlApi();
    assertTrue(Hermit.entails(set, question), found::toString);
    set.forEach(
        axiom ->
            assertFalse(
                Hermit.entails(Hermit.without(set, List.of(axiom)), question), found::toString));
  }
}
