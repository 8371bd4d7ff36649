package dev.wherefore.owl.internal.read;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.SWRLAtom;

/** The version that the library depends on. */
final class OwlApi5 implements OwlApi {
  @Override
  public OWLDataFactory data() {
    return LeanManager.DATA;
  }

  @Override
  public boolean keepsRepeats() {
    return true;
  }

  @Override
  public OWLOntology ontologyOf(Collection<OWLAxiom> axioms) {
    OWLOntology ontology = new LeanManager().newOntology();
    ontology.addAxioms(axioms);
    return ontology;
  }

  @Override
  public String iriOf(OWLOntology ontology) {
    return ontology.getOntologyID().getOntologyIRI().map(IRI::getIRIString).orElse("");
  }

  @Override
  public List<?> components(OWLObject object) {
    return object.componentsWithoutAnnotations().toList();
  }

  @Override
  public OWLAxiom disjointUnion(OWLClass union, List<OWLClassExpression> parts) {
    return data().getOWLDisjointUnionAxiom(union, parts);
  }

  @Override
  public OWLAxiom rule(List<SWRLAtom> body, List<SWRLAtom> head) {
    return data().getSWRLRule(body, head);
  }
}
