package dev.wherefore.owl;

import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;

/** An axiom of one ontology, or a question to it, without annotations. */
public final class Axiom {
  final Node node;
  final LoadedOntology owner;

  Axiom(Node node, LoadedOntology owner) {
    this.node = node;
    this.owner = owner;
  }

  /** Returns its keyword in functional syntax, such as {@code SubClassOf}. */
  public String kind() {
    return node.keyword();
  }

  /** Returns its arguments: an entity as its IRI, and any other in functional syntax. */
  public List<String> operands() {
    List<String> operands = new ArrayList<>(node.args.length);
    for (Node arg : node.args) {
      operands.add(arg.op == Op.NAME ? arg.text : arg.toString());
    }
    return operands;
  }

  /** Returns the entities that it mentions, from left to right. */
  public List<Entity> entities() {
    return entitiesOf(node);
  }

  /** Returns the entities that it is about: those of the side that Manchester syntax puts first. */
  public List<Entity> subjects() {
    return entitiesOf(Argument.subject(node));
  }

  private List<Entity> entitiesOf(Node part) {
    return Argument.names(part).stream().map(name -> new Entity(name, owner.content)).toList();
  }

  /** Returns the documents that state it. */
  public List<LoadedOntology.Document> sources() {
    return owner.content.axioms.containsKey(node)
        ? owner.content.filesOf(node).stream().map(owner::document).toList()
        : List.of();
  }

  /** Tells whether an import states it, whether or not the main document does too. */
  public boolean isImported() {
    return owner.content.axioms.containsKey(node) && owner.content.isImported(node);
  }

  /** Returns it in Manchester syntax, by labels. */
  public String manchester() {
    return Manchester.of(node, owner.content);
  }

  /** Takes how to write an entity, and how to make any other text of the input safe to show. */
  public String manchester(Function<Entity, String> entities, UnaryOperator<String> escape) {
    return new Manchester(name -> entities.apply(new Entity(name, owner.content)), escape)
        .write(node);
  }

  /** Returns it as an object of OWL API: one of the ontology's own, if those were kept. */
  public OWLAxiom toOwlApi() {
    return owner.originals.of(node);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axiom axiom && axiom.owner.equals(owner) && axiom.node.equals(node);
  }

  @Override
  public int hashCode() {
    return node.id;
  }

  /** Returns it in functional syntax, with full IRIs. */
  @Override
  public String toString() {
    return node.toString();
  }
}
