package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a question into subclass axioms and class assertions that all follow exactly if it does.
 * A question in OWL EL stays in it. The caller must have the terms to itself.
 */
public final class Claims {
  private final Terms terms;
  private final List<Node> claims = new ArrayList<>();

  private Claims(Terms terms) {
    this.terms = terms;
  }

  /** Returns null for a key, a rule and some axioms on data properties. */
  public static @Nullable List<Node> of(Node question, Terms terms) {
    Claims rewriting = new Claims(terms);
    return rewriting.add(question) ? rewriting.claims : null;
  }

  public static Node inverse(Node property, Terms terms) {
    return property.op == Op.INVERSE ? property.args[0] : terms.of(Op.INVERSE, property);
  }

  private boolean add(Node question) {
    Node[] args = question.args;
    switch (question.op) {
      case SUB_CLASS, TYPE -> claims.add(question);
      case EQUIVALENT -> forNeighbours(args, this::below);
      case DISJOINT -> forPairs(args, (one, other) -> empty(terms.of(Op.AND, one, other)));
      case DISJOINT_UNION -> {
        Node[] parts = Arrays.copyOfRange(args, 1, args.length);
        forNeighbours(new Node[] {args[0], terms.of(Op.OR, parts)}, this::below);
        forPairs(parts, (one, other) -> empty(terms.of(Op.AND, one, other)));
      }
      case SUB_ROLE ->
          include(args[1], args[0].op == Op.CHAIN ? args[0].args : new Node[] {args[0]});
      case EQUIVALENT_ROLES -> forNeighbours(args, (one, next) -> include(next, one));
      case TRANSITIVE -> include(args[0], args[0], args[0]);
      case REFLEXIVE -> include(args[0]);
      case DOMAIN -> below(some(args[0], terms.thing), args[1]);
      case RANGE ->
          below(some(args[0], fresh()), some(args[0], terms.of(Op.AND, fresh(), args[1])));
      case FACT -> claims.add(terms.of(Op.TYPE, terms.of(Op.VALUE, args[0], args[2]), args[1]));
      case DATA_FACT ->
          claims.add(terms.of(Op.TYPE, terms.of(Op.DATA_VALUE, args[0], args[2]), args[1]));
      case SAME ->
          forNeighbours(args, (one, next) -> claims.add(terms.of(Op.TYPE, nominal(next), one)));
      case DIFFERENT ->
          forPairs(args, (one, other) -> empty(terms.of(Op.AND, nominal(one), nominal(other))));
      case INVERSE_ROLES -> forNeighbours(args, (one, next) -> include(next, inverse(one, terms)));
      case SYMMETRIC -> include(args[0], inverse(args[0], terms));
      case ASYMMETRIC -> apart(args[0], inverse(args[0], terms));
      case DISJOINT_ROLES -> forPairs(args, this::apart);
      case IRREFLEXIVE -> empty(terms.of(Op.SELF, args[0]));
      case FUNCTIONAL -> atMostOne(Op.MAX, args[0], terms.thing);
      case INVERSE_FUNCTIONAL -> atMostOne(Op.MAX, inverse(args[0], terms), terms.thing);
      case DATA_FUNCTIONAL -> atMostOne(Op.DATA_MAX, args[0], anyLiteral());
      case DATA_DOMAIN -> below(terms.of(Op.DATA_SOME, args[0], anyLiteral()), args[1]);
      case DATA_RANGE -> below(terms.thing, terms.of(Op.DATA_ALL, args));
      case NEGATIVE_FACT ->
          empty(terms.of(Op.AND, nominal(args[1]), terms.of(Op.VALUE, args[0], args[2])));
      case NEGATIVE_DATA_FACT ->
          empty(terms.of(Op.AND, nominal(args[1]), terms.of(Op.DATA_VALUE, args[0], args[2])));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void include(Node sup, Node... links) {
    Node path = fresh();
    for (int i = links.length - 1; i >= 0; i--) {
      path = some(links[i], path);
    }
    below(path, some(sup, fresh()));
  }

  private void apart(Node one, Node other) {
    Node anything = terms.anonymous("_:fresh for a question");
    empty(terms.of(Op.AND, terms.of(Op.VALUE, one, anything), terms.of(Op.VALUE, other, anything)));
  }

  private void atMostOne(Op most, Node property, Node filler) {
    below(terms.thing, terms.of(most, terms.number(1), property, filler));
  }

  private void below(Node sub, Node sup) {
    claims.add(terms.of(Op.SUB_CLASS, sub, sup));
  }

  private void empty(Node node) {
    below(node, terms.nothing);
  }

  private Node some(Node property, Node filler) {
    return terms.of(Op.SOME, property, filler);
  }

  private Node nominal(Node individual) {
    return terms.of(Op.ONE_OF, individual);
  }

  private Node anyLiteral() {
    return terms.name(Terms.RDFS + "Literal");
  }

  /** A class that no axiom mentions, and so may be any set. */
  private Node fresh() {
    return terms.unnamed;
  }

  public static void forNeighbours(Node[] ring, BiConsumer<Node, Node> each) {
    for (int i = 0; i < ring.length; i++) {
      each.accept(ring[i], ring[(i + 1) % ring.length]);
    }
  }

  private static void forPairs(Node[] nodes, BiConsumer<Node, Node> each) {
    for (int i = 0; i < nodes.length; i++) {
      for (int k = 0; k < i; k++) {
        each.accept(nodes[k], nodes[i]);
      }
    }
  }
}
