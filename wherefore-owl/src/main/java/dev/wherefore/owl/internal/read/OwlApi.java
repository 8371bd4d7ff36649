package dev.wherefore.owl.internal.read;

import java.util.Collection;
import java.util.List;
import java.util.ServiceLoader;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.SWRLAtom;

/**
 * What OWL API 4 and 5 do under different names. All else that converts axioms or asks a reasoner
 * keeps to the methods that the two share, so that the ROBOT plug-in runs it on version 4.
 */
public interface OwlApi {
  /** Version 5, unless a service provides another. */
  OwlApi CURRENT =
      ServiceLoader.load(OwlApi.class, OwlApi.class.getClassLoader())
          .findFirst()
          .orElseGet(() -> new OwlApi5());

  OWLDataFactory DATA = CURRENT.data();

  OWLDataFactory data();

  /** Tells whether a disjointness can state an operand twice. */
  boolean keepsRepeats();

  /** Returns an ontology for one thread. */
  OWLOntology ontologyOf(Collection<OWLAxiom> axioms);

  /** Returns an empty text for an ontology without one. */
  String iriOf(OWLOntology ontology);

  /**
   * Returns the arguments of an axiom, expression or data range in the order of functional syntax:
   * objects, numbers, and collections or streams of objects.
   */
  List<?> components(OWLObject object);

  OWLAxiom disjointUnion(OWLClass union, List<OWLClassExpression> parts);

  OWLAxiom rule(List<SWRLAtom> body, List<SWRLAtom> head);
}
