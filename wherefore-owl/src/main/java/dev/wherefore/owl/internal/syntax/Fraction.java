package dev.wherefore.owl.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A rational number in lowest terms. The denominator must be positive. */
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);

  public Fraction {
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = numerator.gcd(denominator);
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  public static Fraction of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Fraction of(BigInteger value) {
    return new Fraction(value, BigInteger.ONE);
  }

  /** Takes digits with no exponent. */
  static Fraction ofDecimal(String digits) {
    BigDecimal value = new BigDecimal(digits);
    return new Fraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  public Fraction plus(long value) {
    return new Fraction(
        numerator.add(denominator.multiply(BigInteger.valueOf(value))), denominator);
  }

  /** Returns a number strictly between this and another: their mediant. */
  public Fraction towards(Fraction other) {
    return new Fraction(numerator.add(other.numerator), denominator.add(other.denominator));
  }

  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  public BigInteger ceiling() {
    return isInteger() ? numerator : floor().add(BigInteger.ONE);
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Tells whether it has finitely many decimal places. */
  boolean isDecimal() {
    BigInteger places = BigInteger.valueOf(denominator.bitLength());
    return BigInteger.TEN.modPow(places, denominator).signum() == 0;
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
