package dev.wherefore.internal.cp.graph;

import java.util.BitSet;
import java.util.List;

/** The values of the nodes below some conditions, kept up to date as variables change. */
public final class NodeValues {
  private final Graph graph;
  private final List<Node> roots;

  /** By id: the nodes that it is a part of, and as {@code ~place} the roots that it is. */
  private final int[] starts;

  private final int[] users;
  private final BitSet dirty = new BitSet();
  private final BitSet ignored = new BitSet();
  private final BitSet failing = new BitSet();
  private long[] values = {};
  private int failures;
  private long work;

  public NodeValues(Graph graph, List<Node> roots) {
    this.graph = graph;
    this.roots = roots;
    starts = new int[graph.size() + 2];
    for (Node root : roots) {
      starts[root.id + 2]++;
    }
    BitSet used = new BitSet();
    for (int id = graph.size() - 1; id >= 0; id--) {
      if (starts[id + 2] > 0) {
        used.set(id);
        for (Node part : graph.node(id).parts) {
          starts[part.id + 2]++;
        }
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    users = new int[starts[starts.length - 1]];
    for (int place = 0; place < roots.size(); place++) {
      users[starts[roots.get(place).id + 1]++] = ~place;
    }
    for (int id = used.nextSetBit(0); id >= 0; id = used.nextSetBit(id + 1)) {
      for (Node part : graph.node(id).parts) {
        users[starts[part.id + 1]++] = id;
      }
    }
  }

  /** From the next {@link #reset} on, a root never counts as failing. */
  public void ignore(int root) {
    ignored.set(root);
  }

  /** Starts from the values of all nodes. */
  public void reset(long[] complete) {
    values = complete.clone();
    failing.clear();
    for (int place = 0; place < roots.size(); place++) {
      failing.set(place, values[roots.get(place).id] == 0 && !ignored.get(place));
    }
    failures = failing.cardinality();
  }

  public long get(Node node) {
    return values[node.id];
  }

  public void set(Node variable, long value) {
    change(variable.id, value);
    // Parts have lower ids than their users, so each node is computed once.
    for (int id = dirty.nextSetBit(variable.id); id >= 0; id = dirty.nextSetBit(id + 1)) {
      Node node = graph.node(id);
      work += node.isGlobal() ? 4L * node.parts.length + node.numbers.length : node.parts.length;
      change(id, Evaluator.value(node, values));
    }
    dirty.clear();
  }

  private void change(int id, long value) {
    if (values[id] == value) {
      return;
    }
    values[id] = value;
    work += starts[id + 1] - starts[id];
    for (int i = starts[id]; i < starts[id + 1]; i++) {
      if (users[i] >= 0) {
        dirty.set(users[i]);
      } else if (!ignored.get(~users[i])) {
        failing.flip(~users[i]);
        failures += value == 0 ? 1 : -1;
      }
    }
  }

  /** Returns the place of the root that fails, or -1 unless exactly one does. */
  public int onlyFailure() {
    return failures == 1 ? failing.nextSetBit(0) : -1;
  }

  /** Returns about how many nodes it has looked at. */
  public long work() {
    return work;
  }
}
