package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.testing.Needs;
import org.junit.jupiter.api.Test;

class AnomalySuiteTest {
  @Test
  void logicNgFindsTheSameAnomaliesAndConfirmsTheReasons() {
    String shared = Needs.shared("data").getParent().toString();
    assertEquals(
        0, Bench.run("anomalies", "--shared", shared, "--files", "axtls|berkeley|busybox"));
  }
}
