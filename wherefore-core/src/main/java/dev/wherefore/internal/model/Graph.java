package dev.wherefore.internal.model;

import dev.wherefore.internal.model.Node.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Numbered copies of nodes, parts first, in which equal ones are one (hash consing). */
public final class Graph {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Node> copies = new IdentityHashMap<>();
  private final Map<Shape, Node> shapes = new HashMap<>();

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
    Node same = node.kind == Kind.VARIABLE ? null : shapes.putIfAbsent(new Shape(copy), copy);
    if (same != null) {
      return same;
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
    public boolean equals(Object other) {
      return other instanceof Shape shape
          && node.kind == shape.node.kind
          && Arrays.equals(node.parts, shape.node.parts)
          && Arrays.equals(node.numbers, shape.node.numbers)
          && node.set.equals(shape.node.set);
    }

    @Override
    public int hashCode() {
      int hash = node.kind.ordinal() + 31 * node.set.hashCode();
      for (Node part : node.parts) {
        hash = hash * 1_000_003 + part.id;
      }
      return hash * 1_000_003 + Arrays.hashCode(node.numbers);
    }
  }
}
