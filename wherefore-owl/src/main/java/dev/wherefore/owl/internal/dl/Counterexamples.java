package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.ReasonerRefusalException;
import dev.wherefore.owl.internal.dl.RoleHierarchy.Inclusion;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reduces entailment to unsatisfiability: for an axiom, it gives a class that can have a member
 * exactly if the axiom can fail. What it adds to the draft says nothing about the old names.
 */
final class Counterexamples {
  private final Draft draft;
  private final Terms terms;

  Counterexamples(Draft draft) {
    this.draft = draft;
    terms = draft.terms;
  }

  Node of(Node axiom) {
    List<Inclusion> inclusions = RoleHierarchy.inclusions(axiom);
    if (!inclusions.isEmpty()) {
      return draft.or(inclusions.stream().map(this::unmatchedPath).toList());
    }
    Node[] args = axiom.args;
    return switch (axiom.op) {
      case SUB_CLASS -> outside(args[0], args[1]);
      case EQUIVALENT -> around(args, this::outside);
      case DISJOINT -> pairs(args, draft::and);
      case DISJOINT_UNION -> {
        List<Node> parts = List.of(args).subList(1, args.length);
        yield draft.or(
            List.of(
                around(new Node[] {args[0], draft.or(parts)}, this::outside),
                pairs(parts.toArray(new Node[0]), draft::and)));
      }
      case DOMAIN -> outside(draft.some(args[0], terms.thing), args[1]);
      case RANGE -> draft.some(args[0], lacking(args[1]));
      case REFLEXIVE -> lacking(terms.of(Op.SELF, args[0]));
      case IRREFLEXIVE -> terms.of(Op.SELF, args[0]);
      case ASYMMETRIC -> sharedEdge(args[0], draft.inverse(args[0]));
      case DISJOINT_ROLES -> pairs(args, this::sharedEdge);
      case FUNCTIONAL -> draft.counted(Op.MIN, 2, args[0], terms.thing);
      case INVERSE_FUNCTIONAL -> draft.counted(Op.MIN, 2, draft.inverse(args[0]), terms.thing);
      case SUB_DATA -> unsharedValue(args[0], args[1]);
      case EQUIVALENT_DATA -> around(args, this::unsharedValue);
      case DISJOINT_DATA ->
          pairs(args, (one, other) -> draft.someValue(dataBelow(one, other), draft.anyValue));
      case DATA_DOMAIN -> outside(draft.someValue(args[0], draft.anyValue), args[1]);
      case DATA_RANGE -> draft.someValue(args[0], draft.otherValues(args[1]));
      case DATA_FUNCTIONAL -> draft.counted(Op.DATA_MIN, 2, args[0], draft.anyValue);
      case DATATYPE ->
          around(
              args,
              (one, other) ->
                  draft.someValue(
                      draft.fresh(), terms.of(Op.DATA_AND, one, draft.otherValues(other))));
      case KEY -> twins(args[0], args[1].args, args[2].args);
      case TYPE -> unlike(args[1], args[0]);
      case FACT ->
          unlike(
              args[1],
              !args[2].isAnonymous()
                  ? terms.of(Op.VALUE, args[0], args[2])
                  : args[1].equals(args[2])
                      ? terms.of(Op.SELF, args[0])
                      : draft.some(args[0], terms.thing));
      case NEGATIVE_FACT ->
          unlike(args[1], draft.not(draft.some(args[0], draft.nominal(named(args[2])))));
      case DATA_FACT -> unlike(args[1], terms.of(Op.DATA_VALUE, args[0], args[2]));
      case NEGATIVE_DATA_FACT ->
          unlike(args[1], draft.not(terms.of(Op.DATA_VALUE, args[0], args[2])));
      case SAME -> around(args, (one, other) -> unlike(named(one), draft.nominal(named(other))));
      case DIFFERENT ->
          pairs(args, (one, other) -> unlike(named(one), draft.not(draft.nominal(named(other)))));
      default -> throw unanswerable(axiom);
    };
  }

  private Node around(Node[] all, BinaryOperator<Node> failure) {
    return draft.or(
        IntStream.range(0, all.length)
            .mapToObj(i -> failure.apply(all[i], all[(i + 1) % all.length]))
            .toList());
  }

  private Node pairs(Node[] all, BinaryOperator<Node> failure) {
    List<Node> failures = new ArrayList<>();
    for (int i = 0; i < all.length; i++) {
      for (int k = 0; k < i; k++) {
        failures.add(failure.apply(all[k], all[i]));
      }
    }
    return draft.or(failures);
  }

  private Node outside(Node sub, Node sup) {
    return sup.equals(terms.nothing) ? sub : draft.and(sub, lacking(sup));
  }

  /** A mark on the one element in question finds its loops, also those that chains imply. */
  private Node lacking(Node type) {
    if (type.op == Op.SELF) {
      Node mark = draft.fresh();
      return draft.and(mark, draft.only(type.args[0], draft.not(mark)));
    }
    return type.op == Op.AND && type.has(part -> part.op == Op.SELF)
        ? draft.or(Stream.of(type.args).map(this::lacking).toList())
        : draft.not(type);
  }

  /** An anonymous individual stands for any element. */
  private Node unlike(Node individual, Node type) {
    return individual.isAnonymous()
        ? draft.only(terms.topRole, draft.not(type))
        : draft.and(draft.nominal(individual), lacking(type));
  }

  private Node unmatchedPath(Inclusion inclusion) {
    Node mark = draft.fresh();
    Node path = mark;
    for (int i = inclusion.links().size() - 1; i >= 0; i--) {
      path = draft.some(draft.property(inclusion.links().get(i)), path);
    }
    return draft.and(path, draft.only(draft.property(inclusion.sup()), draft.not(mark)));
  }

  private Node sharedEdge(Node one, Node other) {
    Node both = draft.fresh();
    draft.add(terms.of(Op.SUB_ROLE, both, one));
    draft.add(terms.of(Op.SUB_ROLE, both, other));
    return draft.some(both, terms.thing);
  }

  private Node unsharedValue(Node sub, Node sup) {
    if (sup.text.equals(Terms.OWL + "topDataProperty")) {
      return terms.nothing;
    }
    Node mark = draft.fresh();
    return outside(draft.someValue(sub, mark), draft.someValue(sup, mark));
  }

  private Node dataBelow(Node... properties) {
    Node below = draft.fresh();
    Stream.of(properties).forEach(sup -> draft.add(terms.of(Op.SUB_DATA, below, sup)));
    return below;
  }

  /** Two new named members of a class that agree on a key. A rule copies the data values. */
  private Node twins(Node type, Node[] roles, Node[] attributes) {
    Node twin = draft.fresh();
    Node x = terms.of(Op.VARIABLE, draft.fresh());
    Node y = terms.of(Op.VARIABLE, draft.fresh());
    Node value = terms.of(Op.VARIABLE, draft.fresh());
    Node alike = type;
    for (Node role : roles) {
      alike = draft.and(alike, terms.of(Op.VALUE, role, draft.fresh()));
    }
    Node second = draft.nominal(draft.fresh());
    Node first =
        draft.and(
            draft.nominal(draft.fresh()),
            draft.not(second),
            alike,
            draft.some(twin, draft.and(second, alike)));
    for (Node attribute : attributes) {
      Node shared = dataBelow(attribute);
      first = draft.and(first, draft.someValue(shared, draft.anyValue));
      draft.add(
          terms.of(
              Op.RULE,
              terms.of(
                  Op.BODY,
                  terms.of(Op.ROLE_ATOM, twin, x, y),
                  terms.of(Op.DATA_ATOM, shared, x, value)),
              terms.of(Op.HEAD, terms.of(Op.DATA_ATOM, shared, y, value))));
    }
    return first;
  }

  private static Node named(Node individual) {
    if (individual.isAnonymous()) {
      throw unanswerable(individual);
    }
    return individual;
  }

  private static ReasonerRefusalException unanswerable(Node part) {
    return new ReasonerRefusalException(
        new IllegalArgumentException("it takes no question about " + part));
  }
}
