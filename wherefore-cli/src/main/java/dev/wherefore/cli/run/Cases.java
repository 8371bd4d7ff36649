package dev.wherefore.cli.run;

import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.report.CaseReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers {@code --observations}: one case a line, each as soon as it is read. */
public final class Cases {
  private static final long POLL_MILLIS = 20;
  private static final int READ_AHEAD = 1000;

  /** A line, the failure to read on, or with neither the end. */
  private record Line(int number, @Nullable String text, @Nullable Throwable failure) {}

  private final Path file;
  private final Console console;
  private final Options options;
  private final String name;
  private boolean sawBadLine;

  public Cases(Path file, Run run, Options options) {
    this.file = file;
    console = run.console();
    this.options = options;
    name = file.toString().equals("-") ? "<stdin>" : file.toString();
  }

  /** Passes each line to {@code answer}, for which a bad one is an IllegalArgumentException. */
  public Summary answerAll(
      CaseReport format, SharedReport<?> report, Function<String, Summary> answer)
      throws IOException {
    BlockingQueue<Line> queue = new ArrayBlockingQueue<>(READ_AHEAD);
    // On a thread of its own, so that the time limit also ends a wait for the next line.
    Thread reader = new Thread(() -> read(queue), "wherefore-cases");
    reader.setDaemon(true);
    reader.start();
    Map<String, Long> statistics = new TreeMap<>();
    Status status = Status.COMPLETE;
    long answered = 0;
    long bad = 0;
    try {
      while (ExitCode.of(status) == ExitCode.ANSWERED) {
        Line line = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (options.budget().isSpent()) {
          status = Status.OUT_OF_TIME;
        } else if (line != null && line.text() == null) {
          rethrow(line.failure());
          break;
        } else if (line != null) {
          report.note(unused -> format.beginCase(line.number(), requireNonNull(line.text())));
          try {
            Summary summary = answer.apply(requireNonNull(line.text()));
            report.note(unused -> format.endCase(summary, ""));
            summary.statistics().forEach((work, count) -> statistics.merge(work, count, Long::sum));
            status = summary.status() == Status.COMPLETE ? status : summary.status();
            answered += ExitCode.of(summary.status()) == ExitCode.ANSWERED ? 1 : 0;
          } catch (IllegalArgumentException wrong) {
            options.warnings().accept(name + ":" + line.number() + ": " + wrong.getMessage());
            report.note(unused -> format.endCase(null, String.valueOf(wrong.getMessage())));
            bad++;
          }
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      status = Status.OUT_OF_TIME;
    } finally {
      reader.interrupt();
    }
    sawBadLine = bad > 0;
    String verdict =
        (Summary.hasEnded(status) ? "Answered " : Summary.stopped(status) + "; answered ")
            + Summary.counted(answered, "case")
            + (bad == 0 ? "." : ", and skipped " + Summary.counted(bad, "bad line") + ".");
    return new Summary(status, answered, null, verdict, statistics);
  }

  public int exitCode(int ofReport) {
    return sawBadLine && ofReport == ExitCode.ANSWERED ? ExitCode.BAD_INPUT : ofReport;
  }

  private static void rethrow(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException bad) {
      throw bad;
    }
    if (failure != null) {
      throw new IllegalStateException("the reader failed", failure);
    }
  }

  private void read(BlockingQueue<Line> queue) {
    try {
      Throwable failure = null;
      try (InputStream in = name.equals("<stdin>") ? console.in() : TextInput.open(file)) {
        TextInput lines = new TextInput(in, name);
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
          if (!text.isBlank() && !text.strip().startsWith("#")) {
            queue.put(new Line(lines.lineNumber(), text.strip(), null));
          }
        }
      } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
        failure = thrown;
      }
      queue.put(new Line(0, null, failure));
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }
}
