package dev.wherefore.internal.mus;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.testing.Thresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MusPoolTest {
  private final MusPool pool = new MusPool();

  MusPoolTest() {
    pool.widen(2000, new int[0]);
  }

  private long[] set(int... items) {
    return pool.bits(items);
  }

  private List<String> swapped() {
    List<String> all = new ArrayList<>();
    for (MusPool.Candidate next = pool.nextSwapped(); next != null; next = pool.nextSwapped()) {
      all.add(Arrays.toString(next.items()));
    }
    return all;
  }

  @Test
  void keepsEachSetOnceAndWidensThemAll() {
    assertTrue(pool.add(set(1, 70)));
    assertFalse(pool.add(set(1, 70)));
    assertFalse(pool.contains(set(1)));
    pool.widen(3000, new int[] {2500});
    assertTrue(pool.contains(set(1, 70, 2500)));
    assertArrayEquals(set(1, 70, 2500), pool.get(0));
    pool.widen(3000, new int[] {5});
    assertFalse(pool.contains(set(1, 70, 2500)));
    pool.clear();
    assertEquals(0, pool.size());
    assertFalse(pool.contains(set(1, 5, 70, 2500)));
  }

  @Test
  void aSwapLeadsBothWaysFromEverySetThatHasWhatItGivesUp() {
    List.of(set(1, 9), set(70, 9), set(1, 8), set(70, 7), set(6)).forEach(pool::add);
    assertEquals(List.of(), swapped());
    pool.relate(set(1, 9), set(1, 9));
    pool.relate(set(1, 9), set(70, 9));
    pool.relate(set(70, 5), set(1, 5));
    assertEquals(List.of("[8, 70]", "[1, 7]"), swapped());
    assertEquals(List.of(), swapped());
    pool.clear();
    pool.widen(3000, new int[0]);
    pool.add(set(1, 2500));
    assertEquals(List.of("[70, 2500]"), swapped());
  }

  @Test
  void aSwapIsDroppedOnceItFailsTooOftenAndComesBackInAWiderRegion() {
    pool.relate(set(0), set(1));
    IntStream.range(2, 100).forEach(item -> pool.add(set(0, item)));
    pool.reward(requireNonNull(pool.nextSwapped()));
    assertEquals(30 - 1 + 4, swapped().size());
    pool.widen(2000, new int[0]);
    IntStream.range(100, 200).forEach(item -> pool.add(set(0, item)));
    assertEquals(30, swapped().size());
  }

  @Test
  void findsTheNearestSetAndTheLatestOnesWithin() {
    List.of(set(1, 2, 3), set(1, 70, 71), set(1, 70, 72), set(4)).forEach(pool::add);
    assertArrayEquals(set(1, 70, 71), pool.nearest(set(1, 70)));
    assertArrayEquals(set(4), pool.nearest(set(4, 72)));
    assertTrue(pool.includesRecent(set(1, 2, 3, 5)));
    assertFalse(pool.includesRecent(set(1, 2, 70)));
    Thresholds.with(
        Map.of(Threshold.MUS_RECENT, 2),
        () -> {
          assertFalse(pool.includesRecent(set(1, 70, 71)));
          assertTrue(pool.includesRecent(set(1, 70, 72)));
        });
  }
}
