package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;
import static dev.wherefore.owl.internal.syntax.Terms.XSD;

import dev.wherefore.owl.internal.read.Grammar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words of RDF, OWL, its forerunners and SWRL. */
final class Vocabulary {
  private static final String DAML = "http://www.daml.org/2001/03/daml+oil#";
  private static final List<String> RESERVED =
      List.of(
          "w3.org/2002/07/owl",
          "w3.org/1999/02/22-rdf-syntax-ns",
          "w3.org/2000/01/rdf-schema",
          "w3.org/2006/12/owl",
          "w3.org/2003/11/swrl#",
          "daml.org/2001/03/daml");

  /** The classes of RDF Schema of which OWL knows nothing. */
  static final Set<String> EMPTY_TYPES =
      words(RDFS, "Resource Container ContainerMembershipProperty");

  private Vocabulary() {}

  static Set<String> words(String namespace, String names) {
    Set<String> words = new HashSet<>();
    for (String name : names.split(" ", -1)) {
      words.add(namespace.concat(name).intern());
    }
    return words;
  }

  /** Tells whether an IRI is in one of their namespaces, also where that is misspelt. */
  static boolean isReserved(String iri) {
    int host = iri.startsWith("http://www.") ? 11 : iri.startsWith("https://www.") ? 12 : 0;
    for (int i = 0; host > 0 && i < RESERVED.size(); i++) {
      if (iri.startsWith(RESERVED.get(i), host)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether it is one of the words of RDF that mean nothing in OWL. */
  static boolean isPlainData(String iri) {
    return switch (iri) {
      case RDF + "value", RDF + "subject", RDF + "predicate", RDF + "object", RDFS + "member" ->
          true;
      default -> iri.startsWith(RDF + "_") && iri.substring(RDF.length() + 1).matches("\\d+");
    };
  }

  /** Returns the sort of entity that a type declares, or 0. */
  static char declaredSort(String type) {
    return switch (type) {
      case OWL + "Class", RDFS + "Class" -> 'C';
      case RDFS + "Datatype", OWL + "DataRange" -> 'T';
      case OWL + "ObjectProperty" -> 'R';
      case OWL + "DatatypeProperty" -> 'D';
      case OWL + "AnnotationProperty", OWL + "OntologyProperty" -> 'A';
      case OWL + "NamedIndividual" -> 'I';
      default -> 0;
    };
  }

  static boolean isDatatype(String iri) {
    return switch (iri) {
      case RDFS + "Literal",
          RDF + "langString",
          RDF + "PlainLiteral",
          RDF + "XMLLiteral",
          OWL + "real",
          OWL + "rational" ->
          true;
      default -> iri.startsWith(XSD);
    };
  }

  /**
   * Returns OWL 2's word for one of DAML+OIL or of a draft, and any other IRI as it is. Words are
   * interned, which makes comparing them quick.
   */
  static String current(String iri) {
    if (!isReserved(iri)) {
      return iri;
    }
    String name = iri.substring(iri.indexOf('#') + 1);
    if (iri.startsWith(DAML)) {
      return fromDaml(name, iri).intern();
    }
    boolean draft =
        iri.startsWith("http://www.w3.org/2006/12/owl11#")
            || iri.startsWith("http://www.w3.org/2006/12/owl2#");
    return (draft || iri.startsWith(OWL) ? fromDraft(name) : iri).intern();
  }

  private static String fromDaml(String name, String iri) {
    return switch (name) {
      case "type" -> Triple.TYPE;
      case "subClassOf", "range", "domain", "comment", "label" -> RDFS + name;
      case "toClass" -> OWL + "allValuesFrom";
      case "hasClass" -> OWL + "someValuesFrom";
      case "hasClassQ" -> OWL + "onClass";
      case "samePropertyAs" -> OWL + "equivalentProperty";
      case "cardinalityQ", "minCardinalityQ", "maxCardinalityQ" -> OWL + name.replace("Q", "");
      case "imports",
          "hasValue",
          "versionInfo",
          "onProperty",
          "Restriction",
          "Class",
          "Thing",
          "Nothing",
          "cardinality",
          "minCardinality",
          "maxCardinality",
          "inverseOf",
          "complementOf",
          "unionOf",
          "intersectionOf",
          "ObjectProperty",
          "DatatypeProperty" ->
          OWL + name;
      default -> iri;
    };
  }

  private static String fromDraft(String name) {
    return switch (name) {
      case "valuesFrom", "cardinalityType" -> OWL + "onClass";
      case "NegativeDataPropertyAssertion", "NegativeObjectPropertyAssertion" ->
          OWL + "NegativePropertyAssertion";
      case "subject" -> OWL + "annotatedSource";
      case "predicate" -> OWL + "annotatedProperty";
      case "object" -> OWL + "annotatedTarget";
      case "dataComplementOf" -> OWL + "datatypeComplementOf";
      case "AntisymmetricProperty" -> OWL + "AsymmetricProperty";
      case "FunctionalDataProperty", "FunctionalObjectProperty" -> OWL + "FunctionalProperty";
      case "subDataPropertyOf", "subObjectPropertyOf" -> RDFS + "subPropertyOf";
      case "objectPropertyRange", "dataPropertyRange" -> RDFS + "range";
      case "objectPropertyDomain", "dataPropertyDomain" -> RDFS + "domain";
      case "disjointDataProperties", "disjointObjectProperties" -> OWL + "propertyDisjointWith";
      case "equivalentDataProperty", "equivalentObjectProperty" -> OWL + "equivalentProperty";
      case "ObjectRestriction", "DataRestriction" -> OWL + "Restriction";
      default -> Grammar.FACETS.contains(XSD + name) ? XSD + name : OWL + name;
    };
  }
}
