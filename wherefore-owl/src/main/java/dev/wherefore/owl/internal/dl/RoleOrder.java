package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The order on properties that OWL 2 DL demands of chains, with inverses not told apart. */
final class RoleOrder {
  private RoleOrder() {}

  static Node named(Node property) {
    return property.text.equals("ObjectInverseOf") ? property.args[0] : property;
  }

  /** Returns the chains that lie on a cycle, which alone can make a hierarchy irregular. */
  static List<Node> cyclicChains(List<Node> hierarchy) {
    Map<Node, Set<Node>> above = new HashMap<>();
    for (Node axiom : hierarchy) {
      Node sub = axiom.op == Op.SUB_ROLE ? axiom.args[0] : axiom;
      Set<Node> sups = Argument.names(axiom.op == Op.SUB_ROLE ? axiom.args[1] : axiom);
      sub.forEachName(name -> above.computeIfAbsent(name, unused -> new HashSet<>()).addAll(sups));
    }
    return hierarchy.stream()
        .filter(axiom -> axiom.args[0].op == Op.CHAIN)
        .filter(chain -> isCyclic(List.of(chain.args[0].args), chain.args[1], above))
        .toList();
  }

  private static boolean isCyclic(List<Node> links, Node conclusion, Map<Node, Set<Node>> above) {
    if (links.equals(List.of(conclusion, conclusion))) {
      return false;
    }
    Set<Node> reached = new HashSet<>(Set.of(named(conclusion)));
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      above.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    // A chain may start or end with its own conclusion.
    int first = links.get(0).equals(conclusion) ? 1 : 0;
    int end = links.size() - (first == 0 && links.get(links.size() - 1).equals(conclusion) ? 1 : 0);
    return links.subList(first, end).stream().map(RoleOrder::named).anyMatch(reached::contains);
  }
}
