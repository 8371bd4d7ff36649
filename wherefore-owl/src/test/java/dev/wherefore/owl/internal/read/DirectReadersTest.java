package dev.wherefore.owl.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParser;

/** On real ontologies, our readers give the axioms and annotations that OWL API's parsers give. */
class DirectReadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "obo/ro.owl.xz",
        "obo/iao.owl.xz",
        "obo/pco.owl.xz",
        "obo/geno.owl.xz",
        "obo/envo.obo.xz",
        "owl/cl-eye.owl",
        "owl/incoherent/pizza.owl.xz",
        "owl/incoherent/koala.owl",
        "owl/incoherent/uvula_unsat.ofn.xz"
      })
  void equalOwlApi(String name) throws IOException {
    Path file = Needs.shared("data/" + name);
    OntologyLoader loader = new OntologyLoader(false, false);
    loader.ignoreImports();
    Ontology direct = loader.load(file);
    WholeDocument whole = loader.originals().document(direct.mainFile);
    OWLOntology found = whole.header(whole.imports());
    whole.copyAxioms(Set.of(), found);
    OWLParser parser =
        switch (whole.syntax) {
          case "obo" -> new OBOFormatOWLAPIParser();
          case "ofn" -> new OWLFunctionalSyntaxOWLParser();
          default -> new RDFXMLParser();
        };
    OWLOntology expected = new LeanManager().newOntology();
    parser.parse(
        new StringDocumentSource(Document.read(file).text()),
        expected,
        new OWLOntologyLoaderConfiguration());
    assertFalse(direct.axioms.isEmpty());
    assertEquals(List.of(), whole.unwritable);
    if (whole.syntax.equals("obo")) {
      // OWL API ignores the id spaces, which here name only annotation properties.
      Predicate<OWLAxiom> compared =
          axiom ->
              axiom.annotationPropertiesInSignature().allMatch(OWLAnnotationProperty::isBuiltIn);
      expected.remove(expected.axioms().filter(compared.negate()).toList());
      found.remove(found.axioms().filter(compared.negate()).toList());
    }
    assertEquals(some(expected, found), some(found, expected));
    assertEquals(values(expected), values(found));
    assertEquals(expected.getOntologyID(), found.getOntologyID());
  }

  private static List<OWLAnnotationValue> values(OWLOntology ontology) {
    return ontology.annotations().map(OWLAnnotation::getValue).sorted().toList();
  }

  /** Returns a few axioms that only the first has. Blank nodes have other names in each. */
  private static List<OWLAxiom> some(OWLOntology these, OWLOntology others) {
    return these
        .axioms()
        .filter(axiom -> !others.containsAxiom(axiom) && !axiom.toString().contains("_:"))
        .limit(5)
        .toList();
  }
}
