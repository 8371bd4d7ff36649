package dev.wherefore.internal.base;

import dev.wherefore.logic.VerificationException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Minimal sets of a monotone property: the plain way to find one, and the check of one. */
public final class Minimality {
  /** Tests a set for the property. */
  public interface Test {
    /** Returns null if the set lacks it, and else some of the set that has it, in any order. */
    int @Nullable [] within(int[] set);
  }

  private Minimality() {}

  /** Deletion with clause-set refinement: tries to drop each member, from the last to the first. */
  public static int[] byDeletion(int[] set, Test test) {
    int[] needed = {};
    int[] open = set;
    while (open.length > 0) {
      int candidate = open[open.length - 1];
      open = Arrays.copyOf(open, open.length - 1);
      int[] found = test.within(IntArrays.concat(needed, open));
      if (found == null) {
        needed = IntArrays.concat(needed, candidate);
      } else {
        int[] smaller = IntArrays.sorted(found);
        open = IntArrays.filter(open, member -> IntArrays.contains(smaller, member));
      }
    }
    return needed;
  }

  /**
   * Throws unless the set has the property, and loses it with any one member.
   *
   * @param noun what such a set is called
   */
  public static void require(
      int[] set, Predicate<int[]> holds, String noun, IntFunction<?> member) {
    if (!holds.test(set)) {
      throw new VerificationException(describe(set, member) + " is no " + noun);
    }
    for (int dropped : set) {
      if (holds.test(IntArrays.filter(set, other -> other != dropped))) {
        throw new VerificationException(
            "the "
                + noun
                + " "
                + describe(set, member)
                + " does not need "
                + member.apply(dropped));
      }
    }
  }

  public static String describe(int[] set, IntFunction<?> member) {
    return Arrays.stream(set).mapToObj(member).toList().toString();
  }
}
