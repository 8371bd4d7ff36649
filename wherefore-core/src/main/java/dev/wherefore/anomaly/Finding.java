package dev.wherefore.anomaly;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An anomaly while it is worked on. Items count from 0. */
final class Finding {
  final Anomaly.Type type;

  /** In the formula's numbering, or 0. */
  final int variable;

  /** The redundant item, or -1. */
  final int item;

  /** The clauses that the reason entails. */
  final List<int[]> conclusion;

  /** Literals that deny the conclusion. */
  final int[] goal;

  int[] reason = {};
  boolean smallest;
  boolean removable;
  @Nullable Finding cause;

  Finding(Anomaly.Type type, int variable, int item, List<int[]> conclusion, int[] goal) {
    this.type = type;
    this.variable = variable;
    this.item = item;
    this.conclusion = conclusion;
    this.goal = goal;
  }

  /** A minimal reason of one item shows that the empty set is none. */
  boolean isSmallest() {
    return smallest || reason.length <= 1;
  }

  Finding root() {
    Finding root = this;
    while (root.cause != null) {
      root = root.cause;
    }
    return root;
  }
}
