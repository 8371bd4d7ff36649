package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import java.util.Arrays;
import java.util.function.Predicate;

/** QuickXplain (Junker 2004): finds a minimal set with a monotone property by halving. */
public final class QuickXplain {
  private QuickXplain() {}

  /**
   * Returns the minimal subset that avoids the last items as far as it can.
   *
   * @param items have the property as a whole
   */
  public static int[] minimal(int[] items, Predicate<int[]> holds) {
    return needed(new int[0], true, items, holds);
  }

  private static int[] needed(int[] given, boolean grown, int[] items, Predicate<int[]> holds) {
    if (grown && holds.test(given)) {
      return new int[0];
    }
    if (items.length <= 1) {
      return items;
    }
    int[] front = Arrays.copyOf(items, items.length / 2);
    int[] back = Arrays.copyOfRange(items, front.length, items.length);
    int[] ofBack = needed(IntArrays.concat(given, front), true, back, holds);
    int[] ofFront = needed(IntArrays.concat(given, ofBack), ofBack.length > 0, front, holds);
    return IntArrays.concat(ofFront, ofBack);
  }
}
