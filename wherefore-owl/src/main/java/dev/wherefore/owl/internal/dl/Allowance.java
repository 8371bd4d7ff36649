package dev.wherefore.owl.internal.dl;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.ReasonerRefusalException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** The time that one query may spend on work that could go on for ever. */
final class Allowance {
  private final AtomicLong nanosLeft;

  Allowance(Duration time) {
    nanosLeft = new AtomicLong(TimeUnit.NANOSECONDS.convert(time));
  }

  /** Runs work for at most half of what is left. Returns nothing if it does not get done. */
  <T> Optional<T> within(Context context, Function<Context, T> work) {
    long start = System.nanoTime();
    try {
      Context own =
          context.fork(context.budget().child(Duration.ofNanos(Math.max(0, nanosLeft.get() / 2))));
      own.checkBudget();
      return Optional.of(work.apply(own));
    } catch (Stopped stopped) {
      context.checkBudget();
      return Optional.empty();
    } catch (LastResort.Undecided | ReasonerRefusalException unable) {
      return Optional.empty();
    } finally {
      nanosLeft.addAndGet(start - System.nanoTime());
    }
  }
}
