package dev.wherefore.internal.mus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.SmallFormula;
import dev.wherefore.testing.Thresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionGrowthTest {
  @Property(tries = 40, seed = "1")
  void theNearestItemsComeByRisingDistance(@ForAll long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = Formula.builder();
    for (int item = 0; item < 24; item++) {
      builder.soft(1, RandomFormulas.clause(random, 24, 2, false));
    }
    Instance instance = new Instance(builder.build(), List.of());
    int[] distances = distances(instance);
    int[] wanted = IntStream.range(1, 24).filter(item -> item % 5 != 0).toArray();
    int count = random.nextInt(wanted.length + 1);
    int[] nearest =
        new Neighbourhood(instance).nearest(new int[] {0}, count, item -> item % 5 != 0);
    assertEquals(count, IntArrays.distinct(nearest).length);
    assertFalse(IntArrays.any(nearest, item -> item % 5 == 0));
    assertArrayEquals(
        Arrays.copyOf(IntArrays.sorted(IntArrays.select(distances, wanted)), count),
        IntArrays.select(distances, nearest));
  }

  /** Returns the steps from item 0 through shared variables, by Bellman and Ford. */
  private static int[] distances(Instance instance) {
    int items = instance.itemCount();
    List<Set<Integer>> variables = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      variables.add(
          instance.item(item).stream()
              .flatMapToInt(Arrays::stream)
              .mapToObj(Math::abs)
              .collect(Collectors.toSet()));
    }
    int[] distances = IntArrays.map(IntArrays.range(items), item -> item == 0 ? 0 : items);
    for (int step = 0; step < items * items * items; step++) {
      int from = step / items % items;
      int to = step % items;
      if (distances[from] + 1 < distances[to]
          && !Collections.disjoint(variables.get(from), variables.get(to))) {
        distances[to] = distances[from] + 1;
      }
    }
    return distances;
  }

  /** Starts from the first path of each link, which is one item, and so is a repair. */
  private static final class Chain {
    final Context context = SmallFormula.watched();
    final RegionGrowth growth;
    final List<int[]> repairs = new ArrayList<>();

    Chain(int links, int... lengths) {
      int stride = Arrays.stream(lengths).sum();
      int[] first = IntArrays.map(IntArrays.range(links), link -> link * stride);
      growth =
          new RegionGrowth(
              new Instance(SmallFormula.chain(links, lengths), List.of()), first, context);
      Arrays.stream(first).forEach(item -> repairs.add(new int[] {item}));
    }

    int grow(long reported) {
      List<int[]> bypassed = growth.grow(repairs, reported);
      repairs.removeAll(bypassed);
      return bypassed.size();
    }

    long calls() {
      return count("SAT calls");
    }

    long count(String counter) {
      return context.statistics().counter(counter).get();
    }
  }

  @Test
  void takesTwiceAsManyDetoursUntilEachStepDoublesTheConflicts() {
    Chain chain = new Chain(50, 1, 3);
    assertArrayEquals(
        new int[] {2, 4, 8, 8, 16}, IntArrays.map(new int[] {1, 50, 100, 199, 398}, chain::grow));
    assertEquals(50 + 3 * 38, chain.growth.region().length);
  }

  @Test
  void prefersAShortDetourAndFindsALongOneInTheEnd() {
    Chain chain = new Chain(2, 1, 30, 2);
    assertEquals(2, chain.grow(1));
    assertEquals(2 + 2 * 2, chain.growth.region().length);
    Chain far = new Chain(1, 1, 100);
    assertEquals(1, far.grow(1));
    assertEquals(101, far.growth.region().length);
    // Eight tries at each of the limits 8, 16, 32 and 64, of three calls each.
    assertTrue(far.calls() <= 3 * 33 + 1, () -> far.calls() + " calls");
  }

  @Test
  void remembersWhatCorrectsTheWhole() {
    Chain row = new Chain(20, 1);
    assertEquals(0, row.grow(1));
    assertEquals(1, row.calls());
    assertTrue(IntStream.range(0, 20).allMatch(item -> row.growth.critical[item]));
    Chain pair = new Chain(1, 1, 1);
    for (int round = 0; round < 2; round++) {
      assertEquals(List.of(), pair.growth.grow(List.of(new int[] {round, 1 - round}), 2));
    }
    assertEquals(1, pair.calls());
  }

  @Test
  void singleItemsAreBypassedBeforeLargerRepairs() {
    Chain chain = new Chain(12, 1, 2);
    List<int[]> repairs = new ArrayList<>(chain.repairs.subList(0, 2));
    chain.repairs.subList(2, 11).forEach(one -> repairs.add(new int[] {one[0], one[0] + 3}));
    assertEquals(Set.copyOf(repairs.subList(0, 2)), Set.copyOf(chain.growth.grow(repairs, 1)));
  }

  @Test
  void aStepThatFindsTooFewDetoursRaisesTheLimitOnTheirLength() {
    long[] calls = new long[2];
    for (int reported : new int[] {99, 100}) {
      Chain chain = new Chain(3, 1, 20);
      for (int link = 0; link < 3; link++) {
        long before = chain.calls();
        assertEquals(1, chain.growth.grow(chain.repairs.subList(link, link + 1), reported).size());
        calls[reported - 99] = chain.calls() - before;
      }
    }
    assertTrue(10 * calls[1] < calls[0], () -> Arrays.toString(calls));
  }

  @Test
  void amongManyItemsADetourIsSoughtNearItsRepair() {
    Thresholds.with(
        Map.of(Threshold.DETOUR_REACH, 2),
        () -> {
          Chain chain = new Chain(40, 1, 3);
          assertEquals(2, chain.grow(1));
          assertEquals(4, chain.calls(), "one to find each, and one to show it minimal");
          assertTrue(
              chain.count("assumptions") < 4 * (40 + 20), () -> "" + chain.count("assumptions"));
        });
  }
}
