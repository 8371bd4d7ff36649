package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** At most one of the sets that hold an element is picked. In an auction the sets are bids. */
public final class SetPacking extends Reduction {
  private final List<int[]> sets;

  public SetPacking(List<BigDecimal> weights, List<int[]> sets) {
    super(weights);
    this.sets = sets.stream().map(IntArrays::distinct).toList();
  }

  @Override
  void encode(Program program) {
    holders(sets).values().forEach(program::atMostOne);
    program.preferPairs();
  }

  @Override
  public boolean accepts(BitSet members) {
    int[] taken = members.stream().flatMap(set -> Arrays.stream(sets.get(set - 1))).toArray();
    return IntArrays.distinct(taken).length == taken.length;
  }
}
