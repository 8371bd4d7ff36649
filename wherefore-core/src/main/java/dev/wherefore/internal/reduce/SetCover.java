package dev.wherefore.internal.reduce;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** The sets that hold an element cannot all be left out. */
public final class SetCover extends Reduction {
  private final List<int[]> sets;
  private final int elements;

  public SetCover(List<BigDecimal> weights, List<int[]> sets, int elements) {
    super(weights);
    this.sets = checked(sets, elements);
    this.elements = elements;
  }

  @Override
  void encode(Program program) {
    Collection<int[]> holders = holders(sets).values();
    holders.forEach(program::forbid);
    if (holders.size() < elements) {
      program.forbid();
    }
  }

  @Override
  public boolean accepts(BitSet members) {
    return members.stream().flatMap(set -> Arrays.stream(sets.get(set - 1))).distinct().count()
        == elements;
  }

  @Override
  boolean isCover() {
    return true;
  }
}
