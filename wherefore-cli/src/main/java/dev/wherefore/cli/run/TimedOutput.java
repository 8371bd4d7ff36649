package dev.wherefore.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.cli.report.Output;
import dev.wherefore.logic.Budget;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Buffers results, and yet shows each within a moment: a thread flushes them on a timer. It also
 * keeps the progress line out of their way.
 */
final class TimedOutput extends Output {
  /** The reader of a pipe has left, as {@code head} does. That is no error. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int BUFFER_CHARS = 1 << 16;
  private static final long TICK_MILLIS = 50;

  private final Destination destination;
  private final ProgressLine progress;
  private final Budget budget;
  private final StringBuilder buffer = new StringBuilder();
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable IOException failure;

  /** Cancels the budget when nothing more can be written. */
  TimedOutput(Destination destination, ProgressLine progress, Budget budget) {
    this.destination = destination;
    this.progress = progress;
    this.budget = budget;
    Thread ticker = new Thread(this::tick, "wherefore-output");
    ticker.setDaemon(true);
    ticker.start();
  }

  @Override
  public synchronized void line(CharSequence text) {
    buffer.append(text).append('\n');
    flushIfFull();
  }

  @Override
  public synchronized void text(String text) {
    buffer.append(text);
  }

  @Override
  public synchronized void write(char[] text, int from, int length) {
    buffer.append(text, from, length);
    flushIfFull();
  }

  private void flushIfFull() {
    if (buffer.length() >= BUFFER_CHARS) {
      flush();
    }
  }

  @Override
  public synchronized void flush() {
    int length = buffer.length();
    if (length > 0 && Character.isHighSurrogate(buffer.charAt(length - 1))) {
      length--;
    }
    if (length > 0 && failure == null) {
      progress.erase();
      try {
        destination.stream.write(buffer.substring(0, length).getBytes(UTF_8));
      } catch (IOException thrown) {
        failure = thrown;
        budget.cancel();
      }
    }
    buffer.delete(0, length);
  }

  private void tick() {
    try {
      while (!closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        synchronized (this) {
          flush();
          if (closed.getCount() > 0) {
            progress.draw();
          }
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Flushes, and reports any write that failed. */
  @Override
  public synchronized void close() throws IOException {
    closed.countDown();
    flush();
    progress.erase();
    if (failure != null) {
      if (String.valueOf(failure.getMessage()).contains("Broken pipe")) {
        throw new ReaderGone();
      }
      throw new IOException(destination.name + ": cannot be written: " + failure.getMessage());
    }
  }
}
