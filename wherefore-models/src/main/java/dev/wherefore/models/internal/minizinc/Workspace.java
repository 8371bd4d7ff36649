package dev.wherefore.models.internal.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Budget;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder with our solver library, and the process that works in it. Both end with it,
 * also if Java exits first.
 */
final class Workspace implements AutoCloseable {
  static final String LOG = "log";

  private static final long POLL_MILLIS = 20;

  private final Path folder;
  private final Thread atExit = new Thread(this::remove);
  private @Nullable Process process;
  private boolean removed;

  Workspace() throws IOException {
    folder = Files.createTempDirectory("wherefore-minizinc");
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /** Unpacks the library. In its one resource, a line {@code %% FILE...} starts the next files. */
  void addLibrary() throws IOException {
    Files.createDirectory(file("library"));
    try (InputStream in = requireNonNull(Workspace.class.getResourceAsStream("library.mzn"))) {
      String[] sections = new String(in.readAllBytes(), UTF_8).split("(?m)^%% ", -1);
      for (String section : List.of(sections).subList(1, sections.length)) {
        int end = section.indexOf('\n');
        for (String name : section.substring(0, end).strip().split(" ", -1)) {
          write("library/" + name + ".mzn", section.substring(end + 1));
        }
      }
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.write(file(name), text.getBytes(UTF_8));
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
