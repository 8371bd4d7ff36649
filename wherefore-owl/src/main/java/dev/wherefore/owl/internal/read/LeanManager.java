package dev.wherefore.owl.internal.read;

import java.util.Collection;
import java.util.List;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/**
 * A manager for one thread, without the parsers and writers that make the usual one slow to start.
 */
public class LeanManager extends OWLOntologyManagerImpl {
  public static final OWLDataFactory DATA = new LenientFactory();
  private static final long serialVersionUID = 1;

  public LeanManager() {
    super(DATA, new NoOpReadWriteLock());
    getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
  }

  public final OWLOntology newOntology() {
    try {
      return createOntology();
    } catch (OWLOntologyCreationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** OWL API refuses an empty union or intersection, which real files hold and HermiT makes. */
  private static final class LenientFactory extends OWLDataFactoryImpl {
    private static final long serialVersionUID = 1;

    @Override
    public OWLObjectUnionOf getOWLObjectUnionOf(Collection<? extends OWLClassExpression> operands) {
      return super.getOWLObjectUnionOf(operands.isEmpty() ? List.of(getOWLNothing()) : operands);
    }

    @Override
    public OWLObjectIntersectionOf getOWLObjectIntersectionOf(
        Collection<? extends OWLClassExpression> operands) {
      return super.getOWLObjectIntersectionOf(
          operands.isEmpty() ? List.of(getOWLThing()) : operands);
    }
  }
}
