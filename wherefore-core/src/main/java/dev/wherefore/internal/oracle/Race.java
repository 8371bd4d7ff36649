package dev.wherefore.internal.oracle;

import dev.wherefore.logic.Status;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Runs two searches for one answer side by side. The first to end stops the other. */
public final class Race {
  private Race() {}

  /**
   * Runs {@code main} on this thread and, if the options allow a second one, {@code helper} there.
   *
   * @param delay how long {@code main} runs alone, so that an easy problem never pays for its start
   * @param helper returns true if it answered the question, and false if it gave up
   */
  public static Status run(
      Context context, Consumer<Context> main, Duration delay, Predicate<Context> helper) {
    if (context.options().threads() == 1) {
      return context.run(main);
    }
    AtomicBoolean helperWon = new AtomicBoolean();
    Status status;
    try (Helpers helpers = new Helpers(context)) {
      Consumer<Context> second =
          own -> {
            if (helper.test(own)) {
              helperWon.set(true);
              helpers.budget().cancel();
            }
          };
      status = context.fork(helpers.startAfter(delay, second)).run(main);
    }
    return helperWon.get() ? Status.COMPLETE : status;
  }

  /** Returns a helper that never gives up. */
  public static Predicate<Context> toTheEnd(Consumer<Context> search) {
    return context -> {
      search.accept(context);
      return true;
    };
  }
}
