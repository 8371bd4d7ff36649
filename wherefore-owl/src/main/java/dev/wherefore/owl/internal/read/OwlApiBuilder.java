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
    Node[] args = node.args;
    return switch (keyword(node)) {
      case "SubClassOf" -> DATA.getOWLSubClassOfAxiom(type(args[0]), type(args[1]));
      case "EquivalentClasses" -> DATA.getOWLEquivalentClassesAxiom(types(node));
      case "DisjointClasses" -> DATA.getOWLDisjointClassesAxiom(types(node));
      case "DisjointUnion" ->
          OwlApi.CURRENT.disjointUnion(
              DATA.getOWLClass(iri(args[0])), List.of(types(node)).subList(1, args.length));
      case "SubObjectPropertyOf" ->
          args[0].op == Op.CHAIN
              ? DATA.getOWLSubPropertyChainOfAxiom(List.of(roles(args[0])), role(args[1]))
              : DATA.getOWLSubObjectPropertyOfAxiom(role(args[0]), role(args[1]));
      case "EquivalentObjectProperties" -> DATA.getOWLEquivalentObjectPropertiesAxiom(roles(node));
      case "DisjointObjectProperties" -> DATA.getOWLDisjointObjectPropertiesAxiom(roles(node));
      case "InverseObjectProperties" ->
          DATA.getOWLInverseObjectPropertiesAxiom(role(args[0]), role(args[args.length - 1]));
      case "ObjectPropertyDomain" ->
          DATA.getOWLObjectPropertyDomainAxiom(role(args[0]), type(args[1]));
      case "ObjectPropertyRange" ->
          DATA.getOWLObjectPropertyRangeAxiom(role(args[0]), type(args[1]));
      case "TransitiveObjectProperty" -> DATA.getOWLTransitiveObjectPropertyAxiom(role(args[0]));
      case "ReflexiveObjectProperty" -> DATA.getOWLReflexiveObjectPropertyAxiom(role(args[0]));
      case "IrreflexiveObjectProperty" -> DATA.getOWLIrreflexiveObjectPropertyAxiom(role(args[0]));
      case "SymmetricObjectProperty" -> DATA.getOWLSymmetricObjectPropertyAxiom(role(args[0]));
      case "AsymmetricObjectProperty" -> DATA.getOWLAsymmetricObjectPropertyAxiom(role(args[0]));
      case "FunctionalObjectProperty" -> DATA.getOWLFunctionalObjectPropertyAxiom(role(args[0]));
      case "InverseFunctionalObjectProperty" ->
          DATA.getOWLInverseFunctionalObjectPropertyAxiom(role(args[0]));
      case "SubDataPropertyOf" -> DATA.getOWLSubDataPropertyOfAxiom(data(args[0]), data(args[1]));
      case "EquivalentDataProperties" ->
          DATA.getOWLEquivalentDataPropertiesAxiom(
              all(node, OwlApiBuilder::data).toArray(new OWLDataProperty[0]));
      case "DisjointDataProperties" ->
          DATA.getOWLDisjointDataPropertiesAxiom(
              all(node, OwlApiBuilder::data).toArray(new OWLDataProperty[0]));
      case "DataPropertyDomain" -> DATA.getOWLDataPropertyDomainAxiom(data(args[0]), type(args[1]));
      case "DataPropertyRange" -> DATA.getOWLDataPropertyRangeAxiom(data(args[0]), range(args[1]));
      case "FunctionalDataProperty" -> DATA.getOWLFunctionalDataPropertyAxiom(data(args[0]));
      case "DatatypeDefinition" ->
          DATA.getOWLDatatypeDefinitionAxiom(DATA.getOWLDatatype(iri(args[0])), range(args[1]));
      case "HasKey" -> {
        List<OWLPropertyExpression> keys = new ArrayList<>(List.of(roles(args[1])));
        keys.addAll(all(args[2], OwlApiBuilder::data));
        yield DATA.getOWLHasKeyAxiom(type(args[0]), keys.toArray(new OWLPropertyExpression[0]));
      }
      case "ClassAssertion" -> DATA.getOWLClassAssertionAxiom(type(args[0]), individual(args[1]));
      case "ObjectPropertyAssertion" ->
          DATA.getOWLObjectPropertyAssertionAxiom(
              role(args[0]), individual(args[1]), individual(args[2]));
      case "NegativeObjectPropertyAssertion" ->
          DATA.getOWLNegativeObjectPropertyAssertionAxiom(
              role(args[0]), individual(args[1]), individual(args[2]));
      case "DataPropertyAssertion" ->
          DATA.getOWLDataPropertyAssertionAxiom(
              data(args[0]), individual(args[1]), literal(args[2]));
      case "NegativeDataPropertyAssertion" ->
          DATA.getOWLNegativeDataPropertyAssertionAxiom(
              data(args[0]), individual(args[1]), literal(args[2]));
      case "SameIndividual" ->
          DATA.getOWLSameIndividualAxiom(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case "DifferentIndividuals" ->
          DATA.getOWLDifferentIndividualsAxiom(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case "DLSafeRule" ->
          OwlApi.CURRENT.rule(all(args[0], OwlApiBuilder::atom), all(args[1], OwlApiBuilder::atom));
      default -> throw unfit(node, "axiom");
    };
  }

  private static OWLClassExpression type(Node node) {
    if (isName(node)) {
      return DATA.getOWLClass(iri(node));
    }
    Node[] args = node.args;
    return switch (keyword(node)) {
      case "ObjectIntersectionOf" -> DATA.getOWLObjectIntersectionOf(types(node));
      case "ObjectUnionOf" -> DATA.getOWLObjectUnionOf(types(node));
      case "ObjectComplementOf" -> DATA.getOWLObjectComplementOf(type(args[0]));
      case "ObjectOneOf" ->
          DATA.getOWLObjectOneOf(
              all(node, OwlApiBuilder::individual).toArray(new OWLIndividual[0]));
      case "ObjectSomeValuesFrom" -> DATA.getOWLObjectSomeValuesFrom(role(args[0]), type(args[1]));
      case "ObjectAllValuesFrom" -> DATA.getOWLObjectAllValuesFrom(role(args[0]), type(args[1]));
      case "ObjectHasValue" -> DATA.getOWLObjectHasValue(role(args[0]), individual(args[1]));
      case "ObjectHasSelf" -> DATA.getOWLObjectHasSelf(role(args[0]));
      case "ObjectMinCardinality" ->
          DATA.getOWLObjectMinCardinality(count(node), role(args[1]), type(args[2]));
      case "ObjectMaxCardinality" ->
          DATA.getOWLObjectMaxCardinality(count(node), role(args[1]), type(args[2]));
      case "ObjectExactCardinality" ->
          DATA.getOWLObjectExactCardinality(count(node), role(args[1]), type(args[2]));
      case "DataSomeValuesFrom" -> DATA.getOWLDataSomeValuesFrom(data(args[0]), range(args[1]));
      case "DataAllValuesFrom" -> DATA.getOWLDataAllValuesFrom(data(args[0]), range(args[1]));
      case "DataHasValue" -> DATA.getOWLDataHasValue(data(args[0]), literal(args[1]));
      case "DataMinCardinality" ->
          DATA.getOWLDataMinCardinality(count(node), data(args[1]), range(args[2]));
      case "DataMaxCardinality" ->
          DATA.getOWLDataMaxCardinality(count(node), data(args[1]), range(args[2]));
      case "DataExactCardinality" ->
          DATA.getOWLDataExactCardinality(count(node), data(args[1]), range(args[2]));
      default -> throw unfit(node, "class expression");
    };
  }

  private static OWLDataRange range(Node node) {
    if (isName(node)) {
      return DATA.getOWLDatatype(iri(node));
    }
    Node[] args = node.args;
    return switch (node.text) {
      case "DataIntersectionOf" ->
          DATA.getOWLDataIntersectionOf(
              all(node, OwlApiBuilder::range).toArray(new OWLDataRange[0]));
      case "DataUnionOf" ->
          DATA.getOWLDataUnionOf(all(node, OwlApiBuilder::range).toArray(new OWLDataRange[0]));
      case "DataComplementOf" -> DATA.getOWLDataComplementOf(range(args[0]));
      case "DataOneOf" ->
          DATA.getOWLDataOneOf(all(node, OwlApiBuilder::literal).toArray(new OWLLiteral[0]));
      case "DatatypeRestriction" -> {
        List<OWLFacetRestriction> facets = new ArrayList<>();
        for (int i = 1; i < args.length; i += 2) {
          facets.add(
              DATA.getOWLFacetRestriction(OWLFacet.getFacet(iri(args[i])), literal(args[i + 1])));
        }
        yield DATA.getOWLDatatypeRestriction(
            DATA.getOWLDatatype(iri(args[0])), facets.toArray(new OWLFacetRestriction[0]));
      }
      default -> throw unfit(node, "data range");
    };
  }

  private static SWRLAtom atom(Node node) {
    Node[] args = node.args;
    return switch (node.text) {
      case "ClassAtom" -> DATA.getSWRLClassAtom(type(args[0]), subject(args[1]));
      case "DataRangeAtom" -> DATA.getSWRLDataRangeAtom(range(args[0]), value(args[1]));
      case "ObjectPropertyAtom" ->
          DATA.getSWRLObjectPropertyAtom(role(args[0]), subject(args[1]), subject(args[2]));
      case "DataPropertyAtom" ->
          DATA.getSWRLDataPropertyAtom(data(args[0]), subject(args[1]), value(args[2]));
      case "SameIndividualAtom" ->
          DATA.getSWRLSameIndividualAtom(subject(args[0]), subject(args[1]));
      case "DifferentIndividualsAtom" ->
          DATA.getSWRLDifferentIndividualsAtom(subject(args[0]), subject(args[1]));
      case "BuiltInAtom" ->
          DATA.getSWRLBuiltInAtom(
              iri(args[0]), Arrays.stream(args).skip(1).map(OwlApiBuilder::value).toList());
      default -> throw unfit(node, "atom");
    };
  }

  private static SWRLIArgument subject(Node node) {
    return node.op == Op.OTHER && node.text.equals("Variable")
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

  private static String keyword(Node node) {
    return node.op == Op.OTHER ? node.text : node.op.keyword;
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
