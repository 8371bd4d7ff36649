package dev.wherefore.maxsat;

import dev.wherefore.internal.subset.Solution;
import dev.wherefore.logic.Item;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;

/** A truth value for each variable of a formula, and the weight of the items that it violates. */
public final class Assignment {
  private final Solution solution;
  private final BigDecimal cost;

  Assignment(Solution solution, BigDecimal cost) {
    this.solution = solution;
    this.cost = cost;
  }

  /** Returns the number of the formula's variables or, for a constraint model, of its facts. */
  public int variables() {
    return solution.variables();
  }

  /** Tells whether a literal holds. */
  public boolean isTrue(int literal) {
    if (literal == 0 || literal < -variables() || literal > variables()) {
      throw new IllegalArgumentException(literal + " is no literal of this formula");
    }
    return solution.isTrue(literal);
  }

  /** Tells whether an item holds. */
  public boolean satisfies(Item item) {
    return solution.satisfies(item);
  }

  /** Returns the value of a variable that the constraint model declares; true is 1. */
  public long value(Variable variable) {
    return solution
        .value(variable)
        .orElseThrow(
            () -> new IllegalArgumentException(variable + " is not declared in this model"));
  }

  /** Returns the sum of the weights of the violated items. */
  public BigDecimal cost() {
    return cost;
  }
}
