package dev.wherefore.maxsat;

import dev.wherefore.internal.logic.Model;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;

/** A truth value for each variable of a formula, and the weight of the items that it violates. */
public final class Assignment {
  private final Model model;
  private final int variables;
  private final BigDecimal cost;

  Assignment(Model model, int variables, BigDecimal cost) {
    this.model = model;
    this.variables = variables;
    this.cost = cost;
  }

  /** Returns the number of the formula's variables. */
  public int variables() {
    return variables;
  }

  /** Tells whether a literal holds. */
  public boolean isTrue(int literal) {
    if (literal == 0 || literal < -variables || literal > variables) {
      throw new IllegalArgumentException(literal + " is no literal of this formula");
    }
    return model.isTrue(literal);
  }

  /** Tells whether all clauses of an item hold. */
  public boolean satisfies(Item item) {
    return model.satisfiesAll(item.clauses());
  }

  /** Returns the sum of the weights of the violated items. */
  public BigDecimal cost() {
    return cost;
  }
}
