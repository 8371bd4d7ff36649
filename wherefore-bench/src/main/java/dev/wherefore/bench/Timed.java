package dev.wherefore.bench;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** A search inside this JVM: what it had found, and when it ended. */
record Timed(long value, boolean complete, double seconds) {
  /** A search that counts or measures into {@code value}, and tells whether it finished. */
  interface Search {
    boolean run(Budget budget, AtomicLong value);
  }

  static Timed of(double limit, Search search) {
    System.gc();
    AtomicLong value = new AtomicLong();
    long start = System.nanoTime();
    boolean complete = search.run(Budget.of(Duration.ofMillis((long) (1000 * limit))), value);
    return new Timed(value.get(), complete, (System.nanoTime() - start) / 1e9);
  }

  /** Counts the conflicts of a formula on one thread. */
  static Search listing(Formula formula, Mus.Algorithm algorithm) {
    return (budget, count) -> {
      Options options = Options.defaults().withBudget(budget).withThreads(1);
      return Mus.all(Constraints.of(formula), algorithm, options, unused -> count.incrementAndGet())
              .status()
          == Status.COMPLETE;
    };
  }
}
