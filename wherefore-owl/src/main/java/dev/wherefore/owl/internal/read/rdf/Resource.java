package dev.wherefore.owl.internal.read.rdf;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of one graph that is no literal. It holds what would else be looked up by its name. */
final class Resource {
  final boolean isBlank;

  /** The triples that make it an expression or a cell of a list. */
  List<Triple> parts = List.of();

  /** The entity of this name, once it has been needed. */
  @Nullable Node entity;

  private final RdfGraph graph;
  private final int place;
  private @Nullable String name;

  Resource(RdfGraph graph, String iri) {
    this.graph = graph;
    name = iri;
    isBlank = false;
    place = 0;
  }

  /** Makes a blank node. Most never need a name. */
  Resource(RdfGraph graph, int place) {
    this.graph = graph;
    this.place = place;
    isBlank = true;
  }

  String name() {
    if (name == null) {
      name = graph.christen(this, place);
    }
    return name;
  }
}
