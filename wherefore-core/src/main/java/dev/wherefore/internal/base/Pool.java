package dev.wherefore.internal.base;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Warm solvers that several threads share. Each serves one thread at a time.
 *
 * @param <T> the kind of solver
 */
public final class Pool<T> {
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** A solver whose work throws is not used again, as it may have stopped halfway. */
  public void use(Consumer<T> work) {
    T solver = Objects.requireNonNullElseGet(idle.poll(), factory);
    work.accept(solver);
    idle.add(solver);
  }
}
