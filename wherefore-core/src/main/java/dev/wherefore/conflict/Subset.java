package dev.wherefore.conflict;

import java.math.BigDecimal;
import java.util.List;

/**
 * A minimal unsatisfiable subset (a conflict) or a minimal correction set (a repair).
 *
 * @param <T> the type of the items
 */
public final class Subset<T> {

  private final List<T> members;
  private final BigDecimal cost;

  Subset(List<T> members, BigDecimal cost) {

    this.members = members;
    this.cost = cost;
  }

  /** Returns the caller's own items, in their given order. */
  public List<T> members() {
    return members;
  }

  /** Returns the sum of their weights. */
  public BigDecimal cost() {
    return cost;
  }

  @Override
  public String toString() {
    return members + " at cost " + cost.toPlainString();
  }
}
