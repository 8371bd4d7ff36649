package dev.wherefore.cli.run;

import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.report.ExitCode;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Ctrl-C and SIGTERM stop the search, which still prints the best that it has. */
public final class Signals {
  private static final long SECONDS_TO_STOP = 3;

  private Signals() {}

  /** Runs the whole program on this thread, and returns its exit code. */
  public static int guard(Callable<Integer> program, Console console) {
    FutureTask<Integer> run = new FutureTask<>(program);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finishAfterSignal(run, console)));
    run.run();
    return exitCode(run, console);
  }

  private static void finishAfterSignal(FutureTask<Integer> run, Console console) {
    if (!run.isDone()) {
      console.interrupt().cancel();
      int exitCode = exitCode(run, console);
      awaitCleaners();
      Runtime.getRuntime().halt(exitCode);
    }
  }

  /** A halt would cut off the hooks that end a reader's compiler and delete its files. */
  private static void awaitCleaners() {
    try {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("wherefore-cleaner")) {
          TimeUnit.SECONDS.timedJoin(thread, SECONDS_TO_STOP);
        }
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private static int exitCode(FutureTask<Integer> run, Console console) {
    try {
      return run.get(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      return Failures.report(requireNonNull(failure.getCause()), console.err());
    } catch (TimeoutException | InterruptedException late) {
      return ExitCode.OUT_OF_RESOURCES;
    }
  }
}
