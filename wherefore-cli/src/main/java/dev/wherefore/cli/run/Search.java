package dev.wherefore.cli.run;

import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Run} asks of a command, in the order in which it asks.
 *
 * @param <P> the kind of problem
 * @param <R> what a format must be able to write
 */
public interface Search<P, R extends Report> {
  /** Returns what to run in its place, where flags ask for another kind of result. */
  default Search<?, ?> chosen() {
    return this;
  }

  Request request();

  List<String> formats();

  /** Rejects wrong arguments before any file is touched. */
  void checkArguments();

  /** Tells whether the command lists results, and does not look for the best one. */
  boolean isListing();

  default boolean heedsMax() {
    return isListing();
  }

  /** Warns of flags that have no effect in this call. */
  default void warnOfIdleFlags(Options options) {}

  /** Returns the files other than FILE that it reads, which no output may replace. */
  default List<Path> furtherInputs() {
    return List.of();
  }

  /** Returns the files that it writes beside the report, no two of which may be one. */
  default List<Path> furtherOutputs() {
    return List.of();
  }

  /** Takes one of {@link #formats}. */
  R report(String format, Output out) throws IOException;

  default P read(Path path, Options options) throws IOException {
    try (InputStream in = TextInput.open(path)) {
      return read(in, path.toString(), options);
    }
  }

  P read(InputStream in, String name, Options options) throws IOException;

  /** Returns the files that turned up while reading, which no output may replace either. */
  default List<Path> filesOf(P problem) {
    return List.of();
  }

  Summary solve(P problem, Options options, SharedReport<R> report, Run run) throws IOException;

  /** Writes the best result of a search that did not return, and sums it up. */
  default Optional<Summary> showBest(P problem, Outcome<?> soFar, SharedReport<R> report) {
    return Optional.empty();
  }

  /** Tells whether a search may call the solver of --sat-library. */
  default boolean searchesWithSat() {
    return true;
  }

  default int exitCode(int ofReport) {
    return ofReport;
  }

  /** Returns the outcome if its result is of this type. */
  @SuppressWarnings("unchecked")
  static <T> Optional<Outcome<T>> holding(Class<? super T> type, Outcome<?> outcome) {
    return outcome.best().filter(type::isInstance).map(best -> (Outcome<T>) outcome);
  }
}
