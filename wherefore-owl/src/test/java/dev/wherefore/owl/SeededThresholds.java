package dev.wherefore.owl;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.testing.Thresholds;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Draws the thresholds anew in each turn of a test's loop, and restores them after the test. */
final class SeededThresholds implements AfterEachCallback {
  /** Even seeds keep the defaults, so that most answers still come from the usual stage. */
  void draw(long seed) {
    set(seed % 2 == 0 ? Map.of() : Thresholds.draw(seed));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    set(Map.of());
  }

  private static void set(Map<Threshold, Integer> values) {
    for (Threshold threshold : Threshold.values()) {
      threshold.set(values.getOrDefault(threshold, threshold.standard));
    }
  }
}
