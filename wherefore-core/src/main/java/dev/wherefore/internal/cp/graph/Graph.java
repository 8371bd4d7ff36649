package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbered copies of nodes, parts first, in which equal ones are one (hash consing). */
public final class Graph {
  private final List<Node> nodes;
  private final Map<Shape, Node> inherited;
  private final Map<Shape, Node> shapes = new HashMap<>();
  private final BitSet used;
  private final BitSet shared;
  private Map<Node, Node> copies = new HashMap<>();

  Graph() {
    nodes = new ArrayList<>();
    inherited = Map.of();
    used = new BitSet();
    shared = new BitSet();
  }

  /** Starts from the graph of a model, which stays as it is. */
  Graph(Graph base) {
    nodes = new ArrayList<>(base.nodes);
    inherited = base.shapes;
    used = BitSet.valueOf(base.used.toLongArray());
    shared = BitSet.valueOf(base.shared.toLongArray());
  }

  /** Lets go of the originals. A variable that is added again is then another one. */
  void seal() {
    copies = new HashMap<>();
  }

  /** Tells whether a node, or its negation, is a part of several others. */
  boolean isShared(Node node) {
    return shared.get(node.id);
  }

  public int size() {
    return nodes.size();
  }

  public Node node(int id) {
    return nodes.get(id);
  }

  /** Returns the copy of a node. It needs no recursion, as definitions nest to any depth. */
  public Node add(Node root) {
    if (!has(root)) {
      Deque<Node> open = new ArrayDeque<>();
      open.push(root);
      while (!open.isEmpty()) {
        Node top = open.peek();
        if (has(top)) {
          open.pop();
          continue;
        }
        int waiting = open.size();
        for (int i = top.parts.length - 1; i >= 0; i--) {
          if (!has(top.parts[i])) {
            open.push(top.parts[i]);
          }
        }
        if (open.size() == waiting) {
          copies.put(open.pop(), copy(top));
        }
      }
    }
    return copyOf(root);
  }

  private boolean has(Node node) {
    return owns(node) || copies.containsKey(node);
  }

  private boolean owns(Node node) {
    return node.id >= 0 && node.id < nodes.size() && nodes.get(node.id) == node;
  }

  private Node copyOf(Node node) {
    return owns(node) ? node : copies.getOrDefault(node, node);
  }

  private Node copy(Node node) {
    Node[] parts = node.parts.length == 0 ? node.parts : new Node[node.parts.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = copyOf(node.parts[i]);
    }
    Node copy = new Node(node.kind, parts, node.numbers, node.domain, node.set, nodes.size());
    if (node.kind != Kind.VARIABLE) {
      Shape shape = new Shape(copy);
      Node same = inherited.get(shape);
      same = same == null ? shapes.putIfAbsent(shape, copy) : same;
      if (same != null) {
        return same;
      }
    }
    for (int i = 0; node.kind != Kind.NOT && i < parts.length; i++) {
      int id = parts[i].kind == Kind.NOT ? parts[i].parts[0].id : parts[i].id;
      shared.set(id, used.get(id));
      used.set(id);
    }
    nodes.add(copy);
    return copy;
  }

  private static final class Shape {
    private final Node node;

    Shape(Node node) {
      this.node = node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape shape
          && node.kind == shape.node.kind
          && Arrays.equals(node.parts, shape.node.parts)
          && Arrays.equals(node.numbers, shape.node.numbers)
          && node.set.equals(shape.node.set);
    }

    @Override
    public int hashCode() {
      int hash = node.kind.name().hashCode() + 31 * node.set.hashCode();
      for (Node part : node.parts) {
        hash = hash * 1_000_003 + part.id;
      }
      return hash * 1_000_003 + Arrays.hashCode(node.numbers);
    }
  }
}
