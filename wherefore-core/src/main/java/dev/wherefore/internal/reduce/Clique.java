package dev.wherefore.internal.reduce;

import dev.wherefore.internal.cardinality.TooLarge;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Two vertices without an edge cannot both be picked. */
public final class Clique extends Reduction {
  private final List<int[]> edges;

  public Clique(List<BigDecimal> weights, List<int[]> edges) {
    super(weights);
    this.edges = checkedEdges(edges, weights.size());
  }

  @Override
  void encode(Program program) {
    int vertices = weights.size();
    TooLarge.check(vertices * (vertices - 1L) - 2L * edges.size());
    BitSet[] lower = Stream.generate(BitSet::new).limit(vertices + 1L).toArray(BitSet[]::new);
    edges.forEach(edge -> lower[edge[edge.length - 1]].set(edge[0]));
    for (int high = 2; high <= vertices; high++) {
      for (int low = lower[high].nextClearBit(1);
          low < high;
          low = lower[high].nextClearBit(low + 1)) {
        program.forbid(low, high);
      }
    }
  }

  @Override
  public boolean accepts(BitSet members) {
    Set<List<Integer>> inside = new HashSet<>();
    for (int[] edge : edges) {
      if (edge.length == 2 && members.get(edge[0]) && members.get(edge[1])) {
        inside.add(List.of(edge[0], edge[1]));
      }
    }
    return inside.size() == members.cardinality() * (members.cardinality() - 1L) / 2;
  }
}
