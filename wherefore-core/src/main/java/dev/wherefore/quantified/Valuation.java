package dev.wherefore.quantified;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values for some variables, and what they cost. */
public final class Valuation {
  private final List<Integer> literals;
  private final List<Integer> paid;
  private final @Nullable BigDecimal cost;

  Valuation(List<Integer> literals, List<Integer> paid, @Nullable BigDecimal cost) {
    this.literals = literals;
    this.paid = paid;
    this.cost = cost;
  }

  /** Returns a literal for each variable that was asked about, by rising variable. */
  public List<Integer> literals() {
    return literals;
  }

  /** Returns the variables whose costs add up to the cost. They need not be shared ones. */
  public List<Integer> paid() {
    return paid;
  }

  /** Returns the cost, if the question was about one. */
  public Optional<BigDecimal> cost() {
    return Optional.ofNullable(cost);
  }
}
