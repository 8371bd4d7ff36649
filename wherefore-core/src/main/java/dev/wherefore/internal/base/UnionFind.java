package dev.wherefore.internal.base;

/** Disjoint sets of the numbers below a count, with path halving. */
public final class UnionFind {
  private final int[] parents;

  public UnionFind(int count) {
    parents = IntArrays.range(count);
  }

  public int root(int member) {
    int node = member;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** Joins the sets of all variables of a clause. */
  public void joinVariables(int[] clause) {
    for (int i = 1; i < clause.length; i++) {
      int joined = root(Math.abs(clause[0]));
      parents[root(Math.abs(clause[i]))] = joined;
    }
  }
}
