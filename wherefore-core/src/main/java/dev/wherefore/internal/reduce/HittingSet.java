package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * A variable says that its element is left out, and no set may be left out whole. A vertex cover
 * hits the edges.
 */
public final class HittingSet extends Reduction {
  private final List<int[]> sets;

  public HittingSet(List<BigDecimal> weights, List<int[]> sets) {
    super(weights);
    this.sets = sets;
  }

  @Override
  void encode(Program program) {
    sets.forEach(program::forbid);
  }

  @Override
  public boolean accepts(BitSet members) {
    return sets.stream().allMatch(set -> IntArrays.any(set, members::get));
  }

  @Override
  boolean isCover() {
    return true;
  }
}
