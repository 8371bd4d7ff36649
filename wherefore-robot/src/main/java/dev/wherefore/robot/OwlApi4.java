package dev.wherefore.robot;

import dev.wherefore.owl.internal.read.OwlApi;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.SWRLAtom;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/** The version of OWL API that ROBOT runs on. */
public final class OwlApi4 implements OwlApi {
  private final OWLDataFactory data = new OWLDataFactoryImpl();

  @Override
  public OWLDataFactory data() {
    return data;
  }

  @Override
  public boolean keepsRepeats() {
    return false;
  }

  /** The usual manager would look for all parsers and writers each time. */
  @Override
  public OWLOntology ontologyOf(Collection<OWLAxiom> axioms) {
    OWLOntologyManager manager = new OWLOntologyManagerImpl(data, new NoOpReadWriteLock());
    manager.getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
    try {
      return manager.createOntology(new LinkedHashSet<>(axioms));
    } catch (OWLOntologyCreationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public String iriOf(OWLOntology ontology) {
    return ontology.getOntologyID().getOntologyIRI().transform(IRI::toString).or("");
  }

  @Override
  public List<?> components(OWLObject object) {
    return object instanceof OWLAxiom axiom ? Components.ofAxiom(axiom) : Components.of(object);
  }

  @Override
  public OWLAxiom disjointUnion(OWLClass union, List<OWLClassExpression> parts) {
    return data.getOWLDisjointUnionAxiom(union, new HashSet<>(parts));
  }

  @Override
  public OWLAxiom rule(List<SWRLAtom> body, List<SWRLAtom> head) {
    return data.getSWRLRule(new LinkedHashSet<>(body), new LinkedHashSet<>(head));
  }
}
