package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subclass axiom or a class assertion. An individual stands as the class of it alone. */
record Subsumption(Terms terms, Node sub, Node sup) {
  static @Nullable Subsumption of(Node axiom, Terms terms) {
    synchronized (terms) {
      return switch (axiom.op) {
        case SUB_CLASS -> new Subsumption(terms, axiom.args[0], axiom.args[1]);
        case TYPE -> new Subsumption(terms, terms.of(Op.ONE_OF, axiom.args[1]), axiom.args[0]);
        default -> null;
      };
    }
  }

  static boolean isIndividual(Node node) {
    return node.op == Op.ONE_OF && node.args.length == 1;
  }

  Node axiom() {
    return isIndividual(sub) ? make(Op.TYPE, sup, sub.args[0]) : make(Op.SUB_CLASS, sub, sup);
  }

  /** Returns the claim that its subject lies under another class. */
  Node under(Node other) {
    return new Subsumption(terms, sub, other).axiom();
  }

  /** Returns the claim that its subject has a property with some filler. */
  Node linked(Node role, Node filler) {
    return under(
        isIndividual(filler) ? make(Op.VALUE, role, filler.args[0]) : make(Op.SOME, role, filler));
  }

  /** Returns one claim for each conjunct of a class. */
  List<Node> underEach(Node conjunction) {
    return conjuncts(conjunction).stream().map(this::under).distinct().toList();
  }

  /** Returns the claim that its two sides share no member. */
  Node denial() {
    return make(Op.SUB_CLASS, make(Op.AND, sub, sup), terms.nothing);
  }

  static List<Node> conjuncts(Node node) {
    return node.op != Op.AND
        ? List.of(node)
        : Arrays.stream(node.args)
            .flatMap(part -> conjuncts(part).stream())
            .sorted((a, b) -> Boolean.compare(a.op != Op.NAME, b.op != Op.NAME))
            .toList();
  }

  Node make(Op op, Node... args) {
    synchronized (terms) {
      return terms.of(op, args);
    }
  }
}
