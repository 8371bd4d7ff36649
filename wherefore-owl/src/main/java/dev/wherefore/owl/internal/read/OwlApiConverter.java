package dev.wherefore.owl.internal.read;

import static org.semanticweb.owlapi.model.parameters.Imports.INCLUDED;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDataPropertyAtom;
import org.semanticweb.owlapi.model.SWRLDifferentIndividualsAtom;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObject;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/** Turns OWL API's objects into nodes. Annotations fall away. */
public final class OwlApiConverter {

  /** An expression passes the limit on nesting. */
  public static final class TooDeep extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(Limits.tooDeep("an expression"));
    }
  }

  /** The RDF parser puts such a name in the place of an expression that it cannot make sense of. */
  static final String UNREADABLE = "http://org.semanticweb.owlapi/error#";

  private final Terms terms;
  private final Function<String, Node> anonymous;
  private int depth;

  public OwlApiConverter(Terms terms) {
    this(terms, terms::anonymous);
  }

  /** Converts the objects of one file, whose anonymous individuals no other shares. */
  public OwlApiConverter(Ontology ontology, String file) {
    this(ontology.terms, label -> ontology.anonymous(label, file));
  }

  private OwlApiConverter(Terms terms, Function<String, Node> anonymous) {
    this.terms = terms;
    this.anonymous = anonymous;
  }

  /** Takes the names, labels and logical axioms of an ontology and its imports. */
  public static void copy(OWLOntology from, Originals originals) {
    Ontology to = originals.ontology;
    OwlApiConverter converter = new OwlApiConverter(to.terms);
    new TreeSet<>(from.getSignature(INCLUDED)).forEach(converter::declare);
    Map<String, OWLOntology> files = new LinkedHashMap<>();
    Stream<OWLOntology> imports =
        from.getImports().stream().sorted(Comparator.comparing(OwlApi.CURRENT::iriOf));
    for (OWLOntology part : Stream.concat(Stream.of(from), imports).distinct().toList()) {
      String iri = OwlApi.CURRENT.iriOf(part);
      String file =
          iri.isEmpty() || files.containsKey(iri) ? "ontology " + (files.size() + 1) : iri;
      files.put(file, part);
      to.files.put(file, iri);
    }
    to.mainFile = files.keySet().iterator().next();
    for (OWLAxiom axiom : from.getLogicalAxioms(INCLUDED).stream().sorted().toList()) {
      Node node = converter.convert(axiom);
      originals.add(node, axiom);
      files.forEach(
          (file, part) -> {
            if (files.size() == 1 || part.containsAxiom(axiom)) {
              to.add(node, file);
            }
          });
    }
    files.forEach(
        (file, part) -> {
          copyLabels(part, to);
          originals.offer(file, "ofn", whole -> whole.addAll(part, converter));
        });
  }

  public static void copyLabels(OWLOntology from, Ontology to) {
    from.getAxioms(AxiomType.ANNOTATION_ASSERTION).stream()
        .filter(axiom -> axiom.getProperty().isLabel() && axiom.getSubject() instanceof IRI)
        .sorted(
            Comparator.comparing((OWLAnnotationAssertionAxiom axiom) -> (IRI) axiom.getSubject())
                .thenComparing(Comparator.naturalOrder()))
        .forEach(
            axiom -> {
              if (axiom.getSubject() instanceof IRI subject
                  && axiom.getValue() instanceof OWLLiteral label) {
                to.label(to.terms.name(subject.toString()), label.getLiteral(), label.getLang());
              }
            });
  }

  public void declare(OWLEntity entity) {
    char sort =
        switch (entity.getEntityType().getName()) {
          case "Class" -> 'C';
          case "ObjectProperty" -> 'R';
          case "DataProperty" -> 'D';
          case "NamedIndividual" -> 'I';
          case "AnnotationProperty" -> 'A';
          case "Datatype" -> 'T';
          default -> throw new IllegalArgumentException("unknown kind of entity: " + entity);
        };
    terms.name(entity.getIRI().toString(), sort);
  }

  /** With this overload, verifying a caller loads no class of OWL API. */
  public Node convert(OWLAxiom axiom) {
    return convert((OWLObject) axiom);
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
      String iri = entity.getIRI().toString();
      return iri.startsWith(UNREADABLE) ? terms.unknown("Unreadable") : terms.name(iri);
    }
    if (object instanceof OWLLiteral literal) {
      // OWL API 4 has strings with no datatype.
      String datatype =
          literal.isRDFPlainLiteral()
              ? Terms.XSD + "string"
              : literal.getDatatype().getIRI().toString();
      return terms.literal(literal.getLiteral(), datatype, literal.getLang());
    }
    if (object instanceof OWLSubPropertyChainOfAxiom axiom) {
      return terms.of(
          Op.SUB_ROLE, of(Op.CHAIN, axiom.getPropertyChain()), convert(axiom.getSuperProperty()));
    }
    if (object instanceof OWLClassAssertionAxiom axiom) {
      return of(Op.TYPE, List.of(axiom.getClassExpression(), axiom.getIndividual()));
    }
    if (object instanceof OWLPropertyAssertionAxiom<?, ?> axiom) {
      return of(op(axiom), List.of(axiom.getProperty(), axiom.getSubject(), axiom.getObject()));
    }
    if (object instanceof OWLDatatypeRestriction range) {
      List<Node> args = new ArrayList<>(List.of(convert(range.getDatatype())));
      for (OWLFacetRestriction facet : range.getFacetRestrictions()) {
        args.add(terms.name(facet.getFacet().getIRI().toString()));
        args.add(convert(facet.getFacetValue()));
      }
      return terms.of(Op.FACETS, args.toArray(new Node[0]));
    }
    if (object instanceof OWLAnonymousIndividual individual) {
      return anonymous.apply(individual.getID().getID());
    }
    if (object instanceof OWLInverseObjectPropertiesAxiom pair) {
      return of(Op.INVERSE_ROLES, List.of(pair.getFirstProperty(), pair.getSecondProperty()));
    }
    if (object instanceof OWLHasKeyAxiom key) {
      Collection<? extends OWLPropertyExpression> properties = key.getPropertyExpressions();
      return terms.of(
          Op.KEY,
          convert(key.getClassExpression()),
          of(
              Op.KEY_LIST,
              properties.stream().filter(part -> part.isObjectPropertyExpression()).toList()),
          of(
              Op.KEY_LIST,
              properties.stream().filter(part -> part.isDataPropertyExpression()).toList()));
    }
    if (object instanceof SWRLObject part) {
      return rulePart(part);
    }
    List<Node> args = new ArrayList<>();
    OwlApi.CURRENT.components(object).forEach(part -> flatten(part, args));
    return build(op(object), args.toArray(new Node[0]));
  }

  private Node rulePart(SWRLObject part) {
    if (part instanceof SWRLRule rule) {
      return terms.of(Op.RULE, of(Op.BODY, rule.getBody()), of(Op.HEAD, rule.getHead()));
    } else if (part instanceof SWRLVariable variable) {
      return terms.of(Op.VARIABLE, terms.name(variable.getIRI().toString()));
    } else if (part instanceof SWRLIndividualArgument argument) {
      return convert(argument.getIndividual());
    } else if (part instanceof SWRLLiteralArgument argument) {
      return convert(argument.getLiteral());
    }
    SWRLAtom atom = (SWRLAtom) part;
    List<Node> args = new ArrayList<>(atom.getAllArguments().stream().map(this::convert).toList());
    Op op;
    if (atom instanceof SWRLSameIndividualAtom) {
      op = Op.SAME_ATOM;
    } else if (atom instanceof SWRLDifferentIndividualsAtom) {
      op = Op.DIFFERENT_ATOM;
    } else if (atom instanceof SWRLBuiltInAtom builtIn) {
      op = Op.BUILT_IN_ATOM;
      args.add(0, terms.name(builtIn.getPredicate().toString()));
    } else {
      op =
          atom instanceof SWRLClassAtom
              ? Op.CLASS_ATOM
              : atom instanceof SWRLObjectPropertyAtom
                  ? Op.ROLE_ATOM
                  : atom instanceof SWRLDataPropertyAtom ? Op.DATA_ATOM : Op.RANGE_ATOM;
      args.add(0, convert((OWLObject) atom.getPredicate()));
    }
    return terms.of(op, args.toArray(new Node[0]));
  }

  private void flatten(Object part, List<Node> args) {
    if (part instanceof OWLObject object) {
      args.add(convert(object));
    } else if (part instanceof Collection<?> collection) {
      collection.forEach(element -> flatten(element, args));
    } else if (part instanceof Stream<?> stream) {
      stream.forEach(element -> flatten(element, args));
    } else {
      args.add(0, terms.number((Integer) part));
    }
  }

  private Node of(Op op, Collection<? extends OWLObject> parts) {
    return build(op, parts.stream().map(this::convert).toArray(Node[]::new));
  }

  private Node build(Op op, Node[] args) {
    return op.takes(args.length) ? terms.of(op, args) : terms.unknown(op.keyword, args);
  }

  private static Op op(OWLObject object) {
    Op op = Op.byKeyword(keyword(object));
    if (op == null) {
      throw new IllegalArgumentException("unknown construct: " + object);
    }
    return op;
  }

  private static String keyword(OWLObject object) {
    if (object instanceof OWLAxiom axiom) {
      return switch (axiom.getAxiomType().getName()) {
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
    if (object instanceof OWLObjectInverseOf) {
      return "ObjectInverseOf";
    }
    throw new IllegalArgumentException("unknown construct: " + object);
  }
}
