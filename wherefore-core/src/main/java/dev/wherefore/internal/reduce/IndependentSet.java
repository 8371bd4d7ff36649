package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/** The two ends of an edge cannot both be picked. */
public final class IndependentSet extends Reduction {
  private final List<int[]> edges;

  public IndependentSet(List<BigDecimal> weights, List<int[]> edges) {
    super(weights);
    this.edges = checkedEdges(edges, weights.size());
  }

  @Override
  void encode(Program program) {
    edges.forEach(program::forbid);
  }

  @Override
  public boolean accepts(BitSet members) {
    return edges.stream().allMatch(edge -> IntArrays.any(edge, end -> !members.get(end)));
  }
}
