package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders axioms so that they read from the subclass of an entailment to its superclass. */
public final class ReadingOrder {
  /** By entity: when it was first mentioned, counted from 1. */
  private final Map<Node, Integer> mentioned = new HashMap<>();

  private ReadingOrder() {}

  /**
   * Takes, again and again, an axiom whose condition speaks only of what was mentioned so far. It
   * follows the latest mention, and keeps axioms on the superclass for last.
   */
  public static List<Node> of(List<Node> axioms, Node entailment) {
    ReadingOrder order = new ReadingOrder();
    boolean assertion = entailment.op == Op.TYPE;
    order.mention(entailment.args[assertion ? 1 : 0]);
    Node target = entailment.args[assertion ? 0 : entailment.args.length - 1];
    List<Node> left = new ArrayList<>(axioms);
    List<Node> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      int best = 0;
      int bestScore = -1;
      for (int i = 0; i < left.size(); i++) {
        int score = order.readiness(left.get(i));
        score = Arrays.asList(left.get(i).args).contains(target) ? Math.min(score, 1) : 2 * score;
        if (score > bestScore) {
          best = i;
          bestScore = score;
        }
      }
      order.mention(left.get(best));
      ordered.add(left.remove(best));
    }
    return ordered;
  }

  private void mention(Node node) {
    node.forEachName(name -> mentioned.putIfAbsent(name, mentioned.size() + 1));
  }

  /** Returns the latest mention in a condition that is met, or 0 if none is. */
  private int readiness(Node axiom) {
    return switch (axiom.op) {
      case EQUIVALENT, EQUIVALENT_ROLES, SAME, DISJOINT_UNION, FACT ->
          Arrays.stream(axiom.args).mapToInt(this::latest).max().orElse(0);
      case DISJOINT, DIFFERENT ->
          Arrays.stream(axiom.args).filter(a -> latest(a) > 0).count() > 1 ? 1 : 0;
      case TYPE, DATA_FACT -> latest(axiom.args[1]);
      default -> latest(axiom.args[0]);
    };
  }

  private int latest(Node node) {
    if (node.op == Op.NAME) {
      return mentioned.getOrDefault(node, node.text.startsWith(Terms.OWL) ? 1 : 0);
    }
    int latest = 1;
    for (Node arg : node.args) {
      int ofArg = latest(arg);
      if (ofArg == 0 && node.op != Op.OR) {
        return 0;
      }
      latest = Math.max(latest, ofArg);
    }
    return latest;
  }
}
