package dev.wherefore.owl.internal.whynot;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stated hierarchy and sufficient conditions of named classes. */
final class Definitions {
  /** What lies under a class, and by which axiom. */
  private record Condition(Node expression, Node axiom) {}

  /** A sufficient condition, and the axioms that lead from it to the class. */
  record Definition(Node expression, List<Node> axioms) {}

  private static final int SMALL_BRANCH = 20;

  private final Map<Node, List<Condition>> below = new HashMap<>();
  private final Map<Node, List<Node>> parents = new HashMap<>();
  private final Map<Node, List<Node>> children = new HashMap<>();

  Definitions(List<Node> axioms, Terms terms) {
    for (Node axiom : axioms) {
      Node[] args = axiom.args;
      if (axiom.op == Op.SUB_CLASS) {
        add(args[0], args[1], axiom);
      } else if (axiom.op == Op.EQUIVALENT) {
        Arrays.stream(args)
            .forEach(sub -> Arrays.stream(args).forEach(sup -> add(sub, sup, axiom)));
      } else if (axiom.op == Op.DISJOINT_UNION) {
        synchronized (terms) {
          add(terms.of(Op.OR, Arrays.copyOfRange(args, 1, args.length)), args[0], axiom);
        }
      }
    }
  }

  private void add(Node sub, Node sup, Node axiom) {
    for (Node name : sub.equals(sup) ? List.<Node>of() : Subsumption.conjuncts(sup)) {
      if (name.op == Op.NAME) {
        below.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Condition(sub, axiom));
        for (Node child : sub.op == Op.OR ? sub.args : new Node[] {sub}) {
          if (child.op == Op.NAME && !name.text.startsWith(Terms.OWL)) {
            parents.computeIfAbsent(child, unused -> new ArrayList<>()).add(name);
            children.computeIfAbsent(name, unused -> new ArrayList<>()).add(child);
          }
        }
      }
    }
  }

  /** Returns the expressions that a class is stated to be equivalent to, or to lie above. */
  List<Definition> of(Node name) {
    return below.getOrDefault(name, List.of()).stream()
        .filter(one -> one.expression.op != Op.NAME || isSynonym(one, name))
        .map(one -> new Definition(one.expression, List.of(one.axiom)))
        .toList();
  }

  private static boolean isSynonym(Condition condition, Node name) {
    return condition.axiom.op == Op.EQUIVALENT && List.of(condition.axiom.args).contains(name);
  }

  /**
   * Returns the stated superclasses of {@code sub} that have none of their own, as a lost link
   * leaves them, and that could hang under {@code sup}. One with a larger branch is a top class by
   * design.
   */
  List<Node> orphans(Node sub, Node sup) {
    Set<Node> aboveSup = closure(sup, parents);
    int room = Math.max(SMALL_BRANCH, closure(sup, children).size());
    return closure(sub, parents).stream()
        .filter(top -> !top.equals(sub) && !parents.containsKey(top) && !aboveSup.contains(top))
        .filter(top -> closure(top, children).size() <= room)
        .toList();
  }

  private static Set<Node> closure(Node name, Map<Node, List<Node>> next) {
    Set<Node> reached = new LinkedHashSet<>(List.of(name));
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      next.getOrDefault(open.pop(), List.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  /** Returns the expressions under the stated subclasses of a class, the highest first. */
  List<Definition> ofSubclasses(Node name) {
    List<Definition> found = new ArrayList<>();
    Map<Node, List<Node>> paths = new HashMap<>(Map.of(name, List.of()));
    for (Deque<Node> open = new ArrayDeque<>(List.of(name)); !open.isEmpty(); ) {
      Node next = open.pop();
      for (Condition one : below.getOrDefault(next, List.of())) {
        List<Node> path = Modules.union(List.of(one.axiom), paths.getOrDefault(next, List.of()));
        if (one.expression.op != Op.NAME) {
          if (!next.equals(name)) {
            found.add(new Definition(one.expression, path));
          }
        } else if (paths.putIfAbsent(one.expression, path) == null) {
          open.add(one.expression);
        }
      }
    }
    return found;
  }
}
