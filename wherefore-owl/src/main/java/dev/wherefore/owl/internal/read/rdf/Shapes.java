package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.OWL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Finds the malformed lists and expressions, of which OWL API would read a part in silence. */
final class Shapes {
  private static final Set<String> COUNTS =
      owl(
          "cardinality minCardinality maxCardinality qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality");
  private static final Set<String> FILLERS = owl("someValuesFrom allValuesFrom hasValue hasSelf");
  private static final Set<String> QUALIFIERS = owl("onClass onDataRange");
  private static final Set<String> CONNECTIVES =
      owl("intersectionOf unionOf complementOf oneOf datatypeComplementOf onDatatype");
  private static final Set<String> TAKE_LISTS =
      owl(
          "intersectionOf unionOf oneOf members distinctMembers disjointUnionOf hasKey propertyChainAxiom withRestrictions");
  private static final Set<String> RULE_LISTS =
      Set.of(Triple.SWRL + "body", Triple.SWRL + "head", Triple.SWRL + "arguments");
  private static final Set<String> FACETS =
      Stream.of(OWLFacet.values())
          .map(facet -> facet.getIRI().toString())
          .collect(Collectors.toSet());
  private static final Set<String> STRUCTURAL =
      Stream.of(
              COUNTS,
              FILLERS,
              QUALIFIERS,
              CONNECTIVES,
              FACETS,
              owl("onProperty"),
              Set.of(Triple.FIRST, Triple.REST))
          .flatMap(Set::stream)
          .collect(Collectors.toSet());

  private Shapes() {}

  static Set<String> owl(String names) {
    return Stream.of(names.split(" ", -1)).map(name -> OWL + name).collect(Collectors.toSet());
  }

  static boolean isStructural(String predicate) {
    return STRUCTURAL.contains(predicate);
  }

  static boolean isRestricting(String predicate) {
    return predicate.equals(OWL + "onProperty")
        || FILLERS.contains(predicate)
        || COUNTS.contains(predicate)
        || QUALIFIERS.contains(predicate);
  }

  static boolean buildsDataRange(String predicate) {
    return CONNECTIVES.contains(predicate) || predicate.equals(OWL + "withRestrictions");
  }

  /** Returns the triples that must not be read. */
  static Set<Triple> malformed(RdfGraph graph, EntityKinds kinds) {
    Set<Triple> malformed = new HashSet<>();
    graph.structure.forEach(
        (node, triples) -> {
          if (!isOneExpression(node, triples)) {
            malformed.addAll(triples);
          }
        });
    for (Triple triple : graph.triples) {
      String predicate = triple.predicate();
      if ((TAKE_LISTS.contains(predicate) || RULE_LISTS.contains(predicate))
          && !hasSoundList(graph, kinds, triple)) {
        malformed.add(triple);
        if (predicate.equals(OWL + "withRestrictions")) {
          // What is left would read as the whole datatype.
          malformed.addAll(graph.structure.getOrDefault(triple.subject(), List.of()));
        }
      }
    }
    return malformed;
  }

  private static boolean hasSoundList(RdfGraph graph, EntityKinds kinds, Triple triple) {
    List<Triple> items = triple.hasLiteral() ? null : graph.list(triple.object());
    if (items == null) {
      return false;
    }
    long literals = items.stream().filter(Triple::hasLiteral).count();
    return switch (triple.predicate()) {
      case Triple.SWRL + "arguments" -> true;
      case OWL + "oneOf" ->
          literals == 0
              || (literals == items.size()
                  && (Triple.isBlank(triple.subject()) || kinds.isOnlyDatatype(triple.subject())));
      case OWL + "withRestrictions" ->
          items.stream()
              .allMatch(item -> isOneFacet(graph.structure.getOrDefault(item.object(), List.of())));
      case OWL + "propertyChainAxiom" -> literals == 0 && !items.isEmpty();
      default -> literals == 0;
    };
  }

  private static boolean isOneFacet(List<Triple> triples) {
    return triples.size() == 1
        && triples.get(0).hasLiteral()
        && FACETS.contains(triples.get(0).predicate());
  }

  private static boolean isOneExpression(String node, List<Triple> triples) {
    int properties = 0;
    int constraints = 0;
    int qualifiers = 0;
    int connectives = 0;
    boolean counts = false;
    boolean qualified = false;
    for (Triple triple : triples) {
      String predicate = triple.predicate();
      if (predicate.equals(OWL + "onProperty")) {
        properties++;
      } else if (QUALIFIERS.contains(predicate)) {
        qualifiers++;
      } else if (CONNECTIVES.contains(predicate)) {
        connectives++;
      } else if (FILLERS.contains(predicate)) {
        constraints++;
        if (predicate.equals(OWL + "hasSelf") && !triple.object().strip().matches("true|1")) {
          return false;
        }
      } else if (COUNTS.contains(predicate)) {
        constraints++;
        counts = true;
        qualified = predicate.contains("ualified");
        // OWL API reads a number that is too large as 0.
        if (!triple.object().strip().matches("\\+?0*\\d{1,9}")) {
          return false;
        }
      }
    }
    if (properties + constraints + qualifiers == 0) {
      // Each connective of a named class is an axiom of its own.
      return connectives <= 1 || !Triple.isBlank(node);
    }
    return properties == 1
        && constraints == 1
        && (connectives == 0 || !Triple.isBlank(node))
        && (qualified ? qualifiers == 1 : qualifiers <= (counts ? 1 : 0));
  }
}
