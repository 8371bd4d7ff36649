package dev.wherefore.internal.hitting;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.maxsat.CoreGuidedMinimizer;
import dev.wherefore.testing.HittingSetContract;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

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
}
