package dev.wherefore.owl.internal.el;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The concept of having each data value, and the axioms whose values may hide an equality. */
final class DataFacts {
  private final Rules rules;
  private final Map<Node, Map<DataValues.Value, Integer>> concepts = new HashMap<>();

  /** The properties on whose values something depends. */
  private final Set<Node> tested = new HashSet<>();

  /** By property: the axioms that give it a value of a datatype outside OWL 2. */
  private final Map<Node, List<Node>> opaque = new LinkedHashMap<>();

  private final List<Node> illFormed = new ArrayList<>();

  DataFacts(Rules rules) {
    this.rules = rules;
  }

  int concept(Node property, Node literal, Node axiom) {
    DataValues.Value value = DataValues.of(literal);
    if (value.kind() == DataValues.Kind.ILL_FORMED) {
      illFormed.add(axiom);
    } else if (value.kind() == DataValues.Kind.OPAQUE) {
      opaque.computeIfAbsent(property, unused -> new ArrayList<>()).add(axiom);
    }
    return concepts
        .computeIfAbsent(property, unused -> new HashMap<>())
        .computeIfAbsent(value, unused -> rules.fresh());
  }

  void noteTestOf(Node property) {
    tested.add(property);
  }

  /** An opaque value does no harm unless it would have to be compared with another. */
  List<Node> doubtful() {
    List<Node> doubtful = new ArrayList<>(illFormed);
    opaque.forEach(
        (property, axioms) -> {
          if (tested.contains(property) && requireNonNull(concepts.get(property)).size() > 1) {
            doubtful.addAll(axioms);
          }
        });
    return doubtful;
  }
}
