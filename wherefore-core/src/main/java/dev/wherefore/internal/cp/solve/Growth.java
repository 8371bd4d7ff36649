package dev.wherefore.internal.cp.solve;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.graph.Network;
import java.util.Arrays;
import java.util.BitSet;

/** Grows the items that a solution satisfies, by ever more at once while that succeeds. */
public final class Growth {
  private Growth() {}

  /** Returns a minimal repair within the items that a solution of the given conditions violates. */
  public static int[] minimalRepair(ModelOracle oracle, int[] given, long[] solution) {
    return oracle.network().violated(grow(oracle, given, solution, true));
  }

  /**
   * Returns a better solution. What it violates need not be minimal, but serves as a set to hit.
   */
  public static long[] quickly(ModelOracle oracle, int[] given, long[] solution) {
    return grow(oracle, given, solution, false);
  }

  private static long[] grow(ModelOracle oracle, int[] given, long[] start, boolean proves) {
    Network network = oracle.network();
    long[] solution = start;
    int[] violated = network.violated(start);
    BitSet givenUp = new BitSet();
    int[] open = violated;
    int width = 1;
    while (open.length > 0) {
      width = Math.min(width, open.length);
      int[] tested = Arrays.copyOf(open, width);
      int[] kept = IntArrays.complement(violated, network.items().size());
      Query query = new Query(IntArrays.concat(IntArrays.concat(given, kept), tested), new int[0]);
      // That several items do not fit together is not worth a proof.
      Verdict verdict = proves && width == 1 ? oracle.solve(query) : oracle.probe(query);
      long[] better = verdict == null ? null : verdict.solution;
      if (better != null) {
        solution = better;
        violated = network.violated(better);
        open = IntArrays.filter(violated, item -> !givenUp.get(item));
        width *= 2;
      } else if (width == 1) {
        givenUp.set(tested[0]);
        open = Arrays.copyOfRange(open, 1, open.length);
      } else {
        width /= 2;
      }
    }
    return solution;
  }
}
