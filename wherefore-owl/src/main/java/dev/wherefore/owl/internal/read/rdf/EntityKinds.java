package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each name of an import closure is. A triple does not say whether its property is an object,
 * data or annotation property. A declaration in any file decides that; failing one, the property's
 * use in an axiom, then a related property, then its range, and last its values.
 */
public final class EntityKinds {
  private static final Set<String> OBJECT_TRAITS =
      Vocabulary.words(
          OWL,
          "TransitiveProperty SymmetricProperty AsymmetricProperty ReflexiveProperty"
              + " IrreflexiveProperty InverseFunctionalProperty");

  private static final List<String> FILLING =
      List.of(
          OWL + "equivalentClass",
          RDFS + "range",
          RDFS + "subPropertyOf",
          OWL + "someValuesFrom",
          OWL + "allValuesFrom");

  final Set<String> classes = new HashSet<>();
  final Set<String> datatypes = new HashSet<>();
  final Set<String> objectProperties = new HashSet<>();
  final Set<String> dataProperties = new HashSet<>();
  final Set<String> annotationProperties = new HashSet<>();
  final Set<String> variables = new HashSet<>();

  /** The data properties that have a class as their range, and so are object properties too. */
  final Set<String> mixedUp = new HashSet<>();

  private final Set<String> usedEmptyTypes = new HashSet<>();
  private final Set<String> belowLogical = new HashSet<>();

  /** By property that some axiom is about: those that must be of its kind. */
  private final Map<String, List<String>> related = new LinkedHashMap<>();

  /** The terms hold the names of the files in other syntaxes. */
  public EntityKinds(List<RdfGraph> graphs, Terms terms) {
    annotationProperties.addAll(Vocabulary.words(RDFS, "label comment seeAlso isDefinedBy"));
    annotationProperties.addAll(
        Vocabulary.words(
            OWL, "versionInfo backwardCompatibleWith priorVersion incompatibleWith deprecated"));
    dataProperties.addAll(Vocabulary.words(OWL, "topDataProperty bottomDataProperty"));
    List<Set<String>> bySort =
        List.of(classes, datatypes, objectProperties, dataProperties, annotationProperties);
    for (Node name : terms.names()) {
      for (int i = 0; i < bySort.size(); i++) {
        if (name.isUsedAs("CTRDA".charAt(i))) {
          bySort.get(i).add(name.text);
        }
      }
    }
    for (RdfGraph graph : graphs) {
      for (Triple triple : graph.with(Triple.TYPE)) {
        noteDeclaration(triple);
      }
    }
    for (RdfGraph graph : graphs) {
      for (Triple triple : graph.triples) {
        noteUse(graph, triple);
      }
      if (graph.mentionsAny(Vocabulary.EMPTY_TYPES)) {
        graph.triples.forEach(this::noteEmptyType);
      }
    }
    spread(related.keySet());
    for (RdfGraph graph : graphs) {
      for (Triple triple : graph.with(RDFS + "range")) {
        guess(triple.subject(), isDataRange(triple));
      }
    }
    for (String property : related.keySet()) {
      for (RdfGraph graph : graphs) {
        if (!graph.with(property).isEmpty()) {
          guess(property, graph.with(property).get(0).hasLiteral());
        }
      }
    }
    for (String property : related.keySet()) {
      guess(property, false);
    }
    for (RdfGraph graph : graphs) {
      for (String predicate : FILLING) {
        for (Triple triple : graph.with(predicate)) {
          if (!triple.hasLiteral()) {
            noteFiller(graph, triple);
          }
        }
      }
    }
  }

  boolean isOnlyData(String property) {
    return dataProperties.contains(property) && !objectProperties.contains(property);
  }

  boolean isOnlyObject(String property) {
    return objectProperties.contains(property) && !dataProperties.contains(property);
  }

  /** Whether the property is one that axioms are written with, such as rdf:type, or has no IRI. */
  boolean isSyntax(String property) {
    return (Vocabulary.isReserved(property) || property.indexOf(':') < 0)
        && !isKnown(property)
        && !Vocabulary.isPlainData(property);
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
    if (!triple.from().isBlank && !triple.hasLiteral()) {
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
    switch (triple.predicate()) {
      case Triple.TYPE -> {
        if (!triple.from().isBlank && OBJECT_TRAITS.contains(triple.object())) {
          use(triple.subject(), false);
        } else if (!triple.from().isBlank && triple.object().equals(OWL + "FunctionalProperty")) {
          relate(List.of(triple.subject()));
        }
      }
      case OWL + "inverseOf" -> {
        use(triple.subject(), false);
        use(triple.object(), false);
      }
      case OWL + "propertyChainAxiom" -> {
        use(triple.subject(), false);
        for (String property : graph.members(triple)) {
          use(property, false);
        }
      }
      case OWL + "someValuesFrom",
          OWL + "allValuesFrom",
          OWL + "onClass",
          OWL + "onDataRange",
          OWL + "hasValue",
          OWL + "hasSelf" -> {
        Triple on = RdfGraph.find(triple.from().parts, OWL + "onProperty");
        if (on != null && !isLogical(on.object())) {
          use(
              on.object(),
              triple.predicate().equals(OWL + "onDataRange")
                  || (triple.hasLiteral()
                      ? triple.predicate().equals(OWL + "hasValue")
                      : isDataRange(triple)));
        }
      }
      case RDFS + "domain", RDFS + "range" -> relate(List.of(triple.subject()));
      case OWL + "onProperty" -> {
        if (!related.containsKey(triple.object())) {
          relate(List.of(triple.object()));
        }
      }
      case OWL + "assertionProperty" ->
          use(triple.object(), !graph.with(triple.from(), OWL + "targetValue").isEmpty());
      case Triple.SWRL + "propertyPredicate" ->
          use(
              triple.object(),
              graph.isTyped(triple.from(), Triple.SWRL + "DatavaluedPropertyAtom"));
      case OWL + "members" -> {
        if (graph.isTyped(triple.from(), OWL + "AllDisjointProperties")) {
          relate(graph.members(triple));
        }
      }
      case OWL + "hasKey" -> graph.members(triple).forEach(key -> relate(List.of(key)));
      case RDFS + "subPropertyOf", OWL + "equivalentProperty", OWL + "propertyDisjointWith" ->
          relate(List.of(triple.subject(), triple.object()));
      default -> {}
    }
  }

  /** An instance of rdfs:Resource matters as soon as an axiom takes that for a class. */
  private void noteEmptyType(Triple triple) {
    if (!triple.from().isBlank && Vocabulary.EMPTY_TYPES.contains(triple.subject())) {
      usedEmptyTypes.add(triple.subject());
    }
    if (!triple.hasLiteral()
        && !triple.to().isBlank
        && !triple.predicate().equals(Triple.TYPE)
        && Vocabulary.EMPTY_TYPES.contains(triple.object())) {
      usedEmptyTypes.add(triple.object());
    }
  }

  boolean isUsedAsClass(String emptyType) {
    return classes.contains(emptyType) || usedEmptyTypes.contains(emptyType);
  }

  private void use(String property, boolean withData) {
    if (!isLogical(property) && !Vocabulary.isReserved(property) && !Triple.isBlank(property)) {
      (withData ? dataProperties : objectProperties).add(property);
    }
  }

  private void relate(List<String> properties) {
    for (String property : properties) {
      if (!Triple.isBlank(property) && (isKnown(property) || !Vocabulary.isReserved(property))) {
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
      Deque<String> open = new ArrayDeque<>(from);
      open.removeIf(property -> !kind.contains(property));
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

  /** Gives a kind to the names whose only evidence is where they stand. */
  private void noteFiller(RdfGraph graph, Triple triple) {
    switch (triple.predicate()) {
      case RDFS + "range" -> {
        String range = triple.object();
        noteDatatype(triple.subject(), range);
        boolean isClass =
            classes.contains(range)
                ? !datatypes.contains(range) && !Vocabulary.isDatatype(range)
                : graph.isTyped(triple.to(), OWL + "Class");
        if (isClass && isOnlyData(triple.subject()) && !isDataRange(triple)) {
          mixedUp.add(triple.subject());
          objectProperties.add(triple.subject());
        }
      }
      case RDFS + "subPropertyOf" -> {
        if (onlyAnnotates(triple.subject()) && isLogical(triple.object())) {
          belowLogical.add(triple.subject());
        }
      }
      case OWL + "equivalentClass" -> {
        if (!triple.from().isBlank && !classes.contains(triple.subject())) {
          (isDataRange(triple.from(), 0) || isDataRange(triple) ? datatypes : classes)
              .add(triple.subject());
        }
      }
      default -> {
        Triple on = RdfGraph.find(triple.from().parts, OWL + "onProperty");
        if (on != null && isOnlyData(on.object())) {
          noteDatatype(on.object(), triple.object());
        }
      }
    }
  }

  private void noteDatatype(String property, String filler) {
    if (isOnlyData(property) && !classes.contains(filler) && !Triple.isBlank(filler)) {
      datatypes.add(filler);
    }
  }

  /** Tells whether the object of a triple is a data range. */
  boolean isDataRange(Triple triple) {
    return !triple.hasLiteral() && isDataRange(triple.to(), 0);
  }

  boolean isDataRange(Resource node, int depth) {
    if (!node.isBlank) {
      String name = node.name();
      return (datatypes.contains(name) || Vocabulary.isDatatype(name)) && !classes.contains(name);
    }
    List<Triple> parts = node.parts;
    if (parts.isEmpty() || depth > Limits.NESTING) {
      return false;
    }
    return switch (parts.get(0).predicate()) {
      case OWL + "onDatatype", OWL + "datatypeComplementOf" -> true;
      case OWL + "oneOf", OWL + "unionOf", OWL + "intersectionOf" -> {
        Triple first =
            parts.get(0).hasLiteral() ? null : RdfGraph.find(parts.get(0).to().parts, Triple.FIRST);
        yield first != null
            && (parts.get(0).predicate().equals(OWL + "oneOf")
                ? first.hasLiteral()
                : !first.hasLiteral() && isDataRange(first.to(), depth + 1));
      }
      default -> false;
    };
  }
}
