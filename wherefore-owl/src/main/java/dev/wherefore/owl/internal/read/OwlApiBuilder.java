package dev.wherefore.owl.internal.read;

import static dev.wherefore.owl.internal.read.OwlApi.DATA;

import dev.wherefore.owl.ReasonerRefusalException;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Turns nodes into OWL API's objects: the reverse of {@link OwlApiConverter}. */
public final class OwlApiBuilder {
  private OwlApiBuilder() {}

  public static OWLAxiom axiom(Node node) {
    if (node.repeatsOperand() && !OwlApi.CURRENT.keepsRepeats()) {
      throw new ReasonerRefusalException(
          new IllegalArgumentException("an operand is stated twice in " + node));
    }
    return as(OWLAxiom.class, node, "axiom");
  }

  private static <T> T as(Class<T> kind, Node node, String sort) {
    OWLObject built = build(node);
    if (!kind.isInstance(built)) {
      throw unfit(node, sort);
    }
    return kind.cast(built);
  }

  private static OWLObject build(Node node) {
    Node[] args = node.args;
    // OWL API allows sets with fewer operands than OWL 2 does.
    Op lenient = node.op == Op.UNKNOWN ? Op.byKeyword(node.text) : null;
    return switch (lenient != null ? lenient : node.op) {
      case SUB_CLASS -> DATA.getOWLSubClassOfAxiom(type(args[0]), type(args[1]));
      case EQUIVALENT -> DATA.getOWLEquivalentClassesAxiom(types(node));
      case DISJOINT -> DATA.getOWLDisjointClassesAxiom(types(node));
      case DISJOINT_UNION ->
          OwlApi.CURRENT.disjointUnion(
              DATA.getOWLClass(iri(args[0])), List.of(types(node)).subList(1, args.length));
      case SUB_ROLE ->
          args[0].op == Op.CHAIN
              ? DATA.getOWLSubPropertyChainOfAxiom(List.of(roles(args[0])), role(args[1]))
              : DATA.getOWLSubObjectPropertyOfAxiom(role(args[0]), role(args[1]));
      case EQUIVALENT_ROLES -> DATA.getOWLEquivalentObjectPropertiesAxiom(roles(node));
      case DISJOINT_ROLES -> DATA.getOWLDisjointObjectPropertiesAxiom(roles(node));
      case INVERSE_ROLES -> DATA.getOWLInverseObjectPropertiesAxiom(role(args[0]), role(args[1]));
      case DOMAIN -> DATA.getOWLObjectPropertyDomainAxiom(role(args[0]), type(args[1]));
      case RANGE -> DATA.getOWLObjectPropertyRangeAxiom(role(args[0]), type(args[1]));
      case TRANSITIVE -> DATA.getOWLTransitiveObjectPropertyAxiom(role(args[0]));
      case REFLEXIVE -> DATA.getOWLReflexiveObjectPropertyAxiom(role(args[0]));
      case IRREFLEXIVE -> DATA.getOWLIrreflexiveObjectPropertyAxiom(role(args[0]));
      case SYMMETRIC -> DATA.getOWLSymmetricObjectPropertyAxiom(role(args[0]));
      case ASYMMETRIC -> DATA.getOWLAsymmetricObjectPropertyAxiom(role(args[0]));
      case FUNCTIONAL -> DATA.getOWLFunctionalObjectPropertyAxiom(role(args[0]));
      case INVERSE_FUNCTIONAL -> DATA.getOWLInverseFunctionalObjectPropertyAxiom(role(args[0]));
      case SUB_DATA -> DATA.getOWLSubDataPropertyOfAxiom(data(args[0]), data(args[1]));
      case EQUIVALENT_DATA ->
          DATA.getOWLEquivalentDataPropertiesAxiom(
              all(node, OwlApiBuilder::data).toArray(new OWLDataProperty[0]));
      case DISJOINT_DATA ->
          DATA.getOWLDisjointDataPropertiesAxiom(
              all(node, OwlApiBuilder::data).toArray(new OWLDataProperty[0]));
      case DATA_DOMAIN -> DATA.getOWLDataPropertyDomainAxiom(data(args[0]), type(args[1]));
      case DATA_RANGE -> DATA.getOWLDataPropertyRangeAxiom(data(args[0]), range(args[1]));
      case DATA_FUNCTIONAL -> DATA.getOWLFunctionalDataPropertyAxiom(data(args[0]));
      case DATATYPE ->
          DATA.getOWLDatatypeDefinitionAxiom(DATA.getOWLDatatype(iri(args[0])), range(args[1]));
      case KEY -> {
        List<OWLPropertyExpression> keys = new ArrayList<>(List.of(roles(args[1])));
        keys.addAll(all(args[2], OwlApiBuilder::data));
        yield DATA.getOWLHasKeyAxiom(type(args[0]), keys.toArray(new OWLPropertyExpression[0]));
      }
      case TYPE -> DATA.getOWLClassAssertionAxiom(type(args[0]), individual(args[1]));
      case FACT ->
          DATA.getOWLObjectPropertyAssertionAxiom(
              role(args[0]), individual(args[1]), individual(args[2]));
      case NEGATIVE_FACT ->
          DATA.getOWLNegativeObjectPropertyAssertionAxiom(
              role(args[0]), individual(args[1]), individual(args[2]));
      case DATA_FACT ->
          DATA.getOWLDataPropertyAssertionAxiom(
              data(args[0]), individual(args[1]), literal(args[2]));
      case NEGATIVE_DATA_FACT ->
          DATA.getOWLNegativeDataPropertyAssertionAxiom(
              data(args[0]), individual(args[1]), literal(args[2]));
      case SAME ->
          DATA.getOWLSameIndividualAxiom(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case DIFFERENT ->
          DATA.getOWLDifferentIndividualsAxiom(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case RULE ->
          OwlApi.CURRENT.rule(all(args[0], OwlApiBuilder::atom), all(args[1], OwlApiBuilder::atom));
      case AND -> DATA.getOWLObjectIntersectionOf(types(node));
      case OR -> DATA.getOWLObjectUnionOf(types(node));
      case NOT -> DATA.getOWLObjectComplementOf(type(args[0]));
      case ONE_OF ->
          DATA.getOWLObjectOneOf(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case SOME -> DATA.getOWLObjectSomeValuesFrom(role(args[0]), type(args[1]));
      case ALL -> DATA.getOWLObjectAllValuesFrom(role(args[0]), type(args[1]));
      case VALUE -> DATA.getOWLObjectHasValue(role(args[0]), individual(args[1]));
      case SELF -> DATA.getOWLObjectHasSelf(role(args[0]));
      case MIN -> DATA.getOWLObjectMinCardinality(count(node), role(args[1]), type(args[2]));
      case MAX -> DATA.getOWLObjectMaxCardinality(count(node), role(args[1]), type(args[2]));
      case EXACT -> DATA.getOWLObjectExactCardinality(count(node), role(args[1]), type(args[2]));
      case DATA_SOME -> DATA.getOWLDataSomeValuesFrom(data(args[0]), range(args[1]));
      case DATA_ALL -> DATA.getOWLDataAllValuesFrom(data(args[0]), range(args[1]));
      case DATA_VALUE -> DATA.getOWLDataHasValue(data(args[0]), literal(args[1]));
      case DATA_MIN -> DATA.getOWLDataMinCardinality(count(node), data(args[1]), range(args[2]));
      case DATA_MAX -> DATA.getOWLDataMaxCardinality(count(node), data(args[1]), range(args[2]));
      case DATA_EXACT ->
          DATA.getOWLDataExactCardinality(count(node), data(args[1]), range(args[2]));
      case DATA_AND ->
          DATA.getOWLDataIntersectionOf(
              all(node, OwlApiBuilder::range).toArray(new OWLDataRange[0]));
      case DATA_OR ->
          DATA.getOWLDataUnionOf(all(node, OwlApiBuilder::range).toArray(new OWLDataRange[0]));
      case DATA_NOT -> DATA.getOWLDataComplementOf(range(args[0]));
      case DATA_ONE_OF ->
          DATA.getOWLDataOneOf(all(node, OwlApiBuilder::literal).toArray(new OWLLiteral[0]));
      case FACETS -> {
        List<OWLFacetRestriction> facets = new ArrayList<>();
        for (int i = 1; i < args.length; i += 2) {
          facets.add(
              DATA.getOWLFacetRestriction(OWLFacet.getFacet(iri(args[i])), literal(args[i + 1])));
        }
        yield DATA.getOWLDatatypeRestriction(
            DATA.getOWLDatatype(iri(args[0])), facets.toArray(new OWLFacetRestriction[0]));
      }
      case CLASS_ATOM -> DATA.getSWRLClassAtom(type(args[0]), subject(args[1]));
      case RANGE_ATOM -> DATA.getSWRLDataRangeAtom(range(args[0]), value(args[1]));
      case ROLE_ATOM ->
          DATA.getSWRLObjectPropertyAtom(role(args[0]), subject(args[1]), subject(args[2]));
      case DATA_ATOM ->
          DATA.getSWRLDataPropertyAtom(data(args[0]), subject(args[1]), value(args[2]));
      case SAME_ATOM -> DATA.getSWRLSameIndividualAtom(subject(args[0]), subject(args[1]));
      case DIFFERENT_ATOM ->
          DATA.getSWRLDifferentIndividualsAtom(subject(args[0]), subject(args[1]));
      case BUILT_IN_ATOM ->
          DATA.getSWRLBuiltInAtom(
              iri(args[0]), Arrays.stream(args).skip(1).map(OwlApiBuilder::value).toList());
      // These have no meaning apart from the construct that holds them.
      case NAME,
          LITERAL,
          ANONYMOUS,
          NUMBER,
          UNKNOWN,
          INVERSE,
          CHAIN,
          KEY_LIST,
          BODY,
          HEAD,
          VARIABLE ->
          throw unfit(node, "construct of OWL 2 that can stand here");
    };
  }

  private static OWLClassExpression type(Node node) {
    return isName(node)
        ? DATA.getOWLClass(iri(node))
        : as(OWLClassExpression.class, node, "class expression");
  }

  private static OWLDataRange range(Node node) {
    return isName(node)
        ? DATA.getOWLDatatype(iri(node))
        : as(OWLDataRange.class, node, "data range");
  }

  private static SWRLAtom atom(Node node) {
    return as(SWRLAtom.class, node, "atom");
  }

  private static SWRLIArgument subject(Node node) {
    return node.op == Op.VARIABLE
        ? DATA.getSWRLVariable(iri(node.args[0]))
        : DATA.getSWRLIndividualArgument(individual(node));
  }

  private static SWRLDArgument value(Node node) {
    return node.op == Op.LITERAL
        ? DATA.getSWRLLiteralArgument(literal(node))
        : DATA.getSWRLVariable(iri(node.args[0]));
  }

  private static OWLObjectPropertyExpression role(Node node) {
    return isName(node)
        ? DATA.getOWLObjectProperty(iri(node))
        : role(node.args[0]).getInverseProperty();
  }

  private static OWLDataProperty data(Node node) {
    return DATA.getOWLDataProperty(iri(node));
  }

  private static OWLIndividual individual(Node node) {
    return node.isAnonymous()
        ? DATA.getOWLAnonymousIndividual(node.text)
        : DATA.getOWLNamedIndividual(iri(node));
  }

  private static OWLLiteral literal(Node node) {
    int end = node.text.lastIndexOf('"');
    String lexical = FunctionalParser.unescape(node.text.substring(1, end));
    String tail = node.text.substring(end + 1);
    if (tail.startsWith("@")) {
      return DATA.getOWLLiteral(lexical, tail.substring(1));
    }
    String datatype =
        tail.startsWith("^^<")
            ? tail.substring("^^<".length(), tail.length() - 1)
            : Terms.XSD + tail.substring("^^xsd:".length());
    return DATA.getOWLLiteral(lexical, DATA.getOWLDatatype(IRI.create(datatype)));
  }

  private static int count(Node restriction) {
    return Integer.parseInt(restriction.args[0].text);
  }

  private static boolean isName(Node node) {
    return node.op == Op.NAME || node.text.equals("Unreadable");
  }

  private static IRI iri(Node node) {
    if (!isName(node)) {
      throw unfit(node, "name");
    }
    return IRI.create(node.op == Op.NAME ? node.text : OwlApiConverter.UNREADABLE + "Error");
  }

  private static OWLClassExpression[] types(Node node) {
    return all(node, OwlApiBuilder::type).toArray(new OWLClassExpression[0]);
  }

  private static OWLObjectPropertyExpression[] roles(Node node) {
    return all(node, OwlApiBuilder::role).toArray(new OWLObjectPropertyExpression[0]);
  }

  private static <T> List<T> all(Node node, Function<Node, T> build) {
    List<T> built = new ArrayList<>(node.args.length);
    for (Node arg : node.args) {
      built.add(build.apply(arg));
    }
    return built;
  }

  private static IllegalArgumentException unfit(Node node, String sort) {
    return new IllegalArgumentException(node + " is no " + sort);
  }
}
