package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;
import java.util.Arrays;

/**
 * The totalizer of Ogawa and others (2013), which counts in two unary digits. It is not Horn: a sum
 * of remainders gives a remainder or a carry, and only a false input could tell which.
 */
public final class ModuloTotalizer {
  private final ClauseSink sink;
  private final int modulus;

  /** Place i says "at least i"; place 0 is unused. */
  private int[] remainder;

  private int[] quotient = {0};

  private ModuloTotalizer(ClauseSink sink, int[] literals, int modulus) {
    this.sink = sink;
    this.modulus = modulus;
    int size = literals.length;
    remainder = new int[] {0, literals[0]};
    if (size > 1) {
      remainder = digit(Math.min(size, modulus - 1));
      quotient = digit(size / modulus);
      add(
          new ModuloTotalizer(sink, Arrays.copyOf(literals, size / 2), modulus),
          new ModuloTotalizer(sink, Arrays.copyOfRange(literals, size / 2, size), modulus));
    }
  }

  /** Needs a bound that is less than the number of literals. */
  public static void atMost(ClauseSink sink, int bound, int[] literals) {
    int modulus = Math.max(2, (int) Math.ceil(Math.sqrt(bound + 1.0)));
    ModuloTotalizer sum = new ModuloTotalizer(sink, literals, modulus);
    for (int high = bound / modulus + 1; high < sum.quotient.length; high++) {
      sum.clause(-sum.quotient[high]);
    }
    for (int low = bound % modulus + 1; low < sum.remainder.length; low++) {
      sum.clause(-sum.quotient[bound / modulus], -sum.remainder[low]);
    }
  }

  private int[] digit(int highest) {
    return IntArrays.map(IntArrays.range(highest + 1), i -> i == 0 ? 0 : sink.newVariable());
  }

  private void add(ModuloTotalizer left, ModuloTotalizer right) {
    int carry =
        left.remainder.length + right.remainder.length - 2 < modulus ? 0 : sink.newVariable();
    for (int i = 0; i < left.remainder.length; i++) {
      for (int j = i == 0 ? 1 : 0; j < right.remainder.length; j++) {
        clause(
            -left.remainder[i], -right.remainder[j], i + j < modulus ? remainder[i + j] : 0, carry);
        if (i + j > modulus) {
          clause(-left.remainder[i], -right.remainder[j], remainder[i + j - modulus]);
        }
      }
    }
    for (int i = 0; i < left.quotient.length; i++) {
      for (int j = 0; j < right.quotient.length; j++) {
        if (i + j > 0) {
          clause(-left.quotient[i], -right.quotient[j], quotientOrNone(i + j));
        }
        if (carry != 0) {
          clause(-left.quotient[i], -right.quotient[j], -carry, quotientOrNone(i + j + 1));
        }
      }
    }
  }

  private int quotientOrNone(int count) {
    return count < quotient.length ? quotient[count] : 0;
  }

  private void clause(int... literalsOrZeros) {
    sink.addClause(IntArrays.filter(literalsOrZeros, literal -> literal != 0));
  }
}
