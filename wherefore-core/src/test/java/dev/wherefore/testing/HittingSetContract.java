package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.HittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Adds random sets one by one, and compares each optimum with brute force. */
public final class HittingSetContract {
  private static final int ITEMS = 9;

  private HittingSetContract() {}

  public static void checkOptimal(long seed, Function<Context, Minimizer> minimizers) {
    Random random = new Random(seed);
    Weights weights = weights(random);
    Bounds<Void> bounds = new Bounds<>(weights, new Progress() {});
    Minimizer minimizer = minimizers.apply(new Context(Options.defaults()));
    HittingSets solver = new OptimalHittingSets(minimizer, weights, bounds);
    List<int[]> sets = new ArrayList<>();
    for (int round = 0; round < 12; round++) {
      sets.add(set(random));
      solver.add(sets.get(round));
      int[] found = solver.find();
      assertTrue(hitsAll(found, sets));
      BigInteger least =
          IntStream.range(0, 1 << ITEMS)
              .mapToObj(bits -> IntArrays.filter(IntArrays.range(ITEMS), i -> (bits >> i & 1) == 1))
              .filter(items -> hitsAll(items, sets))
              .map(weights::sum)
              .min(Comparator.naturalOrder())
              .orElseThrow();
      assertEquals(least, weights.sum(found));
      assertEquals(least, bounds.lower());
    }
    solver.add(new int[0]);
    assertNull(solver.find());
  }

  public static Weights weights(Random random) {
    int spread = 1 + random.nextInt(30);
    return new Weights(random.ints(ITEMS, 0, spread + 1).mapToObj(BigDecimal::valueOf).toList());
  }

  public static int[] set(Random random) {
    return IntArrays.distinct(random.ints(1 + random.nextInt(4), 0, ITEMS).toArray());
  }

  public static boolean hitsAll(int[] items, List<int[]> sets) {
    return sets.stream().allMatch(set -> IntArrays.any(set, i -> IntArrays.contains(items, i)));
  }
}
