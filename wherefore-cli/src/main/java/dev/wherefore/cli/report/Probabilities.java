package dev.wherefore.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Probabilities and their ratios, as reports write them. */
public final class Probabilities {
  private static final MathContext FOR_PEOPLE = new MathContext(6);

  /** Short of the digits in which equal products differ by their order of multiplication. */
  private static final MathContext FOR_SCRIPTS = new MathContext(12);

  private Probabilities() {}

  /** Returns six digits, as in 0.0125 or 1.5e-7. */
  public static String shown(double value) {
    return Double.isInfinite(value) ? "infinite" : written(value, FOR_PEOPLE);
  }

  public static String shown(BigDecimal value) {
    return written(value, FOR_PEOPLE);
  }

  /** Returns a finite number as JSON has it. */
  public static String precise(double value) {
    return written(value, FOR_SCRIPTS);
  }

  private static String written(double value, MathContext digits) {
    return written(BigDecimal.valueOf(value), digits);
  }

  private static String written(BigDecimal value, MathContext digits) {
    BigDecimal rounded = value.round(digits).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < digits.getPrecision()
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
