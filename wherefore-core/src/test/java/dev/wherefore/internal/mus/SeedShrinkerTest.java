package dev.wherefore.internal.mus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.SmallFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class SeedShrinkerTest {
  @Property(tries = 20, seed = "1")
  void correctionSetsTellWhatAListOfThemWould(@ForAll long seed) {
    Random random = new Random(seed);
    int[] items = IntArrays.range(24);
    CorrectionSets sets = new CorrectionSets(items.length);
    List<Integer> kept = new ArrayList<>();
    for (int step = 0; step < 300; step++) {
      if (kept.size() == Threshold.MCS_REMEMBERED.get()) {
        kept.clear();
      }
      int[] added = IntArrays.filter(items, item -> random.nextInt(3) == 0);
      sets.add(added);
      kept.add(SmallFormula.mask(added));
      int[] asked = IntArrays.filter(items, item -> random.nextBoolean());
      int mask = SmallFormula.mask(asked);
      assertEquals(kept.stream().anyMatch(set -> (set & mask) == 0), sets.provesSatisfiable(asked));
      if (step % 20 == 0) {
        assertArrayEquals(
            IntArrays.filter(
                asked, item -> kept.stream().noneMatch(set -> (set & mask) == 1 << item)),
            sets.unproved(asked));
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void findsAMinimalConflictInASeedAndThenNeedsOneCallForIt(@ForAll long seed) {
    SmallFormula sample = new SmallFormula(seed);
    SeedShrinker shrinker = new SeedShrinker(sample.instance, sample.context);
    for (int round = 0; round < 4; round++) {
      int[] within = sample.some();
      int[] conflict = shrinker.musWithin(within);
      assertEquals(sample.consistent[SmallFormula.mask(within)], conflict == null);
      if (conflict != null) {
        assertTrue(sample.conflicts.contains(SmallFormula.mask(conflict)));
        assertEquals(0, SmallFormula.mask(conflict) & ~SmallFormula.mask(within));
      }
      long calls = sample.count("SAT calls");
      assertArrayEquals(conflict, shrinker.musWithin(conflict == null ? within : conflict));
      if (Threshold.MCS_REMEMBERED.get() == Threshold.MCS_REMEMBERED.standard) {
        assertEquals(conflict == null ? 0 : 1, sample.count("SAT calls") - calls);
      }
    }
  }

  @Test
  void aSecondThreadShrinksWhatItTakes() {
    Instance instance = new Instance(SmallFormula.chain(1, 1, 2), List.of());
    MusPool.Candidate candidate = new MusPool.Candidate(new int[] {0, 1}, 7);
    try (ShrinkingHelper alone = new ShrinkingHelper(instance, new Context(SmallFormula.ALONE))) {
      IntStream.range(0, 200).forEach(offer -> assertFalse(alone.takes(candidate)));
    }
    ShrinkingHelper helper =
        new ShrinkingHelper(instance, new Context(Options.defaults().withThreads(2)));
    try (helper) {
      while (!helper.takes(candidate)) {
        Thread.onSpinWait();
      }
      MusPool.Candidate shrunk = helper.poll();
      while (shrunk == null) {
        Thread.onSpinWait();
        shrunk = helper.poll();
      }
      assertArrayEquals(new int[] {0}, shrunk.items());
      assertEquals(7, shrunk.swap());
    }
    assertFalse(helper.takes(candidate));
  }
}
