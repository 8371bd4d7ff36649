package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Helpers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Tasks whose results the calling thread takes in order. It works on them too, so they get done
 * even if no helper ever runs.
 */
final class OrderedTasks<T> implements AutoCloseable {
  /** Work that is over by then starts no thread. */
  private static final Duration DELAY = Duration.ofMillis(2);

  private final Consumer<Context> end = OrderedTasks::nothing;
  private final Helpers helpers;
  private final Context own;
  private final BlockingQueue<Consumer<Context>> open = new LinkedBlockingQueue<>();
  private final Deque<CompletableFuture<T>> results = new ArrayDeque<>();

  OrderedTasks(Context context) {
    helpers = new Helpers(context);
    int others = context.options().threads() - 1;
    own =
        context.fork(
            others == 0
                ? helpers.budget()
                : helpers.startAfter(DELAY, helper -> help(helper, others - 1)));
  }

  void add(Function<Context, T> task) {
    CompletableFuture<T> result = new CompletableFuture<>();
    results.add(result);
    open.add(
        context -> {
          try {
            result.complete(task.apply(context));
          } catch (RuntimeException | Error thrown) {
            result.completeExceptionally(thrown);
          }
        });
  }

  int size() {
    return results.size();
  }

  /** Returns the result of the oldest task, or throws what that threw. */
  T next() {
    CompletableFuture<T> oldest = results.remove();
    for (Consumer<Context> task; !oldest.isDone() && (task = open.poll()) != null; ) {
      task.accept(own);
    }
    try {
      try {
        return oldest.get();
      } catch (InterruptedException interrupted) {
        helpers.budget().cancel();
        Thread.currentThread().interrupt();
        return oldest.join();
      }
    } catch (ExecutionException | CompletionException failure) {
      if (failure.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw (Error) requireNonNull(failure.getCause());
    }
  }

  /** Each helper starts the next, for as long as there is work for it. */
  private void help(Context context, int more) {
    if (more > 0 && open.size() > 1) {
      helpers.start(next -> help(next, more - 1));
    }
    try {
      for (Consumer<Context> task = open.take(); !task.equals(end); task = open.take()) {
        task.accept(context);
      }
      open.add(end);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void nothing(Context unused) {}

  @Override
  public void close() {
    open.clear();
    open.add(end);
    helpers.close();
  }
}
