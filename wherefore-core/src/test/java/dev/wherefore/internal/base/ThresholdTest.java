package dev.wherefore.internal.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.Thresholds;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class ThresholdTest {
  @Property(tries = 50, seed = "1")
  void aPropertyRunsUnderTheTableOfItsSeed(@ForAll long seed) {
    Map<Threshold, Integer> drawn = Thresholds.draw(seed);
    for (Threshold threshold : Threshold.values()) {
      assertEquals(drawn.getOrDefault(threshold, threshold.standard), threshold.get());
    }
  }

  @Test
  void drawsReachTheLeastValueAndStayInRange() {
    List<Map<Threshold, Integer>> tables =
        LongStream.range(0, 600).mapToObj(Thresholds::draw).toList();
    assertTrue(tables.contains(Map.of()));
    for (Threshold threshold : Threshold.values()) {
      var values =
          tables.stream()
              .filter(table -> table.containsKey(threshold))
              .mapToInt(table -> table.get(threshold))
              .summaryStatistics();
      assertEquals(threshold.min, values.getMin(), threshold::name);
      assertTrue(values.getMax() > threshold.min, threshold::name);
      assertTrue(values.getMax() <= threshold.max, threshold::name);
    }
  }

  @Test
  void aFailureNamesTheValuesAndLeavesTheDefaults() {
    Threshold threshold = Threshold.SAT_LONG_CALL;
    Throwable failure =
        assertThrows(
            AssertionError.class,
            () -> Thresholds.with(Map.of(threshold, 1), () -> assertEquals(2, threshold.get())));
    assertTrue(failure.getSuppressed()[0].getMessage().contains("SAT_LONG_CALL=1"));
    assertEquals(threshold.standard, threshold.get());
    assertThrows(IllegalArgumentException.class, () -> threshold.set(threshold.min - 1));
  }
}
