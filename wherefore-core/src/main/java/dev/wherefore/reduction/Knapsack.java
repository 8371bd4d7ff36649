package dev.wherefore.reduction;

import dev.wherefore.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/** One pseudo-Boolean constraint on the objects that are picked. */
final class Knapsack extends Reduction {
  private final List<BigDecimal> sizes;
  private final BigDecimal capacity;

  Knapsack(List<BigDecimal> values, List<BigDecimal> sizes, BigDecimal capacity) {
    super(values);
    this.sizes = sizes.stream().map(Decimals::checked).toList();
    this.capacity = Decimals.checked(capacity);
  }

  @Override
  void encode(Program program) {
    program.capacity(sizes, capacity);
  }

  @Override
  boolean accepts(BitSet members) {
    return sum(sizes, members).compareTo(capacity) <= 0;
  }
}
