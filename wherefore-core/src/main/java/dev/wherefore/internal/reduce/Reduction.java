package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One kind of problem: there to a Horn formula, and back to a solution that is checked. */
public abstract class Reduction {
  /** By variable: what making it true gains. */
  final List<BigDecimal> weights;

  Reduction(List<BigDecimal> weights) {
    TooLarge.check(weights.size());
    this.weights = weights.stream().map(Decimals::checked).toList();
  }

  abstract void encode(Program program);

  /** Checks a solution against the problem itself, and not against its clauses. */
  public abstract boolean accepts(BitSet members);

  /** Tells whether the members are the false variables, and their weight is to be least. */
  boolean isCover() {
    return false;
  }

  /** For a question of yes or no: how many variables must be true, which is the most that can. */
  OptionalInt quota() {
    return OptionalInt.empty();
  }

  public BitSet members(Model model) {
    BitSet members = new BitSet();
    for (int variable = 1; variable <= weights.size(); variable++) {
      members.set(variable, model.isTrue(variable) != isCover());
    }
    return members;
  }

  public BigDecimal value(BitSet members) {
    return sum(weights, members);
  }

  /** Returns the value that goes with a cost in the formula. */
  public BigDecimal valueAt(BigDecimal cost) {
    return isCover() ? cost : weights.stream().reduce(cost.negate(), BigDecimal::add);
  }

  /** Returns the name of a member, or null if it has only its number. */
  public @Nullable String name(int member) {
    return null;
  }

  static BigDecimal sum(List<BigDecimal> numbers, BitSet members) {
    return members.stream()
        .mapToObj(member -> numbers.get(member - 1))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static List<BigDecimal> ones(long count) {
    TooLarge.check(count);
    return Collections.nCopies((int) count, BigDecimal.ONE);
  }

  /** Returns copies without repetitions, after checking that all numbers are from 1 to a limit. */
  public static List<int[]> checked(List<int[]> sets, int limit) {
    for (int[] set : sets) {
      for (int member : set) {
        if (member < 1 || member > limit) {
          throw new IllegalArgumentException(member + " is not between 1 and " + limit);
        }
      }
    }
    return sets.stream().map(IntArrays::distinct).toList();
  }

  /** A loop becomes an edge with one end. */
  public static List<int[]> checkedEdges(List<int[]> edges, int vertices) {
    if (edges.stream().anyMatch(edge -> edge.length != 2)) {
      throw new IllegalArgumentException("an edge has two ends");
    }
    return checked(edges, vertices);
  }

  /** Returns for each element the sets that hold it, counted from 1. */
  static Map<Integer, int[]> holders(List<int[]> sets) {
    Map<Integer, IntList> lists = new TreeMap<>();
    for (int set = 0; set < sets.size(); set++) {
      for (int element : sets.get(set)) {
        lists.computeIfAbsent(element, unused -> new IntList()).add(set + 1);
      }
    }
    Map<Integer, int[]> holders = new LinkedHashMap<>();
    lists.forEach((element, list) -> holders.put(element, list.toArray()));
    return holders;
  }

  public boolean shows(int member) {
    return true;
  }

  /** Returns the coalitions, if the problem has any. */
  public List<List<Integer>> groups(Model model) {
    return List.of();
  }

  public final Program program() {
    Program program = new Program(weights);
    encode(program);
    return program;
  }
}
