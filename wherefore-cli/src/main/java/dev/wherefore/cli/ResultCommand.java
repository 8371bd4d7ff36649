package dev.wherefore.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command with the usual flags for its results.
 *
 * @param <P> the kind of problem
 */
abstract class ResultCommand<P> extends SearchCommand<P> {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), jsonl or, where they fit, html, dimacs and marco.")
  private String format = "text";

  @Option(names = "--output", paramLabel = "FILE", description = "Write the results to this file.")
  private @Nullable Path output;

  @Option(names = "--max", paramLabel = "N", description = "Stop after N results.")
  private long max = Long.MAX_VALUE;

  ResultCommand(Console console) {
    super(console);
  }

  abstract Path input();

  @Override
  final Request request() {
    return new Request(input(), output, format, max);
  }

  /** Refuses to write a formula where the results go. */
  final void requireApart(@Nullable Path emit) {
    require(
        emit == null
            || output == null
            || !emit.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize()),
        "--emit and --output must be different files");
  }
}
