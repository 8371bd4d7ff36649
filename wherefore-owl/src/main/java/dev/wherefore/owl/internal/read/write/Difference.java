package dev.wherefore.owl.internal.read.write;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnnotationValue;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;

/** How an ontology that was written and read back differs from the one that was meant. */
final class Difference {
  final List<OWLAxiom> lostAxioms;
  final List<OWLAnnotation> lostAnnotations;
  private final List<OWLAxiom> gainedAxioms;
  private final OWLOntology meant;
  private final OWLOntology back;

  Difference(OWLOntology meant, OWLOntology back, boolean isObo) {
    this.meant = meant;
    this.back = back;
    Content before = new Content(meant);
    Content after = new Content(back);
    lostAxioms = before.absentFrom(after);
    lostAnnotations = before.annotationsAbsentFrom(after);
    gainedAxioms =
        after.absentFrom(before).stream()
            .filter(axiom -> !declaresWhatIsUsed(axiom) && !(isObo && isOboBookkeeping(axiom)))
            .toList();
  }

  /** RDF, Manchester and OBO cannot use a name without declaring it. */
  private boolean declaresWhatIsUsed(OWLAxiom axiom) {
    return axiom instanceof OWLDeclarationAxiom declaration
        && (declaration.getEntity().isBuiltIn()
            || meant.containsEntityInSignature(declaration.getEntity()));
  }

  /** Reading OBO notes the id of each stanza, and declares and labels the tags that it met. */
  private boolean isOboBookkeeping(OWLAxiom axiom) {
    if (axiom instanceof OWLAnnotationAssertionAxiom note) {
      String tag = note.getProperty().getIRI().toString().replace(OboRenderer.OBO_IN_OWL, "");
      return tag.equals("id")
          || (tag.equals("hasOBONamespace") && isDefaultNamespace(note.getValue()))
          || (note.getProperty().isLabel()
              && note.getSubject() instanceof IRI subject
              && back.containsAnnotationPropertyInSignature(subject));
    }
    return axiom instanceof OWLDeclarationAxiom declaration
        && declaration.getEntity().isOWLAnnotationProperty();
  }

  private boolean isDefaultNamespace(OWLAnnotationValue value) {
    IRI tag = IRI.create(OboRenderer.OBO_IN_OWL + "default-namespace");
    return meant
        .annotations()
        .anyMatch(note -> note.getProperty().getIRI().equals(tag) && note.getValue().equals(value));
  }

  /** Returns the first difference in words, if there is any. */
  Optional<String> first() {
    Set<IRI> imports = imports(back);
    OWLOntologyID id = meant.getOntologyID();
    return Stream.of(
            lostAxioms.stream().filter(OWLAxiom::isLogicalAxiom).map(axiom -> "lose " + axiom),
            lostAxioms.stream().map(axiom -> "lose " + axiom),
            lostAnnotations.stream().map(note -> "lose the ontology's " + note),
            gainedAxioms.stream().map(axiom -> "gain " + axiom),
            Stream.of("change the imports").filter(unused -> !imports(meant).equals(imports)),
            Stream.of("change the ontology's IRI or its version IRI")
                .filter(unused -> id.isNamed() && !id.equals(back.getOntologyID())))
        .flatMap(differences -> differences)
        .findFirst();
  }

  private static Set<IRI> imports(OWLOntology ontology) {
    return ontology
        .importsDeclarations()
        .map(OWLImportsDeclaration::getIRI)
        .collect(Collectors.toSet());
  }
}
