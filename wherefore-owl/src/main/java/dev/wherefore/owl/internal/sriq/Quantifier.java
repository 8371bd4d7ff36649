package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A universal, cardinality or data restriction: between least and most values lie in the filler.
 *
 * @param isUniversal whether all of them do
 */
record Quantifier(
    Node property, Node filler, boolean isData, boolean isUniversal, int least, int most) {
  static final int ANY = -1;

  /** Returns null for any other expression. */
  static @Nullable Quantifier of(Node node) {
    Node[] args = node.args;
    boolean isData = node.op.isOnData();
    if (node.op.isCardinality() && !args[0].text.matches("\\d{1,9}")) {
      return null;
    }
    int count = node.op.isCardinality() ? Integer.parseInt(args[0].text) : ANY;
    return switch (node.op) {
      case ALL, DATA_ALL -> new Quantifier(args[0], args[1], isData, true, 0, ANY);
      case DATA_SOME -> new Quantifier(args[0], args[1], true, false, 1, ANY);
      case MIN, DATA_MIN -> new Quantifier(args[1], args[2], isData, false, count, ANY);
      case MAX, DATA_MAX -> new Quantifier(args[1], args[2], isData, false, 0, count);
      case EXACT, DATA_EXACT -> new Quantifier(args[1], args[2], isData, false, count, count);
      default -> null;
    };
  }
}
