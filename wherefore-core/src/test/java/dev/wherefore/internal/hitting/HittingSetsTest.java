package dev.wherefore.internal.hitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.optimise.CoreGuidedMinimizer;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.HittingSetContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@DrawnThresholds
class HittingSetsTest {
  @Property(tries = 200, seed = "1")
  void coreGuidedSetsAreCheapest(@ForAll long seed) {
    HittingSetContract.checkOptimal(seed, context -> new CoreGuidedMinimizer(context, 0));
  }

  @Property(tries = 200, seed = "2")
  void greedySetsAreMinimal(@ForAll long seed) {
    Random random = new Random(seed);
    HittingSets greedy = new GreedyHittingSets(HittingSetContract.weights(random));
    List<int[]> sets = Stream.generate(() -> HittingSetContract.set(random)).limit(10).toList();
    sets.forEach(greedy::add);
    int[] found = greedy.find();
    assertTrue(HittingSetContract.hitsAll(found, sets));
    for (int dropped : found) {
      assertFalse(HittingSetContract.hitsAll(IntArrays.filter(found, i -> i != dropped), sets));
    }
  }

  @Property(tries = 300, seed = "3")
  void listsEachMinimalHittingSetOnce(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> sets =
        Stream.generate(() -> HittingSetContract.set(random)).limit(random.nextInt(9)).toList();
    Formula.Builder items = Formula.builder();
    IntStream.range(0, 9).forEach(item -> items.soft(1));
    Set<Integer> expected =
        new BruteForce(items.build())
            .minimal(bits -> sets.stream().allMatch(set -> (mask(set) & bits) != 0));
    List<Integer> listed = new ArrayList<>();
    new MinimalHittingSets(sets, 9, Budget.unlimited()).forEach(set -> listed.add(mask(set)));
    assertEquals(List.copyOf(expected), listed.stream().sorted().toList());
  }

  private static int mask(int[] set) {
    return IntStream.of(set).map(item -> 1 << item).sum();
  }
}
