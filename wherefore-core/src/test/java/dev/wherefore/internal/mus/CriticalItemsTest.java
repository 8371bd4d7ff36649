package dev.wherefore.internal.mus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.SmallFormula;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CriticalItemsTest {
  @DrawnThresholds
  @Property(tries = 60, seed = "2")
  void criticalItemsAreThoseInEveryConflict(@ForAll long seed) {
    SmallFormula sample = new SmallFormula(seed);
    if (!sample.conflicts.isEmpty()) {
      boolean[] known = new boolean[sample.items.length];
      assertArrayEquals(
          IntArrays.filter(sample.items, sample::isCritical),
          CriticalItems.of(sample.instance, sample.items, known, sample.context));
    }
  }

  @Test
  void oneCallFindsARowCriticalAndOneCoreFindsAllElseSpare() {
    Instance instance = new Instance(SmallFormula.chain(10, 3), List.of());
    Context context = new Context(SmallFormula.ALONE);
    assertEquals(
        30, CriticalItems.of(instance, IntArrays.range(30), new boolean[30], context).length);
    assertEquals(1, context.statistics().counter("SAT calls").get());

    Formula.Builder spare = Formula.builder().soft(1, 1).soft(1, -1);
    IntStream.range(2, 30).forEach(x -> spare.soft(1, x, x + 1));
    instance = new Instance(spare.build(), List.of());
    assertArrayEquals(
        new int[] {0, 1},
        CriticalItems.of(instance, IntArrays.range(30), new boolean[30], context));
    assertEquals(3, context.statistics().counter("SAT calls").get());
  }
}
