package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.Arrays;
import java.util.List;

/**
 * The bounds that the nodes of a model keep to when some conditions hold, by a few rounds of
 * interval propagation. A bound on a total thus makes the encodings of all its terms small.
 */
public final class Narrowing {

  private final long[] low;
  private final long[] high;
  private boolean changed;

  /** Leaves every node its whole domain. */
  public Narrowing() {
    low = new long[0];
    high = low;
  }

  public Narrowing(Graph graph, List<Node> conditions) {
    low = new long[graph.size()];
    high = new long[graph.size()];
    for (int id = 0; id < graph.size(); id++) {
      low[id] = graph.node(id).min();
      high[id] = graph.node(id).max();
    }
    conditions.forEach(condition -> narrow(condition, 1, 1));
    for (int round = 0; changed && round < Threshold.MODEL_NARROWING_ROUNDS.get(); round++) {
      changed = false;
      for (int id = graph.size() - 1; id >= 0; id--) {
        toParts(graph.node(id));
      }
      for (int id = 0; id < graph.size(); id++) {
        fromParts(graph.node(id));
      }
    }
  }

  /** Returns the values that are left to a node. There is at least one. */
  public Domain domain(Node node) {
    boolean whole =
        node.id >= low.length || (low[node.id] == node.min() && high[node.id] == node.max());
    return whole ? node.domain : node.domain.intersect(Domain.range(low[node.id], high[node.id]));
  }

  /** A contradiction is left for an oracle to find. */
  private void narrow(Node node, long min, long max) {
    if (min > low[node.id] || max < high[node.id]) {
      Domain left = domain(node).intersect(Domain.range(min, max));
      if (!left.isEmpty()) {
        low[node.id] = left.min();
        high[node.id] = left.max();
        changed = true;
      }
    }
  }

  private void toParts(Node node) {
    long min = low[node.id];
    long max = high[node.id];
    if (min == node.min() && max == node.max()) {
      return;
    }
    switch (node.kind) {
      case NOT -> narrow(node.parts[0], 1 - max, 1 - min);
      case AND -> Arrays.stream(node.parts).forEach(part -> narrow(part, min, 1));
      case MAX -> Arrays.stream(node.parts).forEach(part -> narrow(part, -Node.LIMIT, max));
      case IN -> {
        Domain before = domain(node.parts[0]);
        Domain left = min == 1 ? before.intersect(node.set) : before.without(node.set);
        if (!left.isEmpty()) {
          narrow(node.parts[0], left.min(), left.max());
        }
      }
      case SUM -> {
        long rise = max - extreme(node, false);
        long fall = extreme(node, true) - min;
        for (int i = 0; i < node.parts.length; i++) {
          Node part = node.parts[i];
          long factor = node.numbers[i];
          long up = (factor > 0 ? rise : fall) / Math.abs(factor);
          long down = (factor > 0 ? fall : rise) / Math.abs(factor);
          narrow(part, high[part.id] - down, low[part.id] + up);
        }
      }
      default -> {}
    }
  }

  private void fromParts(Node node) {
    if (node.kind == Kind.SUM) {
      narrow(node, extreme(node, false), extreme(node, true));
    } else if (node.kind == Kind.MAX) {
      long min = -Node.LIMIT;
      long max = -Node.LIMIT;
      for (Node part : node.parts) {
        min = Math.max(min, low[part.id]);
        max = Math.max(max, high[part.id]);
      }
      narrow(node, min, max);
    }
  }

  private long extreme(Node sum, boolean greatest) {
    long total = sum.numbers[sum.parts.length];
    for (int i = 0; i < sum.parts.length; i++) {
      total += sum.numbers[i] * (greatest == (sum.numbers[i] > 0) ? high : low)[sum.parts[i].id];
    }
    return total;
  }
}
