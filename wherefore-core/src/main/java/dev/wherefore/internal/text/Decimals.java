package dev.wherefore.internal.text;

import java.math.BigDecimal;

/** Weights as people write them. */
public final class Decimals {
  private static final int MAX_WEIGHT_DIGITS = 100;

  private Decimals() {}

  /** Returns a weight that is legal, and throws an {@link IllegalArgumentException} otherwise. */
  public static BigDecimal checked(BigDecimal weight) {
    if (weight.signum() < 0) {
      throw new IllegalArgumentException("a weight cannot be negative, found " + weight);
    }
    // Weights are scaled to integers, which an exponent such as 1e999999999 would blow up.
    if (weight.scale() > MAX_WEIGHT_DIGITS
        || weight.precision() - (long) weight.scale() > MAX_WEIGHT_DIGITS) {
      throw new IllegalArgumentException(
          "a weight may have at most " + MAX_WEIGHT_DIGITS + " digits on each side of its point");
    }
    return weight;
  }

  /** Returns the number without zeros after its point, and without an exponent. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
