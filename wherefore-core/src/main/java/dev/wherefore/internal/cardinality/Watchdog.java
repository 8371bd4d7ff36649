package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The local polynomial watchdog of Bailleux, Boufkhad and Roussel (2009). */
public final class Watchdog {
  private Watchdog() {}

  /** Forbids each literal once the others leave no room for it. No number is negative. */
  public static void atMost(
      ClauseSink sink, BigInteger bound, BigInteger[] weights, int[] literals) {
    BigInteger total = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
    for (int i = 0; i < literals.length && total.compareTo(bound) > 0; i++) {
      BigInteger room = bound.subtract(weights[i]);
      if (room.signum() < 0) {
        sink.addClause(-literals[i]);
      } else if (weights[i].signum() > 0) {
        BigInteger[] others = weights.clone();
        others[i] = BigInteger.ZERO;
        sink.addClause(-reaches(sink, room.add(BigInteger.ONE), others, literals), -literals[i]);
      }
    }
  }

  /** One watchdog for the whole sum. It is smaller, but propagates less. */
  public static void atMostGlobally(
      ClauseSink sink, BigInteger bound, Weights weights, int[] literals) {
    if (bound.signum() < 0) {
      sink.addClause();
    } else if (weights.total().compareTo(bound) > 0) {
      BigInteger[] units =
          IntStream.range(0, literals.length).mapToObj(weights::of).toArray(BigInteger[]::new);
      sink.addClause(-reaches(sink, bound.add(BigInteger.ONE), units, literals));
    }
  }

  /**
   * Returns a literal that is forced when the sum reaches a target, which it must be able to do.
   * Each bit has a unary counter, which hands half of its count on. A constant, the tare, makes the
   * target a multiple of the highest bit, so that no remainder matters.
   */
  private static int reaches(
      ClauseSink sink, BigInteger target, BigInteger[] weights, int[] literals) {
    int top = Arrays.stream(weights).mapToInt(BigInteger::bitLength).max().orElseThrow() - 1;
    BigInteger tare = target.negate().mod(BigInteger.ONE.shiftLeft(top));
    BigInteger padded = target.add(tare);
    int[] carries = {};
    for (int bit = 0; ; bit++) {
      int place = bit;
      int[] own =
          IntArrays.filter(IntArrays.range(literals.length), i -> weights[i].testBit(place));
      if (own.length + carries.length == 0) {
        continue;
      }
      Totalizer count = Totalizer.withCount(sink, IntArrays.select(literals, own), carries);
      if (bit == top) {
        return count.atLeast(padded.shiftRight(top).intValueExact());
      }
      int constant = tare.testBit(bit) ? 1 : 0;
      BigInteger possible = BigInteger.valueOf((count.inputs() + constant) / 2);
      int halves = padded.shiftRight(bit + 1).min(possible).intValue();
      carries =
          IntArrays.map(IntArrays.range(halves), half -> count.atLeast(2 * half + 2 - constant));
    }
  }
}
