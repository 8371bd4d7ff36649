package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Axioms whose meaning is easily lost are used, or make the answer uncertain. */
class MeaningTest {
  private static final String INCONSISTENT = "owl:Thing SubClassOf owl:Nothing";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DifferentIndividuals(:a :a)              | owl:Thing SubClassOf owl:Nothing
      DifferentIndividuals(:a :b :a)           | owl:Thing SubClassOf owl:Nothing
      DisjointClasses(owl:Thing owl:Thing)     | owl:Thing SubClassOf owl:Nothing
      DisjointClasses(:A :A)                   | A SubClassOf owl:Nothing
      DisjointClasses(:A :B :A)                | A SubClassOf owl:Nothing
      """)
  void anOperandStatedTwiceExcludesItself(String axiom, String question) throws IOException {
    for (boolean hermit : new boolean[] {false, true}) {
      Justifier justifier = Ontologies.load(axiom, hermit);
      assertEquals("COMPLETE [1]", Ontologies.answer(justifier, question));
      assertTrue(justifier.ontology().warnings().get(0).contains("stated twice"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "2020-01-01T10:00:00"^^xsd:dateTime | "2020-01-01T10:00:00.0"^^xsd:dateTime | COMPLETE [2]
      "<a x='1' y='2'/>"^^rdf:XMLLiteral  | "<a y='2'  x='1'></a>"^^rdf:XMLLiteral | COMPLETE [2]
      "<a>1</a>"^^rdf:XMLLiteral          | "<a>2</a>"^^rdf:XMLLiteral             | COMPLETE []
      "2020-01-01Z"^^xsd:date             | "2020-01-01Z"^^xsd:date                | COMPLETE [2]
      "2020-01-01Z"^^xsd:date             | "2020-01-01+00:00"^^xsd:date           | UNCERTAIN []
      "1.5"^^xsd:integer                  | "1.5"^^xsd:decimal                     | UNCERTAIN []
      "no"^^xsd:boolean                   | "false"^^xsd:boolean                   | UNCERTAIN []
      """,
      quoteCharacter = '`')
  void valuesAreComparedOrDoubted(String given, String tested, String expected) throws IOException {
    String axioms =
        "SubClassOf(:A DataHasValue(:d "
            + given
            + ")) SubClassOf(DataHasValue(:d "
            + tested
            + ") :B)";
    assertEquals(
        expected, Ontologies.answer(Ontologies.load(axioms, false).withinEl(), "A SubClassOf B"));
  }

  @Test
  void aRuleTakesPartInAContradiction() throws IOException {
    String axioms =
        "DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:C Variable(:x))))"
            + "ClassAssertion(:A :a) DisjointClasses(:A :C)";
    assertEquals("COMPLETE [3]", Ontologies.answer(Ontologies.load(axioms, true), INCONSISTENT));
    assertEquals(
        "UNCERTAIN []", Ontologies.answer(Ontologies.load(axioms, false).withinEl(), INCONSISTENT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SubClassOf(:A DataSomeValuesFrom(:d DatatypeRestriction(xsd:date xsd:minInclusive \"2000-01-01\"^^xsd:date)))",
        "SubClassOf(:A DataSomeValuesFrom(:d DatatypeRestriction(xsd:integer xsd:length \"1\"^^xsd:integer)))",
        "SubClassOf(:A DataHasValue(:d \"one\"^^xsd:integer))",
        "SubClassOf(:A ObjectHasSelf(:r)) TransitiveObjectProperty(:r)",
        "SubClassOf(:A ObjectAllValuesFrom(:r :B)) SubObjectPropertyOf(ObjectPropertyChain(:s :r :s) :r)",
        "DLSafeRule(Body(DataPropertyAtom(:d Variable(:x) Variable(:y)) BuiltInAtom(swrlb:lessThan Variable(:y) \"1\"^^xsd:integer)) Head(ClassAtom(:A Variable(:x))))"
      })
  void whatHermitTurnsDownIsLeftOut(String axioms) throws IOException {
    Justifier justifier = Ontologies.load("SubClassOf(:A :B) " + axioms, true);
    assertEquals("UNCERTAIN [1]", Ontologies.answer(justifier, "A SubClassOf B"));
    assertEquals(1, justifier.axiomsNotFullyUsed().size());
  }

  @Test
  void aChainUnderARangeIsDoubtedEvenIfItsLastPropertyHasThatRange() throws IOException {
    String axioms =
        "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) SubObjectPropertyOf(:s :t) ObjectPropertyRange(:t :B)";
    String question = "r some (s some owl:Thing) SubClassOf t some B";
    assertEquals(
        "UNCERTAIN [3]", Ontologies.answer(Ontologies.load(axioms, false).withinEl(), question));
    assertEquals("COMPLETE [2]", Ontologies.answer(Ontologies.load(axioms, true), question));
  }

  @Test
  void hermitComparesTheValueOfANegativeAssertion() throws IOException {
    String axioms =
        "DataPropertyAssertion(:d :a \"1\"^^xsd:integer) NegativeDataPropertyAssertion(:d :a \"01\"^^xsd:int)";
    assertEquals("COMPLETE [2]", Ontologies.answer(Ontologies.load(axioms, true), INCONSISTENT));
  }

  @Test
  void aStrayNameIsRefused() {
    InputException refusal =
        assertThrows(InputException.class, () -> Ontologies.load("SubClassOf(:A :B) :C", false));
    assertTrue(refusal.getMessage().contains("expected an axiom"), refusal.getMessage());
  }
}
