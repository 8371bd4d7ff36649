package dev.wherefore.internal.family;

import dev.wherefore.logic.Family;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Counts sets that are listed one by one, where no diagram holds them. */
public final class Tally {
  private final long[] bySize;
  private final long[] byItem;

  public Tally(int items) {
    bySize = new long[items + 1];
    byItem = new long[items];
  }

  public void add(int[] set) {
    bySize[set.length]++;
    for (int item : set) {
      byItem[item]++;
    }
  }

  public <T> Family<T> family(IntFunction<T> member, boolean exact) {
    return Census.of(big(bySize), big(byItem), member, exact);
  }

  private static BigInteger[] big(long[] counts) {
    return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}
