package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Item;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** One step. Constraints and facts are in rising order, and a contradiction derives nothing. */
public record Inference(
    List<Item> constraints,
    List<Integer> facts,
    List<Integer> derived,
    BigDecimal cost,
    boolean cheapest) {
  static List<Integer> byVariable(int[] literals) {
    int[] indices = IntArrays.sorted(IntArrays.map(literals, Clauses::index));
    return Arrays.stream(indices).mapToObj(Clauses::literal).toList();
  }

  public boolean isContradiction() {
    return derived.isEmpty();
  }

  @Override
  public String toString() {
    return constraints + " and " + facts + " give " + (isContradiction() ? "false" : derived);
  }
}
