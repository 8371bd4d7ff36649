package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.read.Grammar.FACETS;
import static dev.wherefore.owl.internal.syntax.Terms.OWL;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the malformed lists and expressions, of which no part may be read. */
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
      Vocabulary.words(Triple.SWRL, "body head arguments");

  private Shapes() {}

  private static Set<String> owl(String names) {
    return Vocabulary.words(OWL, names);
  }

  static boolean isStructural(String predicate) {
    return predicate.equals(Triple.FIRST)
        || predicate.equals(Triple.REST)
        || isRestricting(predicate)
        || CONNECTIVES.contains(predicate)
        || FACETS.contains(predicate);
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
    Set<Triple> malformed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Resource node : graph.structured) {
      if (!isOneExpression(node)) {
        malformed.addAll(node.parts);
      }
    }
    for (Set<String> predicates : List.of(TAKE_LISTS, RULE_LISTS)) {
      for (String predicate : predicates) {
        for (Triple triple : graph.with(predicate)) {
          if (!hasSoundList(graph, kinds, triple)) {
            malformed.add(triple);
            if (predicate.equals(OWL + "withRestrictions")) {
              // What is left would read as the whole datatype.
              malformed.addAll(triple.from().parts);
            }
          }
        }
      }
    }
    return malformed;
  }

  private static boolean hasSoundList(RdfGraph graph, EntityKinds kinds, Triple triple) {
    List<Triple> items = triple.hasLiteral() ? null : graph.list(triple.to());
    if (items == null) {
      return false;
    }
    int literals = 0;
    for (Triple item : items) {
      literals += item.hasLiteral() ? 1 : 0;
    }
    return switch (triple.predicate()) {
      case Triple.SWRL + "arguments" -> true;
      case OWL + "oneOf" ->
          literals == 0
              || (literals == items.size()
                  && (triple.from().isBlank || kinds.isOnlyDatatype(triple.subject())));
      case OWL + "withRestrictions" ->
          items.stream().allMatch(item -> !item.hasLiteral() && isOneFacet(item.to().parts));
      case OWL + "propertyChainAxiom" -> literals == 0 && !items.isEmpty();
      default -> literals == 0;
    };
  }

  private static boolean isOneFacet(List<Triple> triples) {
    return triples.size() == 1
        && triples.get(0).hasLiteral()
        && FACETS.contains(triples.get(0).predicate());
  }

  private static boolean isOneExpression(Resource node) {
    int properties = 0;
    int constraints = 0;
    int qualifiers = 0;
    int connectives = 0;
    boolean counts = false;
    boolean qualified = false;
    for (int i = 0; i < node.parts.size(); i++) {
      Triple triple = node.parts.get(i);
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
        if (!triple.object().strip().matches("\\+?0*\\d{1,9}")) {
          return false;
        }
      }
    }
    if (properties + constraints + qualifiers == 0) {
      // Each connective of a named class is an axiom of its own.
      return connectives <= 1 || !node.isBlank;
    }
    return properties == 1
        && constraints == 1
        && (connectives == 0 || !node.isBlank)
        && (qualified ? qualifiers == 1 : qualifiers <= (counts ? 1 : 0));
  }
}
