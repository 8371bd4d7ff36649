package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/**
 * Comparator networks that sort true before false. Only the gates that one output needs become
 * clauses, and only upwards, which keeps them Horn.
 */
public final class Network {
  private static final int FALSE = 0;

  private final ClauseSink sink;

  /** By wire: its two inputs, the second negative for "and". A wire without inputs is given. */
  private final IntList firsts = IntList.of(0);

  private final IntList seconds = IntList.of(0);
  private final IntList literals = IntList.of(0);
  private final int[] inputs;

  public Network(ClauseSink sink, int[] counted) {
    this.sink = sink;
    inputs = new int[powerOfTwo(counted.length)];
    for (int i = 0; i < counted.length; i++) {
      inputs[i] = wire(0, 0, counted[i]);
    }
  }

  /** Batcher's odd-even merge sort. Like the others, returns a literal for "at least count". */
  public int bySorting(int count) {
    return emit(top(inputs, inputs.length)[count - 1]);
  }

  /** The cardinality network of Asín and others: a merge keeps only the outputs that matter. */
  public int byBlocks(int count) {
    return emit(top(inputs, powerOfTwo(count))[count - 1]);
  }

  /** The pairwise cardinality network of Codish and Zazon-Ivry. */
  public int byPairs(int count) {
    return emit(pairwise(inputs, count)[count - 1]);
  }

  private static int powerOfTwo(int atLeast) {
    return atLeast <= 1 ? 1 : Integer.highestOneBit(atLeast - 1) << 1;
  }

  private int[] top(int[] wires, int kept) {
    if (wires.length == 1) {
      return wires;
    }
    int[] merged = merge(top(half(wires, 0), kept), top(half(wires, 1), kept), false);
    return Arrays.copyOf(merged, Math.min(kept, merged.length));
  }

  /** Of the first {@code kept} outputs, at most half can come from the losers of the pairs. */
  private int[] pairwise(int[] wires, int kept) {
    if (kept == 0 || wires.length == 1) {
      return kept == 0 ? new int[wires.length] : wires;
    }
    int[] winners = new int[wires.length / 2];
    int[] losers = new int[winners.length];
    for (int i = 0; i < winners.length; i++) {
      winners[i] = or(wires[2 * i], wires[2 * i + 1]);
      losers[i] = and(wires[2 * i], wires[2 * i + 1]);
    }
    int[] merged = merge(pairwise(winners, kept), pairwise(losers, kept / 2), true);
    Arrays.fill(merged, Math.min(kept, merged.length), merged.length, FALSE);
    return merged;
  }

  /** Merges sorted wires. If {@code dominant}, no wire on the right is above its left partner. */
  private int[] merge(int[] left, int[] right, boolean dominant) {
    if (left.length == 1) {
      return dominant
          ? new int[] {left[0], right[0]}
          : new int[] {or(left[0], right[0]), and(left[0], right[0])};
    }
    int[] odd = merge(half(left, 0), half(right, 0), dominant);
    int[] even = merge(half(left, 1), half(right, 1), dominant);
    int[] merged = new int[2 * left.length];
    merged[0] = odd[0];
    for (int i = 1; i < odd.length; i++) {
      merged[2 * i - 1] = or(odd[i], even[i - 1]);
      merged[2 * i] = and(odd[i], even[i - 1]);
    }
    merged[merged.length - 1] = even[even.length - 1];
    return merged;
  }

  private static int[] half(int[] wires, int first) {
    return IntArrays.map(IntArrays.range(wires.length / 2), i -> wires[2 * i + first]);
  }

  private int or(int a, int b) {
    return a == FALSE || b == FALSE ? a + b : wire(a, b, 0);
  }

  private int and(int a, int b) {
    return a == FALSE || b == FALSE ? FALSE : wire(a, -b, 0);
  }

  private int wire(int first, int second, int literal) {
    TooLarge.check(firsts.size());
    firsts.add(first);
    seconds.add(second);
    literals.add(literal);
    return firsts.size() - 1;
  }

  private int emit(int wire) {
    if (literals.get(wire) == 0) {
      int first = emit(firsts.get(wire));
      int second = emit(Math.abs(seconds.get(wire)));
      int output = sink.newVariable();
      if (seconds.get(wire) < 0) {
        sink.addClause(-first, -second, output);
      } else {
        sink.addClause(-first, output);
        sink.addClause(-second, output);
      }
      literals.set(wire, output);
    }
    return literals.get(wire);
  }
}
