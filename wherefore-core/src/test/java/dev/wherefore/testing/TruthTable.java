package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Conditions as sets of assignments. Bit v - 1 of an assignment is the value of variable v. */
public record TruthTable(int variables) {
  public BitSet where(IntPredicate condition) {
    BitSet rows = new BitSet();
    IntStream.range(0, 1 << variables).filter(condition).forEach(rows::set);
    return rows;
  }

  public BitSet of(List<int[]> clauses) {
    return where(row -> clauses.stream().allMatch(clause -> holds(row, clause)));
  }

  public BitSet of(int literal) {
    return of(List.of(new int[] {literal}));
  }

  private static boolean holds(int row, int[] clause) {
    return Arrays.stream(clause).anyMatch(l -> (row >> (Math.abs(l) - 1) & 1) == 1 == l > 0);
  }

  public static BitSet meet(BitSet start, Collection<BitSet> others) {
    BitSet rows = (BitSet) start.clone();
    others.forEach(rows::and);
    return rows;
  }

  /** Asserts that the members leave none of these rows, and that each is needed for that. */
  public static void assertMinimalCore(BitSet rows, List<BitSet> members) {
    assertTrue(meet(rows, members).isEmpty(), "it is no reason");
    for (int dropped = 0; dropped < members.size(); dropped++) {
      List<BitSet> rest = new ArrayList<>(members);
      rest.remove(dropped);
      assertFalse(meet(rows, rest).isEmpty(), "it is not minimal");
    }
  }

  /** Returns the least weight of members that leave none of these rows, by trying all sets. */
  public static double cheapestCore(BitSet rows, List<BitSet> members, List<Double> weights) {
    if (rows.isEmpty() || members.isEmpty()) {
      return rows.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }
    List<BitSet> rest = members.subList(1, members.size());
    List<Double> others = weights.subList(1, weights.size());
    return Math.min(
        cheapestCore(rows, rest, others),
        weights.get(0) + cheapestCore(meet(rows, members.subList(0, 1)), rest, others));
  }
}
