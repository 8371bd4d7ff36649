package dev.wherefore.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that takes its problem as FILE, with the usual flags for its results.
 *
 * @param <P> the kind of problem
 */
abstract class FileCommand<P> extends SearchCommand<P> {
  @Parameters(paramLabel = "FILE", description = "The problem, or - for standard input.")
  private Path input = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), jsonl or, where they fit, html, dimacs and marco.")
  private String format = "text";

  @Option(names = "--output", paramLabel = "FILE", description = "Write the results to this file.")
  private @Nullable Path output;

  @Option(names = "--max", paramLabel = "N", description = "Stop after N results.")
  private long max = Long.MAX_VALUE;

  FileCommand(Console console) {
    super(console);
  }

  @Override
  final Request request() {
    return new Request(input, output, format, max);
  }
}
