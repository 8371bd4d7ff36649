package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A vertex and all its neighbours cannot be left out together. */
public final class DominatingSet extends Reduction {
  private final List<int[]> edges;

  public DominatingSet(List<BigDecimal> weights, List<int[]> edges) {
    super(weights);
    this.edges = checkedEdges(edges, weights.size());
  }

  @Override
  void encode(Program program) {
    IntList[] around =
        IntStream.rangeClosed(0, weights.size()).mapToObj(IntList::of).toArray(IntList[]::new);
    for (int[] edge : edges) {
      Arrays.stream(edge).forEach(end -> around[end].addAll(edge));
    }
    Arrays.stream(around).skip(1).forEach(vertices -> program.forbid(vertices.toArray()));
  }

  @Override
  public boolean accepts(BitSet members) {
    BitSet reached = (BitSet) members.clone();
    edges.stream()
        .filter(edge -> IntArrays.any(edge, members::get))
        .flatMapToInt(Arrays::stream)
        .forEach(reached::set);
    return reached.cardinality() == weights.size();
  }

  @Override
  boolean isCover() {
    return true;
  }
}
