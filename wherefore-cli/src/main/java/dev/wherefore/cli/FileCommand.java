package dev.wherefore.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/**
 * A command whose only parameter is FILE.
 *
 * @param <P> the kind of problem
 */
abstract class FileCommand<P> extends ResultCommand<P> {
  @Parameters(paramLabel = "FILE", description = "The problem, or - for standard input.")
  private Path input = Path.of("-");

  FileCommand(Console console) {
    super(console);
  }

  @Override
  final Path input() {
    return input;
  }
}
