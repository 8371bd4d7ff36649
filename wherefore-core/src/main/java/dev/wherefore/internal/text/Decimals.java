package dev.wherefore.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Weights as people write them. */
public final class Decimals {
  private static final int MAX_WEIGHT_DIGITS = 100;
  private static final int LOGARITHM_DIGITS = 9;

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

  /** Reads digits with a point or an exponent, which is all that can be wrong with them. */
  public static BigDecimal parsed(String number) {
    try {
      return new BigDecimal(number);
    } catch (NumberFormatException tooLarge) {
      throw new IllegalArgumentException("the exponent of " + number + " is too large", tooLarge);
    }
  }

  /**
   * Returns -log10 of a probability, and throws an {@link IllegalArgumentException} for a number
   * that is none, or is 0.
   */
  public static BigDecimal weightOf(BigDecimal probability) {
    if (probability.signum() <= 0 || probability.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException(
          "a probability must be above 0 and at most 1, found " + probability);
    }
    if (probability.scale() > MAX_WEIGHT_DIGITS) {
      throw new IllegalArgumentException(
          "a probability may have at most " + MAX_WEIGHT_DIGITS + " digits after its point");
    }
    return plain(
        BigDecimal.valueOf(-StrictMath.log10(probability.doubleValue()))
            .setScale(LOGARITHM_DIGITS, RoundingMode.HALF_EVEN));
  }

  /** Returns the number without zeros after its point, and without an exponent. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
