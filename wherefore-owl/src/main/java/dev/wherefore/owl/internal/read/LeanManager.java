package dev.wherefore.owl.internal.read;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDifferentIndividualsAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDisjointClassesAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDisjointDataPropertiesAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDisjointObjectPropertiesAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDisjointUnionAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLLiteralImpl;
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

  /** Loads no import: we follow them ourselves. */
  @Override
  public void makeLoadImportRequest(
      OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {}

  /**
   * OWL API refuses an empty union or intersection, which real files hold and HermiT makes. It also
   * drops an operand that a disjointness repeats, and reads an ill-formed Boolean as false.
   */
  private static final class LenientFactory extends OWLDataFactoryImpl {
    private static final long serialVersionUID = 1;

    @Override
    public OWLDisjointClassesAxiom getOWLDisjointClassesAxiom(
        Collection<? extends OWLClassExpression> operands, Collection<OWLAnnotation> notes) {
      List<OWLClassExpression> all = sorted(operands.stream());
      return new OWLDisjointClassesAxiomImpl(
          all.size() == 1 ? List.of(all.get(0), all.get(0)) : all, notes);
    }

    @Override
    public OWLDisjointUnionAxiom getOWLDisjointUnionAxiom(
        OWLClass union,
        Stream<? extends OWLClassExpression> parts,
        Collection<OWLAnnotation> notes) {
      return new OWLDisjointUnionAxiomImpl(union, sorted(parts), notes);
    }

    @Override
    public OWLDifferentIndividualsAxiom getOWLDifferentIndividualsAxiom(
        Collection<? extends OWLIndividual> operands, Collection<OWLAnnotation> notes) {
      return new OWLDifferentIndividualsAxiomImpl(sorted(operands.stream()), notes);
    }

    @Override
    public OWLDisjointObjectPropertiesAxiom getOWLDisjointObjectPropertiesAxiom(
        Collection<? extends OWLObjectPropertyExpression> operands,
        Collection<OWLAnnotation> notes) {
      return new OWLDisjointObjectPropertiesAxiomImpl(sorted(operands.stream()), notes);
    }

    @Override
    public OWLDisjointDataPropertiesAxiom getOWLDisjointDataPropertiesAxiom(
        Collection<? extends OWLDataPropertyExpression> operands, Collection<OWLAnnotation> notes) {
      return new OWLDisjointDataPropertiesAxiomImpl(sorted(operands.stream()), notes);
    }

    private static <T extends OWLObject> List<T> sorted(Stream<? extends T> operands) {
      return operands.<T>map(operand -> operand).sorted().toList();
    }

    @Override
    public OWLLiteral getOWLLiteral(String lexical, OWLDatatype datatype) {
      return datatype.isBoolean() && !lexical.strip().matches("true|false|1|0")
          ? new OWLLiteralImpl(lexical, "", datatype)
          : super.getOWLLiteral(lexical, datatype);
    }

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
