package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** OWL 2 DL allows no transitive property under one that is counted, or used in a like way. */
final class SimpleRoles {
  private SimpleRoles() {}

  /** Tells whether a property, or one above it or inverse to it, is used so. */
  static boolean mustStaySimple(Node role, List<Node> axioms) {
    Set<Node> above = new HashSet<>(Set.of(role));
    for (int before = 0; above.size() > before; ) {
      before = above.size();
      for (Node axiom : axioms) {
        boolean mutual = axiom.op == Op.EQUIVALENT_ROLES || axiom.op == Op.INVERSE_ROLES;
        if (mutual && axiom.has(above::contains)) {
          axiom.forEachName(above::add);
        } else if (axiom.op == Op.SUB_ROLE && mentions(axiom.args[0], above)) {
          axiom.args[1].forEachName(above::add);
        }
      }
    }
    return axioms.stream().anyMatch(axiom -> axiom.has(part -> restricts(part, above)));
  }

  private static boolean restricts(Node part, Set<Node> roles) {
    return part.op.needsSimpleRole()
        && Arrays.stream(part.args).anyMatch(arg -> mentions(arg, roles));
  }

  private static boolean mentions(Node role, Set<Node> roles) {
    return roles.contains(role.op == Op.INVERSE ? role.args[0] : role);
  }
}
