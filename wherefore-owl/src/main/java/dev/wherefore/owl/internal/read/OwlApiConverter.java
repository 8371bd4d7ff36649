package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;

/** Turns OWL API's objects into nodes. Annotations fall away. */
public final class OwlApiConverter {

  /** An expression passes the limit on nesting. */
  static final class TooDeep extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(Limits.tooDeep("an expression"));
    }
  }

  private final Terms terms;
  private int depth;

  public OwlApiConverter(Terms terms) {
    this.terms = terms;
  }

  public void declare(OWLEntity entity) {
    char sort =
        switch (entity.getEntityType().getName()) {
          case "Class" -> 'C';
          case "ObjectProperty" -> 'R';
          case "DataProperty" -> 'D';
          case "NamedIndividual" -> 'I';
          case "AnnotationProperty" -> 'A';
          default -> 'T';
        };
    terms.name(entity.getIRI().getIRIString(), sort);
  }

  public Node convert(OWLObject object) {
    try {
      if (depth++ > Limits.NESTING) {
        throw new TooDeep();
      }
      return node(object);
    } finally {
      depth--;
    }
  }

  private Node node(OWLObject object) {
    if (object instanceof OWLEntity entity) {
      String iri = entity.getIRI().getIRIString();
      // The RDF parser puts such a name in the place of an expression that it cannot make sense of.
      return iri.startsWith("http://org.semanticweb.owlapi/error#")
          ? terms.other("Unreadable")
          : terms.name(iri);
    }
    if (object instanceof OWLLiteral literal) {
      return terms.literal(
          literal.getLiteral(), literal.getDatatype().getIRI().getIRIString(), literal.getLang());
    }
    if (object instanceof OWLSubPropertyChainOfAxiom axiom) {
      return terms.of(
          Op.SUB_ROLE, of(Op.CHAIN, axiom.getPropertyChain()), convert(axiom.getSuperProperty()));
    }
    if (object instanceof OWLClassAssertionAxiom axiom) {
      return of(Op.TYPE, List.of(axiom.getClassExpression(), axiom.getIndividual()));
    }
    if (object instanceof OWLPropertyAssertionAxiom<?, ?> axiom
        && Op.byKeyword(keyword(object)) != null) {
      Op op = object instanceof OWLDataPropertyAssertionAxiom ? Op.DATA_FACT : Op.FACT;
      return of(op, List.of(axiom.getProperty(), axiom.getSubject(), axiom.getObject()));
    }
    if (object instanceof OWLDatatypeRestriction range) {
      List<Node> args = new ArrayList<>(List.of(convert(range.getDatatype())));
      for (OWLFacetRestriction facet : range.facetRestrictionsAsList()) {
        args.add(terms.name(facet.getFacet().getIRI().getIRIString()));
        args.add(convert(facet.getFacetValue()));
      }
      return terms.other("DatatypeRestriction", args.toArray(new Node[0]));
    }
    List<OWLObject> parts = new ArrayList<>();
    List<Node> numbers = new ArrayList<>();
    if (object instanceof OWLAxiom
        || object instanceof OWLClassExpression
        || object instanceof OWLDataRange
        || object instanceof OWLObjectInverseOf) {
      object.componentsWithoutAnnotations().forEach(part -> flatten(part, parts, numbers));
    }
    Op op = Op.byKeyword(keyword(object));
    if (op != null) {
      return of(op, parts);
    }
    parts.forEach(part -> numbers.add(convert(part)));
    return terms.other(keyword(object), numbers.toArray(new Node[0]));
  }

  private void flatten(Object part, List<OWLObject> parts, List<Node> numbers) {
    if (part instanceof OWLObject object) {
      parts.add(object);
    } else if (part instanceof Collection<?> collection) {
      collection.forEach(element -> flatten(element, parts, numbers));
    } else if (part instanceof Stream<?> stream) {
      stream.forEach(element -> flatten(element, parts, numbers));
    } else {
      numbers.add(terms.other(part.toString()));
    }
  }

  private Node of(Op op, List<? extends OWLObject> parts) {
    Node[] args = new Node[parts.size()];
    Arrays.setAll(args, i -> convert(parts.get(i)));
    return op.takes(args.length) ? terms.of(op, args) : terms.other(op.keyword, args);
  }

  private static String keyword(OWLObject object) {
    if (object instanceof OWLAxiom axiom) {
      return switch (axiom.getAxiomType().getName()) {
        case "Rule" -> "DLSafeRule";
        case "IrrefexiveObjectProperty" -> "IrreflexiveObjectProperty";
        default -> axiom.getAxiomType().getName();
      };
    }
    if (object instanceof OWLClassExpression expression) {
      return expression.getClassExpressionType().getName();
    }
    if (object instanceof OWLDataRange range) {
      return range.getDataRangeType().getName();
    }
    return object instanceof OWLObjectInverseOf ? "ObjectInverseOf" : object.toString();
  }
}
