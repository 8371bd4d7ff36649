package dev.wherefore.cli.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.OntologySource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxiomLinksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SubClassOf(:A owl:Nothing) | A -is a- Nothing
          EquivalentClasses(:A :B) | A -equivalent to- B
          EquivalentClasses(:A ObjectAllValuesFrom(:r :B)) | A -≡ r only- B
          SubClassOf(ObjectHasValue(:r :a) ObjectComplementOf(:B)) | o -r value- a; o -is not- B
          SubClassOf(:A ObjectMaxCardinality(2 ObjectInverseOf(:r))) | A -inverse r max 2- Thing
          SubClassOf(:A ObjectExactCardinality(1 :r :B)) | A -r exactly 1- B
          SubClassOf(:A ObjectHasSelf(:r)) | A -r Self- A
          SubClassOf(:A ObjectOneOf(:a :b)) | A -either- a; A -or- b
          SubClassOf(:A DataSomeValuesFrom(:d DatatypeRestriction(xsd:int xsd:minInclusive "3"^^xsd:int))) | A -d some- int minInclusive "3"
          DataPropertyAssertion(:d :a "(a \\"b) <c>") | a -d- "(a \\"b) <c>"
          NegativeObjectPropertyAssertion(:r :a _:x) | a -not r- _:x
          ClassAssertion(:A :a) | a -is a- A
          SameIndividual(:a :b) | a -same as- b
          HasKey(:A (:r) ()) | ''
          SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) | ''
          """)
  void anAxiomBecomesEdges(String text, String edges) throws IOException {
    byte[] file = ("Prefix(:=<urn:t#>) Ontology(" + text + ")").getBytes(UTF_8);
    Axiom axiom =
        Justifier.load(OntologySource.of(new ByteArrayInputStream(file), "text"))
            .ontology()
            .axioms()
            .get(0);
    assertEquals(
        edges,
        new AxiomLinks()
            .of(axiom).stream()
                .filter(link -> !link.get(2).equals("hidden"))
                .map(link -> name(link.get(0)) + " -" + link.get(3) + "- " + name(link.get(1)))
                .collect(Collectors.joining("; ")));
  }

  private static String name(String node) {
    return node.startsWith("\0") ? "o" : node.substring(0, node.indexOf(0));
  }
}
