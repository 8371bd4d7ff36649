package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.HashMap;
import java.util.Map;

/** Says of one term which value it has, for a constraint that asks about many of them. */
final class Cases {

  private final Node term;
  private final Map<Long, Node> known = new HashMap<>();

  /** Whether the values that are not known cannot be taken. */
  private final boolean complete;

  Cases(Node given) {
    complete = given.kind == Kind.SUM && given.parts.length == 2 && listPairs(given);
    term = complete ? given : Terms.whole(given);
  }

  /** An index such as {@code 10 * row + column} tells both its parts. */
  private boolean listPairs(Node sum) {
    Node left = sum.parts[0];
    Node right = sum.parts[1];
    if ((double) left.domain.size() * right.domain.size()
        > Math.min(Threshold.MODEL_CASE_PAIRS.get(), sum.domain.size())) {
      return false;
    }
    for (long first : left.domain.values()) {
      for (long second : right.domain.values()) {
        long value = sum.numbers[0] * first + sum.numbers[1] * second + sum.numbers[2];
        Node both = Conditions.and(Conditions.is(left, first), Conditions.is(right, second));
        known.merge(value, both, (one, other) -> Conditions.or(one, other));
      }
    }
    return true;
  }

  Node is(long value) {
    return complete
        ? known.getOrDefault(value, Node.FALSE)
        : known.computeIfAbsent(value, unused -> Conditions.is(term, value));
  }
}
