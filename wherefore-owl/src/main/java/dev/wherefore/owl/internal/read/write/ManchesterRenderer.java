package dev.wherefore.owl.internal.read.write;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterOWLSyntaxOWLObjectRendererImpl;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.HasAnnotations;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLOntology;

/** Writes the axioms that Manchester syntax has a place for, but OWL API's frames have not. */
final class ManchesterRenderer {
  private static final Map<AxiomType<?>, String> KEYWORDS =
      Map.of(
          AxiomType.EQUIVALENT_CLASSES, "EquivalentClasses",
          AxiomType.DISJOINT_CLASSES, "DisjointClasses",
          AxiomType.EQUIVALENT_OBJECT_PROPERTIES, "EquivalentProperties",
          AxiomType.DISJOINT_OBJECT_PROPERTIES, "DisjointProperties",
          AxiomType.EQUIVALENT_DATA_PROPERTIES, "EquivalentProperties",
          AxiomType.DISJOINT_DATA_PROPERTIES, "DisjointProperties",
          AxiomType.SAME_INDIVIDUAL, "SameIndividual",
          AxiomType.DIFFERENT_INDIVIDUALS, "DifferentIndividuals");

  private final ManchesterOWLSyntaxOWLObjectRendererImpl renderer =
      new ManchesterOWLSyntaxOWLObjectRendererImpl();
  private final Set<OWLAxiom> sections = new TreeSet<>();
  private final OWLOntology ontology;

  /** Takes the axioms that an earlier attempt lost. */
  ManchesterRenderer(OWLOntology ontology, Collection<OWLAxiom> missed) {
    this.ontology = ontology;
    renderer.setShortFormProvider(entity -> entity.getIRI().toQuotedString());
    missed.stream()
        .filter(axiom -> KEYWORDS.containsKey(axiom.getAxiomType()))
        .forEach(sections::add);
    ontology.logicalAxioms().filter(ManchesterRenderer::breaksFrames).forEach(sections::add);
  }

  /** OWL API cannot write these, or cannot read what it wrote. */
  private static boolean breaksFrames(OWLAxiom axiom) {
    return axiom instanceof OWLDisjointUnionAxiom
        || (KEYWORDS.containsKey(axiom.getAxiomType())
            && axiom instanceof OWLNaryAxiom<?> nary
            && (Set.copyOf(nary.getOperandsAsList()).size() < nary.getOperandsAsList().size()
                || nary.operands().anyMatch(OWLObjectInverseOf.class::isInstance)));
  }

  /** Returns the part that is left to OWL API. */
  OWLOntology frames() {
    OWLOntology part = CheckedRendering.headerOf(ontology);
    part.addAxioms(ontology.axioms().filter(axiom -> !sections.contains(axiom)));
    OWLDataFactory data = part.getOWLOntologyManager().getOWLDataFactory();
    part.addAxioms(
        sections.stream().flatMap(OWLAxiom::signature).map(data::getOWLDeclarationAxiom));
    return part;
  }

  /** Adds the other axioms to OWL API's text of the {@link #frames}. */
  String complete(String frames) {
    // OWL API abbreviates the built-ins of rules, but reads them only in full.
    return frames.replaceAll(" swrlb:(\\w+)\\(\\?", " <http://www.w3.org/2003/11/swrlb#$1>(?")
        + sections.stream().map(this::section).collect(joining());
  }

  private String section(OWLAxiom axiom) {
    if (axiom instanceof OWLDisjointUnionAxiom union) {
      String start = "Class: " + renderer.render(union.getOWLClass()) + "\n  DisjointUnionOf";
      return section(start, axiom, union.classExpressions());
    }
    String keyword = String.valueOf(KEYWORDS.get(axiom.getAxiomType()));
    return section(keyword, axiom, ((OWLNaryAxiom<?>) axiom).operands());
  }

  private String section(String keyword, OWLAxiom axiom, Stream<? extends OWLObject> operands) {
    String start = "\n" + keyword + ":\n    " + annotations(axiom);
    return operands.map(renderer::render).collect(joining(",\n    ", start, "\n"));
  }

  private String annotations(HasAnnotations annotated) {
    return annotated.annotationsAsList().isEmpty()
        ? ""
        : annotated
            .annotations()
            .map(
                note ->
                    annotations(note)
                        + renderer.render(note.getProperty())
                        + " "
                        + renderer.render(note.getValue()))
            .collect(joining(", ", "Annotations: ", "\n    "));
  }
}
