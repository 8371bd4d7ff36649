package dev.wherefore.internal.family;

import dev.wherefore.logic.Family;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The library's {@link Family}. */
public record Census<T>(
    BigInteger count, Map<Integer, BigInteger> sizes, Map<T, BigInteger> shares, boolean isExact)
    implements Family<T> {
  /** Takes the counts by size and by item. */
  static <T> Census<T> of(
      BigInteger[] bySize, BigInteger[] byItem, IntFunction<T> member, boolean exact) {
    BigInteger count = BigInteger.ZERO;
    for (BigInteger ofSize : bySize) {
      count = count.add(ofSize);
    }
    return new Census<>(count, positive(bySize, size -> size), positive(byItem, member), exact);
  }

  private static <K> Map<K, BigInteger> positive(BigInteger[] counts, IntFunction<K> key) {
    Map<K, BigInteger> found = new LinkedHashMap<>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i].signum() > 0) {
        found.merge(key.apply(i), counts[i], BigInteger::add);
      }
    }
    return Collections.unmodifiableMap(found);
  }
}
