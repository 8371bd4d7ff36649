package dev.wherefore.encoding;

import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cardinality.Watchdog;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighted sums by the local polynomial watchdog. On positive literals its clauses are Horn. */
public final class PseudoBoolean {
  private PseudoBoolean() {}

  /**
   * Adds hard clauses that keep the weights of the true literals within a bound. New variables are
   * numbered after the formula's highest so far.
   *
   * @throws IllegalArgumentException if a number is negative, or the clauses would pass the size
   *     limit; none is added then
   */
  public static void atMost(
      Formula.Builder formula, BigDecimal bound, List<BigDecimal> weights, int... literals) {
    if (weights.size() != literals.length) {
      throw new IllegalArgumentException(
          weights.size() + " weights do not fit " + literals.length + " literals");
    }
    Weights units =
        new Weights(
            Stream.concat(weights.stream(), Stream.of(bound)).map(Decimals::checked).toList());
    BigInteger[] whole =
        IntStream.range(0, literals.length).mapToObj(units::of).toArray(BigInteger[]::new);
    Insertion.into(
        formula,
        literals,
        sink -> Watchdog.atMost(sink, units.of(literals.length), whole, literals));
  }
}
