package dev.wherefore.internal.family;

import dev.wherefore.logic.Family;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  /** Returns the larger of two families of which each holds only some of the sets. */
  public static <T> Family<T> higherBound(Family<T> first, Family<T> second) {
    Family<T> larger = first.count().compareTo(second.count()) >= 0 ? first : second;
    return new Census<>(larger.count(), larger.sizes(), larger.shares(), false);
  }

  /** Returns the same figures for other members, in the order of the numbers. */
  public static <T> Family<T> renamed(Family<Integer> family, IntFunction<T> member) {
    Map<T, BigInteger> shares = new LinkedHashMap<>();
    new TreeMap<>(family.shares())
        .forEach((item, share) -> shares.merge(member.apply(item), share, BigInteger::add));
    return new Census<>(
        family.count(), family.sizes(), Collections.unmodifiableMap(shares), family.isExact());
  }

  /** Returns the figures of all sets of families that have no member in common. */
  public static Family<Integer> union(List<Family<Integer>> families) {
    BigInteger count = BigInteger.ZERO;
    Map<Integer, BigInteger> sizes = new TreeMap<>();
    Map<Integer, BigInteger> shares = new TreeMap<>();
    for (Family<Integer> family : families) {
      count = count.add(family.count());
      family.sizes().forEach((size, sets) -> sizes.merge(size, sets, BigInteger::add));
      shares.putAll(family.shares());
    }
    return new Census<>(count, Collections.unmodifiableMap(sizes), shares, areExact(families));
  }

  /** The same for the unions of one set from each. */
  public static Family<Integer> product(List<Family<Integer>> families) {
    BigInteger count = BigInteger.ONE;
    Map<Integer, BigInteger> sizes = Map.of(0, BigInteger.ONE);
    for (Family<Integer> family : families) {
      count = count.multiply(family.count());
      Map<Integer, BigInteger> longer = new TreeMap<>();
      sizes.forEach(
          (size, sets) ->
              family
                  .sizes()
                  .forEach(
                      (more, ways) ->
                          longer.merge(size + more, sets.multiply(ways), BigInteger::add)));
      sizes = Collections.unmodifiableMap(longer);
    }
    Map<Integer, BigInteger> shares = new TreeMap<>();
    for (int i = 0; i < families.size() && count.signum() > 0; i++) {
      BigInteger others = count.divide(families.get(i).count());
      families.get(i).shares().forEach((item, share) -> shares.put(item, share.multiply(others)));
    }
    return new Census<>(count, sizes, shares, areExact(families));
  }

  private static boolean areExact(List<Family<Integer>> families) {
    return families.stream().allMatch(Family::isExact);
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
