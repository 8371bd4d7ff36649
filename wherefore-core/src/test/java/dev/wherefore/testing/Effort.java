package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Outcome;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/**
 * Bounds on the work of a search on one thread, which is the same in each run. A heuristic that
 * breaks still gives right answers, and shows only here. The sum over many inputs evens out luck.
 */
public final class Effort {
  /** How far a count may rise above the recorded one. */
  private static final double SLACK = 1.05;

  private final Map<String, Long> counts;

  private Effort(Map<String, Long> counts) {
    this.counts = counts;
  }

  /** Takes the counters of a context that has run searches. */
  public static Effort in(Context context) {
    return new Effort(context.statistics().snapshot());
  }

  /** Adds up the counters of a search on so many seeded inputs. */
  public static Effort of(int inputs, Function<Random, Outcome<?>> search) {
    Statistics sum = new Statistics();
    Random seeds = new Random(0);
    for (int i = 0; i < inputs; i++) {
      sum.addAll(search.apply(new Random(seeds.nextLong())).statistics());
    }
    return new Effort(sum.snapshot());
  }

  /** Checks that something was counted, and not much more than was recorded. */
  public Effort within(String counter, long recorded) {
    long count = counts.getOrDefault(counter, 0L);
    assertTrue(
        count > 0 && count <= SLACK * recorded,
        () -> counter + " were " + recorded + ", and now " + counts);
    return this;
  }
}
