package dev.wherefore.configuration;

import java.math.BigDecimal;
import java.util.List;

/** A decision of the user: that a feature, Boolean variable or value is true, or is false. */
public final class Choice {
  final Fact fact;
  private final boolean value;
  private final BigDecimal weight;

  Choice(Fact fact, boolean value, BigDecimal weight) {
    this.fact = fact;
    this.value = value;
    this.weight = weight;
  }

  Choice opposite() {
    return new Choice(fact, !value, weight);
  }

  List<int[]> clauses() {
    return fact.clauses(value);
  }

  /** Returns the model's name for what was decided, such as {@code Turbo} or {@code size = 3}. */
  public String name() {
    return fact.name;
  }

  /** Returns whether it was chosen to be true. */
  public boolean value() {
    return value;
  }

  /** Returns what it costs in a reason or a repair. */
  public BigDecimal weight() {
    return weight;
  }

  @Override
  public String toString() {
    return value ? fact.name : "not " + fact.name;
  }
}
