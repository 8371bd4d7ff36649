package dev.wherefore.configuration;

import java.math.BigDecimal;

/** A decision of the user: that a feature, Boolean variable or value is true, or is false. */
public final class Choice {
  /** In the instance's numbering. */
  final int literal;

  private final String name;
  private final BigDecimal weight;

  Choice(String name, int literal, BigDecimal weight) {
    this.name = name;
    this.literal = literal;
    this.weight = weight;
  }

  /** Returns the model's name for what was decided, such as {@code Turbo} or {@code size = 3}. */
  public String name() {
    return name;
  }

  /** Returns whether it was chosen to be true. */
  public boolean value() {
    return literal > 0;
  }

  /** Returns what it costs in a reason or a repair. */
  public BigDecimal weight() {
    return weight;
  }

  @Override
  public String toString() {
    return value() ? name : "not " + name;
  }
}
