package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.logic.Budget;
import java.io.IOException;
import java.io.InterruptedIOException;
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

  private final Path folder;
  private final Thread atExit = new Thread(this::remove);
  private @Nullable Process process;
  private boolean removed;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("wherefore-minizinc");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.write(file(name), text.getBytes(UTF_8));
  }

  /** Returns what the last process printed. */
  String log() throws IOException {
    return new String(Files.readAllBytes(file(LOG)), UTF_8);
  }

  synchronized Process start(List<String> command) throws IOException {
    if (removed) {
      throw new InterruptedIOException("the program is ending");
    }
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
    removed = true;
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException gone) {
      // What cannot be deleted is left to the system's own cleaning.
    }
  }
}
