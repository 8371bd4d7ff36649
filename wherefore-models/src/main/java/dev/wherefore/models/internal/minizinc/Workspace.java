package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.logic.Budget;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder, and the process that works in it. Both end with it, also if Java exits first.
 */
final class Workspace implements AutoCloseable {
  private static final String LOG = "log";

  private static final long POLL_MILLIS = 20;

  /** The command line halts Java after a signal, and first waits for the threads of this name. */
  private static final String CLEANER = "wherefore-cleaner";

  private static final long SECONDS_TO_DIE = 2;

  private final Path folder;
  private final Thread atExit = new Thread(this::remove, CLEANER);
  private @Nullable Process process;
  private boolean removed = true;

  Workspace() throws IOException {
    // The hook comes first and waits for the folder, so that no moment is left uncovered.
    synchronized (this) {
      try {
        Runtime.getRuntime().addShutdownHook(atExit);
        folder = Files.createTempDirectory("wherefore-minizinc");
        removed = false;
      } catch (IllegalStateException exiting) {
        throw ending();
      } finally {
        if (removed) {
          close();
        }
      }
    }
  }

  private static InterruptedIOException ending() {
    return new InterruptedIOException("the program is ending");
  }

  /** Throws if Java is exiting, and has taken the folder or the process away. */
  private void requireIntact() throws InterruptedIOException {
    if (removed) {
      throw ending();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  synchronized void createFolder(String name) throws IOException {
    requireIntact();
    Files.createDirectory(file(name));
  }

  synchronized void write(String name, String text) throws IOException {
    requireIntact();
    Files.write(file(name), text.getBytes(UTF_8));
  }

  /** Returns what the last process printed. */
  synchronized String log() throws IOException {
    requireIntact();
    return new String(Files.readAllBytes(file(LOG)), UTF_8);
  }

  synchronized Process start(List<String> command) throws IOException {
    requireIntact();
    Process started =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file(LOG).toFile())
            .start();
    process = started;
    started.getOutputStream().close();
    return started;
  }

  /** Returns the exit code. */
  static int await(Process running, Budget budget) throws InterruptedIOException {
    try {
      while (!budget.isSpent()) {
        if (running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          return running.exitValue();
        }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    throw new InterruptedIOException("stopped while minizinc compiled the model");
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook runs, and finds nothing left to do.
    }
  }

  private synchronized void remove() {
    if (removed) {
      return;
    }
    removed = true;
    if (process != null && process.isAlive()) {
      // Children are found only while their parent lives.
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      // Until it has ended, it may still write a file. An interrupt does not cut this wait short.
      process.onExit().completeOnTimeout(process, SECONDS_TO_DIE, TimeUnit.SECONDS).join();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // What cannot be deleted is left to the system's own cleaning.
    }
  }
}
