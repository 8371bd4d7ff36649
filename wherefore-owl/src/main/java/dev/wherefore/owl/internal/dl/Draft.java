package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.dl.RoleHierarchy.Role;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** An ontology while it is rewritten, in terms of its own. */
final class Draft {
  final Terms terms = new Terms();
  final Node anyValue = terms.name(Terms.RDFS + "Literal");

  /** The parts that gave way to something weaker, so that an entailment may be missed. */
  final Set<Node> weakened = new HashSet<>();

  private List<Node> axioms = new ArrayList<>();
  private int names;

  void add(Node axiom) {
    axioms.add(axiom);
  }

  /** Returns the axioms, and starts again with none. */
  List<Node> take() {
    List<Node> taken = axioms;
    axioms = new ArrayList<>();
    return taken;
  }

  /** HermiT leaves such a name out when it classifies. */
  Node fresh() {
    return terms.name("internal:wherefore#n" + names++);
  }

  /** Returns a datatype that may stand for any set of values. */
  Node freshUninterpreted() {
    return terms.name("internal:unknown-datatype#n" + names++);
  }

  Node map(Node node, UnaryOperator<Node> rewrite) {
    Node[] args = node.args;
    boolean changed = false;
    for (int i = 0; i < args.length; i++) {
      Node arg = rewrite.apply(args[i]);
      if (!arg.equals(args[i])) {
        args = changed ? args : args.clone();
        args[i] = arg;
        changed = true;
      }
    }
    return changed ? terms.with(node, args) : node;
  }

  void imply(Node sub, Node sup) {
    if (!sub.equals(sup)) {
      add(terms.of(Op.SUB_CLASS, sub, sup));
    }
  }

  Node not(Node type) {
    return type.op == Op.NOT ? type.args[0] : terms.of(Op.NOT, type);
  }

  Node and(Node... types) {
    return terms.of(Op.AND, types);
  }

  Node or(List<Node> types) {
    return types.isEmpty()
        ? terms.nothing
        : types.size() == 1 ? types.get(0) : terms.of(Op.OR, types.toArray(new Node[0]));
  }

  Node some(Node role, Node filler) {
    return terms.of(Op.SOME, role, filler);
  }

  Node only(Node role, Node filler) {
    return terms.of(Op.ALL, role, filler);
  }

  Node someValue(Node property, Node range) {
    return terms.of(Op.DATA_SOME, property, range);
  }

  Node otherValues(Node range) {
    return terms.of(Op.DATA_NOT, range);
  }

  Node counted(Op op, int count, Node property, Node filler) {
    return terms.of(op, terms.number(count), property, filler);
  }

  Node nominal(Node individual) {
    return terms.of(Op.ONE_OF, individual);
  }

  Node property(Role role) {
    return role.isInverse() ? terms.of(Op.INVERSE, role.name()) : role.name();
  }

  Node inverse(Node property) {
    return property(Role.of(property).inverse());
  }
}
