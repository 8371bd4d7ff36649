package dev.wherefore.owl.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nests the axioms of a justification: each stands under one that mentions its subject. */
public final class Argument {
  /** An axiom, and how many stand above it. */
  public record Line(Node axiom, int depth) {}

  private Argument() {}

  /** Takes the axioms in {@link ReadingOrder}. */
  public static List<Line> of(List<Node> axioms, Node entailment) {
    Set<Node> top = names(subject(entailment));
    Map<Node, List<Node>> children = new HashMap<>();
    // By entity: the axiom that brought it up.
    Map<Node, Node> introducers = new HashMap<>();
    top.forEach(name -> introducers.put(name, entailment));
    List<Node> left = new ArrayList<>(axioms);
    while (!left.isEmpty()) {
      Node next =
          left.stream()
              .filter(axiom -> parent(axiom, introducers) != null)
              .findFirst()
              .orElse(left.get(0));
      Node parent = parent(next, introducers);
      children
          .computeIfAbsent(parent == null ? entailment : parent, unused -> new ArrayList<>())
          .add(next);
      next.forEachName(name -> introducers.putIfAbsent(name, next));
      left.remove(next);
    }
    List<Line> lines = new ArrayList<>();
    Deque<Line> open = new ArrayDeque<>();
    for (Line line = new Line(entailment, -1); line != null; line = open.poll()) {
      if (line.depth() >= 0) {
        lines.add(line);
      }
      List<Node> below = Objects.requireNonNullElse(children.remove(line.axiom()), List.of());
      for (int i = below.size() - 1; i >= 0; i--) {
        open.push(new Line(below.get(i), line.depth() + 1));
      }
    }
    return lines;
  }

  private static @Nullable Node parent(Node axiom, Map<Node, Node> introducers) {
    boolean symmetric =
        axiom.op.isSet() || axiom.op == Op.DISJOINT_UNION || axiom.op == Op.INVERSE_ROLES;
    for (Node side : symmetric ? Rendering.ordered(axiom) : new Node[] {subject(axiom)}) {
      for (Node name : names(side)) {
        if (introducers.containsKey(name) && !name.text.startsWith(Terms.OWL)) {
          return introducers.get(name);
        }
      }
    }
    return null;
  }

  /** Returns what an axiom is about: the side that Manchester syntax writes first. */
  public static Node subject(Node axiom) {
    boolean assertion = axiom.op == Op.TYPE || axiom.op == Op.FACT || axiom.op == Op.DATA_FACT;
    return axiom.args.length == 0 ? axiom : Rendering.ordered(axiom)[assertion ? 1 : 0];
  }

  public static Set<Node> names(Node node) {
    Set<Node> names = new LinkedHashSet<>();
    node.forEachName(names::add);
    return names;
  }
}
