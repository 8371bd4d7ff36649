package dev.wherefore.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Options TWO = Options.defaults().withThreads(2);
  private static final Consumer<Context> FOREVER = until(() -> false);
  private static final Consumer<Context> BRIEFLY = Context::checkBudget;

  private final CompletableFuture<Thread> helperThread = new CompletableFuture<>();

  @Test
  void aSearchThatEndsWithinTheDelayAsksForNoThread() {
    List<Runnable> tasks = new ArrayList<>();
    Context context = new Context(TWO.withExecutor(tasks::add));
    assertEquals(Status.COMPLETE, Race.run(context, BRIEFLY, Duration.ofDays(1), own -> true));
    assertEquals(List.of(), tasks);
  }

  @Test
  void oneThreadMeansNoHelper() {
    List<Runnable> tasks = new ArrayList<>();
    assertEquals(Status.COMPLETE, race(TWO.withThreads(1).withExecutor(tasks::add), BRIEFLY));
    assertEquals(List.of(), tasks);
  }

  @Test
  void theHelperWins() {
    assertEquals(Status.COMPLETE, race(TWO, FOREVER, own -> true));
    assertFalse(helperThread.join().isAlive());
  }

  @Test
  void theMainSearchWinsAndWaitsForItsHelper() {
    assertEquals(Status.COMPLETE, race(TWO, until(helperThread::isDone)));
    assertFalse(helperThread.join().isAlive());
  }

  @Test
  void aHelperThatGivesUpProvesNothingAndStopsNothing() {
    Budget budget = Budget.unlimited();
    AtomicBoolean wentOn = new AtomicBoolean();
    Consumer<Context> main =
        until(() -> helperThread.isDone() && !helperThread.join().isAlive())
            .andThen(BRIEFLY)
            .andThen(own -> wentOn.set(true))
            .andThen(own -> budget.cancel())
            .andThen(FOREVER);
    assertEquals(Status.OUT_OF_TIME, race(TWO.withBudget(budget), main, own -> false));
    assertTrue(wentOn.get());
  }

  @Test
  void anInterruptStopsBothAndStaysSet() {
    Thread caller = Thread.currentThread();
    Consumer<Context> interrupting = own -> caller.interrupt();
    Status status = race(TWO, FOREVER, Race.toTheEnd(interrupting.andThen(FOREVER)));
    assertTrue(Thread.interrupted());
    assertEquals(Status.OUT_OF_TIME, status);
    assertFalse(helperThread.join().isAlive());
  }

  @Test
  void aFaultOfTheHelperReachesTheCaller() {
    RuntimeException fault = new ArithmeticException();
    Predicate<Context> failing = Race.toTheEnd(throwing(fault));
    assertSame(
        fault,
        assertThrows(IllegalStateException.class, () -> race(TWO, FOREVER, failing)).getCause());
  }

  @Test
  void aFaultOfTheMainSearchStopsTheHelper() {
    Consumer<Context> failing =
        until(helperThread::isDone).andThen(throwing(new ArithmeticException()));
    assertThrows(ArithmeticException.class, () -> race(TWO, failing));
    assertFalse(helperThread.join().isAlive());
  }

  @Test
  void theHelperRunsOnTheCallersExecutor() {
    Options options = TWO.withExecutor(task -> new Thread(task, "theirs").start());
    assertEquals(Status.COMPLETE, race(options, FOREVER, own -> true));
    assertEquals("theirs", helperThread.join().getName());
  }

  @Test
  void anExecutorThatIsBusyRefusesOrRunsInPlaceIsDoneWithout() {
    List<Runnable> queue = new ArrayList<>();
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.of(queue::add, refusing, Runnable::run)) {
      assertEquals(Status.COMPLETE, race(TWO.withExecutor(executor), BRIEFLY));
    }
    assertEquals(1, queue.size());
    Threads.join(Threads.start("late", queue.get(0)));
    assertFalse(helperThread.isDone());
  }

  @Test
  void aWatchStopsWhatChecksNoBudget() {
    Budget budget = Budget.unlimited();
    CompletableFuture<Thread> stopper = new CompletableFuture<>();
    try (Watch unused = new Watch(budget, () -> stopper.complete(Thread.currentThread()))) {
      assertFalse(stopper.isDone());
      budget.cancel();
      assertTrue(stopper.join().isAlive());
    }
    assertFalse(stopper.join().isAlive());
  }

  private Status race(Options options, Consumer<Context> main) {
    return race(options, main, Race.toTheEnd(FOREVER));
  }

  private Status race(Options options, Consumer<Context> main, Predicate<Context> helper) {
    return Race.run(
        new Context(options),
        main,
        Duration.ZERO,
        own -> helperThread.complete(Thread.currentThread()) && helper.test(own));
  }

  private static Consumer<Context> until(BooleanSupplier done) {
    return context -> {
      while (!done.getAsBoolean()) {
        context.checkBudget();
        Thread.onSpinWait();
      }
    };
  }

  private static Consumer<Context> throwing(RuntimeException fault) {
    return context -> {
      throw fault;
    };
  }
}
