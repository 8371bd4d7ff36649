package dev.wherefore.cli.run;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a command: it reads a problem, searches, and reports. */
public final class Run {
  private final Request request;
  private final Console console;
  private final ProgressLine progress;
  private final List<Path> inputs = new CopyOnWriteArrayList<>();
  private final List<Destination> opened = new CopyOnWriteArrayList<>();

  /** For standard error, once the results are out. */
  private final List<String> remarks = new ArrayList<>();

  private volatile @Nullable Supplier<Outcome<?>> bestSoFar;

  private Run(Request request, List<Path> furtherInputs, Console console) {
    this.request = request;
    this.console = console;
    progress = new ProgressLine(console);
    inputs.addAll(furtherInputs);
    inputs.add(request.readsStandardInput() ? Path.of("/dev/stdin") : request.input());
  }

  /** Runs a search to its summary, and returns the exit code. */
  public static int execute(Search<?, ?> command, Console console)
      throws IOException, InterruptedException {
    Search<?, ?> search = command.chosen();
    Request request = search.request();
    List<String> formats = search.formats();
    require(
        formats.contains(request.formatName()),
        "--format must be one of "
            + String.join(", ", formats)
            + ", not '"
            + request.format()
            + "'");
    search.checkArguments();
    Destination.refuseTwins(request.output(), search.furtherOutputs());
    return new Run(request, search.furtherInputs(), console).complete(search);
  }

  public ProgressLine progress() {
    return progress;
  }

  /** Returns standard input, for a command whose problem is a file. */
  public InputStream input() {
    return console.in();
  }

  Console console() {
    return console;
  }

  /**
   * Notes files that turned up while reading, and refuses to go on if the results would replace
   * one.
   */
  public void alsoRead(List<Path> files) throws IOException {
    inputs.addAll(files);
    Destination.refuseInputs(request.output(), files);
  }

  /** Opens a file that is none of the inputs, or for null standard output. */
  public Destination open(@Nullable Path target) {
    Destination destination = Destination.open(target, inputs, console);
    opened.add(destination);
    return destination;
  }

  private <P, R extends Report> int complete(Search<P, R> search)
      throws IOException, InterruptedException {
    Options options =
        request.settings().options(request.max(), console.interrupt()).withWarnings(progress::warn);
    if (!search.heedsMax() && request.max() != Long.MAX_VALUE) {
      progress.warn("--max has no effect, as this search gives one result");
    }
    search.warnOfIdleFlags(options);
    try (Destination destination = open(request.output())) {
      int exitCode;
      try (Output out = new TimedOutput(destination, progress, options.budget())) {
        SharedReport<R> report = new SharedReport<>(search.report(request.formatName(), out));
        Options watched = options.withProgress(listener(report));
        exitCode =
            new Worker(worker -> readAndSolve(search, watched, report, worker), options.budget())
                .finish(report, summary -> end(search, summary, report));
      }
      destination.commit();
      for (String remark : remarks) {
        console.err().println(remark);
      }
      return exitCode;
    } finally {
      // A search that was left behind may have drafts open.
      for (Destination left : opened) {
        left.close();
      }
    }
  }

  private Progress listener(SharedReport<?> report) {
    return new Progress() {
      @Override
      public void bestSoFar(Supplier<Outcome<?>> outcome) {
        bestSoFar = outcome;
      }

      @Override
      public void improved(BigDecimal cost) {
        report.note(format -> format.improved(cost));
        progress.improved(cost);
      }

      @Override
      public void lowerBound(BigDecimal bound) {
        progress.lowerBound(bound);
      }
    };
  }

  private <P, R extends Report> Summary readAndSolve(
      Search<P, R> search, Options options, SharedReport<R> report, Worker worker)
      throws IOException {
    P problem =
        request.readsStandardInput()
            ? search.read(console.in(), "<stdin>", options)
            : search.read(request.input(), options);
    if (request.output() != null) {
      alsoRead(search.filesOf(problem));
    }
    worker.onAbandon(
        () ->
            Optional.ofNullable(search.isListing() ? null : bestSoFar)
                .flatMap(soFar -> search.showBest(problem, soFar.get(), report)));
    worker.startSearch();
    try {
      return search.solve(problem, options, report, this);
    } catch (TooLargeException refused) {
      throw new UsageException(request.input() + ": " + refused.getMessage());
    }
  }

  private int end(Search<?, ?> search, Summary summary, SharedReport<?> report) {
    if (summary.status() == Status.OUT_OF_MEMORY) {
      remarks.add(Heap.advice());
    }
    if (request.settings().satLibrary() != null
        && search.searchesWithSat()
        && summary.status() == Status.COMPLETE
        && !summary.statistics().containsKey(Outcome.NATIVE_ORACLES)) {
      progress.warn("--sat-library had no effect, as the embedded solvers answered this");
    }
    if (request.settings().stats()) {
      summary.statistics().forEach((name, count) -> remarks.add(name + ": " + count));
      remarks.add(String.format(Locale.ROOT, "seconds: %.3f", progress.seconds()));
    }
    int exitCode = search.exitCode(report.end(summary));
    boolean fails = request.settings().failOnUncertain() && summary.status() == Status.UNCERTAIN;
    return fails && exitCode != ExitCode.FINDING ? ExitCode.UNCERTAIN : exitCode;
  }
}
