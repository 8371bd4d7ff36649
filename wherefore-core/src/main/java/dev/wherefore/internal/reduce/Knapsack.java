package dev.wherefore.internal.reduce;

import dev.wherefore.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/** One pseudo-Boolean constraint on the objects that are picked. */
public final class Knapsack extends Reduction {
  private final List<BigDecimal> sizes;
  private final BigDecimal capacity;

  public Knapsack(List<BigDecimal> values, List<BigDecimal> sizes, BigDecimal capacity) {
    super(values);
    this.sizes = sizes.stream().map(Decimals::checked).toList();
    this.capacity = Decimals.checked(capacity);
  }

  @Override
  void encode(Program program) {
    program.capacity(sizes, capacity);
  }

  @Override
  public boolean accepts(BitSet members) {
    return sum(sizes, members).compareTo(capacity) <= 0;
  }
}
