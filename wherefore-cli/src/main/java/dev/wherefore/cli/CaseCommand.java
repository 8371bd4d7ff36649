package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that can put many cases to one theory.
 *
 * @param <P> the kind of problem
 */
abstract class CaseCommand<P> extends FileCommand<P> {
  @Option(
      names = "--observations",
      paramLabel = "FILE",
      description = "Compile the theory, and answer one case for each line of this file, or of -.")
  private @Nullable Path observations;

  private final Console console;
  private @Nullable Cases cases;

  CaseCommand(Console console) {
    super(console);
    this.console = console;
  }

  final boolean hasCases() {
    return observations != null;
  }

  @Override
  void checkArguments() {
    if (observations != null) {
      require(
          !observations.toString().equals("-") || !request().readsStandardInput(),
          "FILE and --observations cannot both be standard input");
      require(
          request().format().matches("(?i)text|jsonl"),
          "--observations needs --format text or jsonl");
    }
  }

  @Override
  boolean searchesWithSat() {
    return true;
  }

  @Override
  void warnOfIdleFlags(Options options) {
    warnOfIdleMax(options);
  }

  @Override
  final List<Path> furtherInputs() {
    return observations == null ? List.of() : List.of(observations);
  }

  final Summary answerCases(Options options, Report report, Function<String, Summary> answer)
      throws IOException {
    cases = new Cases(requireNonNull(observations), console, options);
    return cases.answerAll(report, answer);
  }

  @Override
  final int exitCode(int ofReport) {
    return cases == null ? ofReport : cases.exitCode(ofReport);
  }
}
