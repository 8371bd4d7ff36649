package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.vocab.OWL2Datatype;
import org.semanticweb.owlapi.vocab.OWLRDFVocabulary;

/**
 * What each name of an import closure is. A triple does not say whether its property is an object,
 * data or annotation property. A declaration in any file decides that; failing one, the property's
 * use in an axiom, then a related property, then its range, and last its values.
 */
public final class EntityKinds {
  static final Set<String> OBJECT_TRAITS =
      Shapes.owl(
          "TransitiveProperty SymmetricProperty AsymmetricProperty ReflexiveProperty"
              + " IrreflexiveProperty InverseFunctionalProperty");

  final Set<String> classes = new HashSet<>();
  final Set<String> datatypes = new HashSet<>();
  final Set<String> objectProperties = new HashSet<>();
  final Set<String> dataProperties = new HashSet<>();
  final Set<String> annotationProperties = new HashSet<>();
  final Set<String> variables = new HashSet<>();

  private final Set<String> belowLogical = new HashSet<>();
  private final Set<String> disjointProperties = new HashSet<>();

  /** By negative assertion or atom of a rule: whether its property is a data property. */
  private final Map<String, Boolean> aboutData = new HashMap<>();

  /** By property that some axiom is about: those that must be of its kind. */
  private final Map<String, List<String>> related = new LinkedHashMap<>();

  /** The terms hold the names of the files in other syntaxes. */
  public EntityKinds(List<RdfGraph> graphs, Terms terms) {
    OWLRDFVocabulary.BUILT_IN_AP_IRIS.forEach(iri -> annotationProperties.add(iri.toString()));
    dataProperties.addAll(Shapes.owl("topDataProperty bottomDataProperty"));
    Map<Character, Set<String>> bySort =
        Map.of(
            'C',
            classes,
            'T',
            datatypes,
            'R',
            objectProperties,
            'D',
            dataProperties,
            'A',
            annotationProperties);
    bySort.forEach(
        (sort, names) ->
            terms.names().stream()
                .filter(name -> name.isUsedAs(sort))
                .forEach(name -> names.add(name.text)));
    graphs.forEach(graph -> graph.triples.forEach(this::noteDeclaration));
    graphs.forEach(graph -> graph.triples.forEach(triple -> noteUse(graph, triple)));
    spread(related.keySet());
    for (RdfGraph graph : graphs) {
      for (Triple triple : graph.triples) {
        if (triple.predicate().equals(RDFS + "range")) {
          guess(triple.subject(), isDataRange(graph, triple.object(), 0));
        }
      }
    }
    for (RdfGraph graph : graphs) {
      for (Triple triple : graph.triples) {
        if (related.containsKey(triple.predicate())) {
          guess(triple.predicate(), triple.hasLiteral());
        }
      }
    }
    related.keySet().forEach(property -> guess(property, false));
    graphs.forEach(graph -> graph.triples.forEach(triple -> noteFiller(graph, triple)));
  }

  boolean isLogical(String property) {
    return objectProperties.contains(property) || dataProperties.contains(property);
  }

  boolean onlyAnnotates(String property) {
    return annotationProperties.contains(property) && !isLogical(property);
  }

  boolean isOnlyDatatype(String name) {
    return datatypes.contains(name) && !classes.contains(name);
  }

  /** Whether the property only annotates, but its values are those of a logical one too. */
  boolean impliesLogical(String property) {
    return belowLogical.contains(property);
  }

  private boolean isKnown(String property) {
    return isLogical(property) || annotationProperties.contains(property);
  }

  private void noteDeclaration(Triple triple) {
    if (triple.object().equals(OWL + "AllDisjointProperties")) {
      disjointProperties.add(triple.subject());
    } else if (triple.predicate().equals(OWL + "targetValue")
        || triple.object().equals(Triple.SWRL + "DatavaluedPropertyAtom")) {
      aboutData.put(triple.subject(), true);
    } else if (triple.predicate().equals(OWL + "targetIndividual")
        || triple.object().equals(Triple.SWRL + "IndividualPropertyAtom")) {
      aboutData.put(triple.subject(), false);
    } else if (triple.predicate().equals(Triple.TYPE) && !Triple.isBlank(triple.subject())) {
      switch (triple.object()) {
        case OWL + "Class", RDFS + "Class" -> classes.add(triple.subject());
        case RDFS + "Datatype", OWL + "DataRange" -> datatypes.add(triple.subject());
        case OWL + "ObjectProperty" -> objectProperties.add(triple.subject());
        case OWL + "DatatypeProperty" -> dataProperties.add(triple.subject());
        case OWL + "AnnotationProperty", OWL + "OntologyProperty" ->
            annotationProperties.add(triple.subject());
        case Triple.SWRL + "Variable" -> variables.add(triple.subject());
        default -> {}
      }
    }
  }

  private void noteUse(RdfGraph graph, Triple triple) {
    String subject = triple.subject();
    String object = triple.object();
    switch (triple.predicate()) {
      case Triple.TYPE -> {
        if (OBJECT_TRAITS.contains(object)) {
          use(subject, false);
        } else if (object.equals(OWL + "FunctionalProperty")) {
          relate(List.of(subject));
        }
      }
      case OWL + "inverseOf" -> List.of(subject, object).forEach(property -> use(property, false));
      case OWL + "propertyChainAxiom" -> {
        use(subject, false);
        graph.members(object).forEach(property -> use(property, false));
      }
      case OWL + "someValuesFrom",
          OWL + "allValuesFrom",
          OWL + "onClass",
          OWL + "onDataRange",
          OWL + "hasValue",
          OWL + "hasSelf" -> {
        Triple on = graph.find(subject, OWL + "onProperty");
        if (on != null) {
          use(
              on.object(),
              triple.predicate().equals(OWL + "onDataRange")
                  || (triple.hasLiteral()
                      ? triple.predicate().equals(OWL + "hasValue")
                      : isDataRange(graph, object, 0)));
        }
      }
      case RDFS + "domain", RDFS + "range" -> relate(List.of(subject));
      case OWL + "onProperty", OWL + "assertionProperty", Triple.SWRL + "propertyPredicate" -> {
        if (aboutData.containsKey(subject)) {
          use(object, aboutData.get(subject));
        }
        relate(List.of(object));
      }
      case OWL + "members" -> {
        if (disjointProperties.contains(subject)) {
          relate(graph.members(object));
        }
      }
      case OWL + "hasKey" -> graph.members(object).forEach(key -> relate(List.of(key)));
      case RDFS + "subPropertyOf", OWL + "equivalentProperty", OWL + "propertyDisjointWith" ->
          relate(List.of(subject, object));
      default -> {}
    }
  }

  private void use(String property, boolean withData) {
    if (!isLogical(property) && !Triple.isReserved(property) && !Triple.isBlank(property)) {
      (withData ? dataProperties : objectProperties).add(property);
    }
  }

  private void relate(List<String> properties) {
    for (String property : properties) {
      if (!Triple.isBlank(property) && (isKnown(property) || !Triple.isReserved(property))) {
        related.computeIfAbsent(property, unused -> new ArrayList<>()).addAll(properties);
      }
    }
  }

  private void guess(String property, boolean withData) {
    if (!isKnown(property)) {
      use(property, withData);
      spread(List.of(property));
    }
  }

  /** Logical kinds go first, so that no axiom is lost to a related annotation property. */
  private void spread(Collection<String> from) {
    for (Set<String> kind : List.of(objectProperties, dataProperties, annotationProperties)) {
      Deque<String> open = new ArrayDeque<>(from.stream().filter(kind::contains).toList());
      while (!open.isEmpty()) {
        for (String other : related.getOrDefault(open.pop(), List.of())) {
          if (related.containsKey(other) && !isKnown(other)) {
            kind.add(other);
            open.add(other);
          }
        }
      }
    }
  }

  /** Gives a kind to what OWL API would otherwise misread or skip. */
  private void noteFiller(RdfGraph graph, Triple triple) {
    String object = triple.object();
    switch (triple.predicate()) {
      case RDFS + "range" -> noteDatatype(triple.subject(), object);
      case RDFS + "subPropertyOf" -> {
        if (onlyAnnotates(triple.subject()) && isLogical(object)) {
          belowLogical.add(triple.subject());
        }
      }
      case OWL + "someValuesFrom", OWL + "allValuesFrom" -> {
        Triple on = graph.find(triple.subject(), OWL + "onProperty");
        noteDatatype(on == null ? "" : on.object(), object);
      }
      case OWL + "equivalentClass" -> {
        if (!Triple.isBlank(triple.subject()) && !classes.contains(triple.subject())) {
          (isDataRange(graph, triple.subject(), 0) || isDataRange(graph, object, 0)
                  ? datatypes
                  : classes)
              .add(triple.subject());
        }
      }
      default -> {}
    }
  }

  private void noteDatatype(String property, String filler) {
    if (dataProperties.contains(property)
        && !objectProperties.contains(property)
        && !classes.contains(filler)
        && !Triple.isBlank(filler)) {
      datatypes.add(filler);
    }
  }

  boolean isDataRange(RdfGraph graph, String node, int depth) {
    if (!Triple.isBlank(node)) {
      return !classes.contains(node)
          && (datatypes.contains(node)
              || node.startsWith(Terms.XSD)
              || node.equals(RDFS + "Literal")
              || node.equals(RDF + "langString")
              || OWL2Datatype.isBuiltIn(IRI.create(node)));
    }
    List<Triple> parts = graph.structure.getOrDefault(node, List.of());
    if (parts.isEmpty() || depth > Limits.NESTING) {
      return false;
    }
    Triple first = graph.find(parts.get(0).object(), Triple.FIRST);
    return switch (parts.get(0).predicate()) {
      case OWL + "onDatatype", OWL + "datatypeComplementOf" -> true;
      case OWL + "oneOf" -> first != null && first.hasLiteral();
      case OWL + "unionOf", OWL + "intersectionOf" ->
          first != null && isDataRange(graph, first.object(), depth + 1);
      default -> false;
    };
  }
}
