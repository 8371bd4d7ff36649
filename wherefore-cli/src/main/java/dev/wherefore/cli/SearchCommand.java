package dev.wherefore.cli;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.maxsat.MaxSat;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What all commands do: read a problem, search, and report.
 *
 * @param <P> the kind of problem
 */
abstract class SearchCommand<P> implements Callable<Integer> {

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, reading included, with the best so far.")
  private double timeLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads. With 1, the same input gives the same output.")
  private int threads = Options.defaults().threads();

  @Option(names = "--stats", description = "Print counts of the work done to standard error.")
  private boolean stats;

  @Option(names = "--verify", description = "Check each result again with fresh oracles.")
  private boolean verify;

  @Option(
      names = "--sat-library",
      paramLabel = "FILE",
      description = "Use this native SAT solver, a shared library with the IPASIR functions.")
  private @Nullable Path satLibrary;

  @Option(names = "--no-mip", description = "Never load the native MIP solver.")
  private boolean noMip;

  private volatile @Nullable Supplier<Outcome<?>> bestSoFar;
  private final Console console;
  private final List<Path> filesRead = new ArrayList<>();
  private final List<Destination> opened = new CopyOnWriteArrayList<>();

  /** For standard error, once the results are out. */
  private final List<String> remarks = new ArrayList<>();

  SearchCommand(Console console) {
    this.console = console;
  }

  abstract Request request();

  final boolean isPage() {
    return request().format().equalsIgnoreCase("html");
  }

  /** Rejects wrong arguments before any file is touched. */
  abstract void checkArguments();

  /** Tells whether the command lists results, and does not look for the best one. */
  abstract boolean isListing();

  P read(Path path, Options options) throws IOException {
    String name = path.toString();
    try (InputStream in = TextInput.open(path)) {
      return read(in, name, options);
    }
  }

  abstract P read(InputStream in, String name, Options options) throws IOException;

  abstract Summary solve(P problem, Options options, Report report, ProgressLine progress)
      throws IOException;

  /** Writes the best result of a search that did not return, and sums it up. */
  Optional<Summary> showBest(P problem, Outcome<?> soFar, Report report) {
    return Optional.empty();
  }

  /** Warns of flags that have no effect in this call. */
  void warnOfIdleFlags(Options options) {}

  /** Tells whether a search may call the solver of --sat-library. */
  boolean searchesWithSat() {
    return false;
  }

  final void warnOfIdleMax(Options options) {
    if (!isListing() && request().max() != Long.MAX_VALUE) {
      options.warnings().accept("--max has no effect, as this search gives one result");
    }
  }

  /** Returns the files other than FILE that it reads, which no output may replace. */
  List<Path> furtherInputs() {
    return List.of();
  }

  /**
   * Notes files that turned up while reading, and refuses to go on if the results would replace
   * one.
   */
  final void alsoRead(List<Path> files) throws IOException {
    filesRead.addAll(files);
    Destination.refuseInputs(request().output(), files);
  }

  final Destination open(@Nullable Path target) {
    List<Path> inputs = new ArrayList<>(furtherInputs());
    inputs.addAll(filesRead);
    inputs.add(request().readsStandardInput() ? Path.of("/dev/stdin") : request().input());
    Destination destination = Destination.open(target, inputs, console);
    opened.add(destination);
    return destination;
  }

  List<String> formats() {
    return List.of("text", "jsonl", "dimacs");
  }

  Report report(String chosen, Output out) throws IOException {
    return switch (chosen) {
      case "jsonl" -> new JsonlReport(out);
      case "html" -> new ItemPageReport(out, request().title());
      case "dimacs" -> new DimacsReport(out, isListing());
      default -> new TextReport(out);
    };
  }

  int exitCode(int ofReport) {
    return ofReport;
  }

  @Override
  public final Integer call() throws IOException, InterruptedException {
    String format = request().format();
    String chosen = format.toLowerCase(Locale.ROOT);
    require(
        formats().contains(chosen),
        "--format must be one of " + String.join(", ", formats()) + ", not '" + format + "'");
    checkArguments();
    ProgressLine progress = new ProgressLine(console);
    Options options = options().withWarnings(progress::warn);
    warnOfIdleFlags(options);
    try (Destination destination = open(request().output())) {
      int exitCode;
      try (Output out = new Output(destination, progress, options.budget())) {
        SharedReport report = new SharedReport(report(chosen, out));
        Options watched = options.withProgress(listener(report, progress));
        exitCode =
            new Worker(worker -> readAndSolve(watched, report, progress, worker), options.budget())
                .finish(report, summary -> end(summary, report, progress));
      }
      destination.commit();
      remarks.forEach(console.err()::println);
      return exitCode;
    } finally {
      // A search that was left behind may have drafts open.
      for (Destination left : opened) {
        left.close();
      }
    }
  }

  private int end(Summary summary, Report report, ProgressLine progress) {
    if (summary.status() == Status.OUT_OF_MEMORY) {
      remarks.add(Main.outOfMemory());
    }
    if (satLibrary != null
        && searchesWithSat()
        && summary.status() == Status.COMPLETE
        && !summary.statistics().containsKey(Outcome.NATIVE_ORACLES)) {
      progress.warn("--sat-library had no effect, as the embedded solvers answered this");
    }
    if (stats) {
      summary.statistics().forEach((name, count) -> remarks.add(name + ": " + count));
      remarks.add(String.format(Locale.ROOT, "seconds: %.3f", progress.seconds()));
    }
    return exitCode(report.end(summary));
  }

  private Options options() {
    require(timeLimit >= 0, "--time-limit must be a number of seconds, not " + timeLimit);
    require(threads >= 1, "--threads must be at least 1, not " + threads);
    long max = request().max();
    require(max >= 1, "--max must be at least 1, not " + max);
    Budget budget = console.interrupt().child(Duration.ofMillis((long) (timeLimit * 1000)));
    Options options =
        Options.defaults()
            .withBudget(budget)
            .withThreads(threads)
            // The process ends with the answer, so it need not wait for a search that has lost.
            .withExecutor(task -> new Thread(task, "wherefore-helper").start())
            .withMaxResults(max)
            .withVerify(verify)
            .withMip(!noMip);
    if (satLibrary == null) {
      return options;
    }
    try {
      // An empty problem shows a wrong library before the input is read.
      MaxSat.solve(Formula.builder().build(), Options.defaults().withSatLibrary(satLibrary));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()));
    }
    return options.withSatLibrary(satLibrary);
  }

  private Progress listener(Report report, ProgressLine line) {
    return new Progress() {
      @Override
      public void bestSoFar(Supplier<Outcome<?>> outcome) {
        bestSoFar = outcome;
      }

      @Override
      public void improved(BigDecimal cost) {
        report.improved(cost);
        line.improved(cost);
      }

      @Override
      public void lowerBound(BigDecimal bound) {
        line.lowerBound(bound);
      }
    };
  }

  private Summary readAndSolve(Options options, Report report, ProgressLine progress, Worker worker)
      throws IOException {
    P problem =
        request().readsStandardInput()
            ? read(console.in(), "<stdin>", options)
            : read(request().input(), options);
    worker.onAbandon(
        () ->
            Optional.ofNullable(isListing() ? null : bestSoFar)
                .flatMap(soFar -> showBest(problem, soFar.get(), report)));
    worker.startSearch();
    try {
      return solve(problem, options, report, progress);
    } catch (TooLargeException refused) {
      throw new UsageException(request().input() + ": " + refused.getMessage());
    }
  }

  /** Returns the outcome if its result is of this type. */
  @SuppressWarnings("unchecked")
  static <T> Optional<Outcome<T>> holding(Class<? super T> type, Outcome<?> outcome) {
    return outcome.best().filter(type::isInstance).map(best -> (Outcome<T>) outcome);
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new UsageException(message);
    }
  }

  static void requireAuto(String algorithm) {
    require(
        algorithm.equalsIgnoreCase("auto"), "--algorithm must be auto, not '" + algorithm + "'");
  }

  /** Returns the constant that the user named, as in {@code hyper-star} for HYPER_STAR. */
  static <E extends Enum<E>> E choice(String flag, String given, E[] constants) {
    StringJoiner names = new StringJoiner(", ");
    for (E constant : constants) {
      String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(given)) {
        return constant;
      }
      names.add(name);
    }
    throw new UsageException(flag + " must be one of " + names + ", not '" + given + "'");
  }
}
