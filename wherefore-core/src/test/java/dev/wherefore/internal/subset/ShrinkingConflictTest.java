package dev.wherefore.internal.subset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.wherefore.internal.base.IntArrays;
import org.junit.jupiter.api.Test;

class ShrinkingConflictTest {
  @Test
  void aSharedConflictLogsEachItemOnceAsItIsSettled() {
    ShrinkingConflict conflict = new ShrinkingConflict(IntArrays.range(5), 5);
    conflict.keep(new int[] {3, 3});
    conflict.drop(new int[] {0, 1, 3}, new int[] {2, 4});
    conflict.keep(new int[] {0, 4});
    assertArrayEquals(new int[] {3, ~1, ~0, 4}, conflict.settledSince(0));
    assertArrayEquals(new int[] {~0, 4}, conflict.settledSince(2));
    assertArrayEquals(new int[] {2, 3, 4}, conflict.items());
  }
}
