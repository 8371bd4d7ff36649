package dev.wherefore.internal.optimise.symmetry;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * A coloured graph whose automorphisms map each model to one of the same cost. Its nodes are the
 * literals, by their index, and then the clauses and the items.
 */
final class FormulaGraph {
  private static final int NO_LITERAL = 0;
  private static final int LITERAL = 1;
  private static final int HARD = 2;
  private static final int SOFT = 3;

  final int[] colours;

  /** The neighbours of a node lie between its start and that of the next. */
  final int[] starts;

  final int[] neighbours;

  FormulaGraph(Instance instance) {
    IntList kinds = IntList.of(NO_LITERAL, NO_LITERAL);
    IntList ends = new IntList();
    for (int variable = 1; variable <= instance.variables(); variable++) {
      kinds.addAll(new int[] {LITERAL, LITERAL});
      ends.addAll(new int[] {Clauses.index(variable), Clauses.index(-variable)});
    }
    instance.hard().forEach(clause -> add(clause, HARD, kinds, ends));
    Map<BigInteger, Integer> byWeight = new HashMap<>();
    for (int item = 0; item < instance.itemCount(); item++) {
      int node = kinds.size();
      byWeight.putIfAbsent(instance.weights().of(item), SOFT + 1 + byWeight.size());
      kinds.add(byWeight.getOrDefault(instance.weights().of(item), 0));
      for (int[] clause : instance.item(item)) {
        ends.addAll(new int[] {node, add(clause, SOFT, kinds, ends)});
      }
    }
    colours = kinds.toArray();
    starts = new int[colours.length + 1];
    neighbours = new int[ends.size()];
    for (int i = 0; i < ends.size(); i++) {
      starts[ends.get(i)]++;
    }
    for (int node = 0; node < colours.length; node++) {
      starts[node + 1] += starts[node];
    }
    for (int i = 0; i < ends.size(); i++) {
      neighbours[--starts[ends.get(i)]] = ends.get(i ^ 1);
    }
  }

  private static int add(int[] clause, int colour, IntList kinds, IntList ends) {
    for (int literal : clause) {
      ends.add(kinds.size());
      ends.add(Clauses.index(literal));
    }
    kinds.add(colour);
    return kinds.size() - 1;
  }

  int degree(int node) {
    return starts[node + 1] - starts[node];
  }
}
