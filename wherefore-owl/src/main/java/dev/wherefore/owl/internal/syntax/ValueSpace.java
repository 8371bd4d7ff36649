package dev.wherefore.owl.internal.syntax;

/**
 * The disjoint parts of the value spaces of the OWL 2 datatype map. In each, a value has a
 * position, which is what the facets for bounds and lengths compare.
 */
public enum ValueSpace {
  INTEGER,
  /** The decimals that are no integers. */
  DECIMAL,
  /** The rationals that are no decimals. */
  RATIONAL,
  IRRATIONAL,
  /** The position counts up through the values from 0 for +0, and down from -1 for -0. */
  DOUBLE,
  DOUBLE_NAN,
  FLOAT,
  FLOAT_NAN,
  /** Without a time zone. The position is in seconds, as if the zone were UTC. */
  LOCAL_TIME,
  ZONED_TIME,
  BOOLEAN,
  XML,
  /** The position is the length in octets. */
  HEX,
  BASE64,
  /** The position is the length in code points. */
  STRING,
  TAGGED_STRING,
  URI;

  /** Returns the part of the real numbers that holds a number. */
  public static ValueSpace of(Fraction number) {
    return number.isInteger() ? INTEGER : number.isDecimal() ? DECIMAL : RATIONAL;
  }
}
