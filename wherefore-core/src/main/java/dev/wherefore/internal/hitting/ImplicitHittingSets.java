package dev.wherefore.internal.hitting;

import dev.wherefore.internal.oracle.Context;
import org.jspecify.annotations.Nullable;

/**
 * The implicit-hitting-set loop (Moreno-Centeno and Karp 2013). The sets to hit are too many to
 * list, so an oracle checks a cheapest hitting set of the known ones, and either accepts it or
 * names more. Each candidate's cost is a lower bound, so an accepted one is optimal.
 */
public final class ImplicitHittingSets {
  /** The part that differs from one problem to the next. */
  public interface Check {
    /**
     * Returns true to end the loop with this candidate. Otherwise it must keep the candidate from
     * coming back: by a set that it misses, by forbidding it, or by an upper bound at its cost.
     */
    boolean accepts(int[] candidate);
  }

  private ImplicitHittingSets() {}

  /** Returns the accepted candidate, or null once no hitting set beats the upper bound. */
  public static int @Nullable [] search(HittingSets sets, Context context, Check check) {
    return search(sets, Long.MAX_VALUE, context, check);
  }

  /** Also returns null, with the bounds still open, after {@code maxIterations} candidates. */
  public static int @Nullable [] search(
      HittingSets sets, long maxIterations, Context context, Check check) {
    for (long iteration = 0; iteration < maxIterations; iteration++) {
      int[] candidate = sets.find();
      if (candidate == null) {
        break;
      }
      context.statistics().count("iterations");
      if (check.accepts(candidate)) {
        return candidate;
      }
    }
    return null;
  }
}
