package dev.wherefore.owl.internal.read.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.owl.internal.read.LeanManager;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

class DifferenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | EquivalentClasses(:A :B :C) | EquivalentClasses(:A :C) EquivalentClasses(:B :C)
          false | EquivalentClasses(:A :B :C :D) | EquivalentClasses(:A :B) EquivalentClasses(:C :D)
          true  | DisjointClasses(:A :B :C) | DisjointClasses(:A :B) DisjointClasses(:A :C) DisjointClasses(:B :C)
          false | DisjointClasses(:A :B :C) | DisjointClasses(:A :B) DisjointClasses(:B :C)
          false | SubClassOf(:A :B) | SubClassOf(:B :A)
          false | SubClassOf(:A :B) | SubClassOf(:A :B) SubClassOf(:B :A)
          false | SubClassOf(Annotation(rdfs:comment "x") :A :B) | SubClassOf(:A :B)
          false | SubClassOf(:A ObjectMinCardinality(1 :r)) | SubClassOf(:A ObjectMaxCardinality(1 :r))
          false | SubClassOf(:A ObjectMinCardinality(1 :r)) | SubClassOf(:A ObjectMinCardinality(2 :r))
          false | SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r) | SubObjectPropertyOf(ObjectPropertyChain(:s :r) :r)
          false | DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:minInclusive "1")) | DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:maxInclusive "1"))
          true  | ClassAssertion(:A _:x) ClassAssertion(:B _:x) | ClassAssertion(:A _:y) ClassAssertion(:B _:y)
          false | ClassAssertion(:A _:x) ClassAssertion(:B _:x) | ClassAssertion(:A _:x) ClassAssertion(:B _:y)
          false | DataPropertyAssertion(:d :a "1"^^xsd:float) | DataPropertyAssertion(:d :a "1"^^xsd:double)
          false | AnnotationAssertion(rdfs:label :A "x"@en) | AnnotationAssertion(rdfs:label :A "x")
          true  | SubClassOf(:A :B) | SubClassOf(:A :B) Declaration(Class(:A))
          false | SubClassOf(:A :B) | SubClassOf(:A :B) Declaration(NamedIndividual(:A))
          false | Declaration(Class(:A)) SubClassOf(:A :B) | SubClassOf(:A :B)
          false | Import(<urn:a>) | Import(<urn:b>)
          """)
  void tellsASpellingFromAChange(boolean same, String meant, String back) {
    assertEquals(same, new Difference(parse(meant), parse(back), false).first().isEmpty());
  }

  private static OWLOntology parse(String axioms) {
    OWLOntology parsed = new LeanManager().newOntology();
    if (axioms.startsWith("Import")) {
      IRI iri = IRI.create(axioms.replaceAll(".*<|>.*", ""));
      parsed.applyChange(new AddImport(parsed, LeanManager.DATA.getOWLImportsDeclaration(iri)));
      return parsed;
    }
    new OWLFunctionalSyntaxOWLParser()
        .parse(
            new StringDocumentSource("Prefix(:=<urn:t#>) Ontology(" + axioms + ")"),
            parsed,
            new OWLOntologyLoaderConfiguration());
    return parsed;
  }
}
