package dev.wherefore.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.logic.Budget;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void theProgressLineShowsBothBounds() {
    ProgressLine line =
        new ProgressLine(new Console(System.in, System.out, System.err, true, Budget.unlimited()));
    line.improved(BigDecimal.TEN);
    line.lowerBound(new BigDecimal("2.5"));
    assertEquals("3 s: best cost 10, lower bound 2.5", line.describe(3.2));
  }
}
