package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntList;
import org.jspecify.annotations.Nullable;

/** Counts true literals in unary. An output and its clauses are made when first asked for. */
public final class Totalizer {
  private final ClauseSink sink;
  private final int inputs;
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;
  private final IntList outputs = new IntList();

  public Totalizer(ClauseSink sink, int[] literals) {
    this(sink, literals, 0, literals.length);
  }

  private Totalizer(
      ClauseSink sink, int inputs, @Nullable Totalizer left, @Nullable Totalizer right) {
    this.sink = sink;
    this.inputs = inputs;
    this.left = left;
    this.right = right;
  }

  private Totalizer(ClauseSink sink, int[] literals, int from, int to) {
    this.sink = sink;
    inputs = to - from;
    if (inputs == 1) {
      left = null;
      right = null;
      outputs.add(literals[from]);
    } else {
      left = new Totalizer(sink, literals, from, from + inputs / 2);
      right = new Totalizer(sink, literals, from + inputs / 2, to);
    }
  }

  /** Counts literals together with a count in unary. One of the two may be empty. */
  static Totalizer withCount(ClauseSink sink, int[] literals, int[] unary) {
    if (unary.length == 0) {
      return new Totalizer(sink, literals);
    }
    Totalizer counted = new Totalizer(sink, unary.length, null, null);
    counted.outputs.addAll(unary);
    return literals.length == 0
        ? counted
        : new Totalizer(
            sink, literals.length + unary.length, new Totalizer(sink, literals), counted);
  }

  public int inputs() {
    return inputs;
  }

  /** Returns a literal that is forced true when {@code count} or more inputs are, from 1. */
  public int atLeast(int count) {
    while (outputs.size() < count && left != null && right != null) {
      int sum = outputs.size() + 1;
      int output = sink.newVariable();
      for (int fromLeft = Math.max(0, sum - right.inputs);
          fromLeft <= Math.min(sum, left.inputs);
          fromLeft++) {
        if (fromLeft == 0) {
          sink.addClause(-right.atLeast(sum), output);
        } else if (fromLeft == sum) {
          sink.addClause(-left.atLeast(sum), output);
        } else {
          sink.addClause(-left.atLeast(fromLeft), -right.atLeast(sum - fromLeft), output);
        }
      }
      outputs.add(output);
    }
    return outputs.get(count - 1);
  }
}
