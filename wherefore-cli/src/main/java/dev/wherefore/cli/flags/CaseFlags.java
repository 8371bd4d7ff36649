package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;
import static java.util.Objects.requireNonNull;

import dev.wherefore.cli.report.CaseReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.Cases;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flag that puts many cases to one theory. */
public final class CaseFlags {
  private final Flag<Path> observations;

  private @Nullable CaseReport format;
  private volatile @Nullable Cases cases;

  public CaseFlags(Flags flags) {
    observations =
        flags.option(
            "--observations",
            "FILE",
            Path.class,
            "Compile the theory, and answer one case for each line of this file, or of -.");
  }

  public boolean isPresent() {
    return observations.isPresent();
  }

  public void check(Request request) {
    if (observations.isPresent()) {
      require(
          !observations.get().toString().equals("-") || !request.readsStandardInput(),
          "FILE and --observations cannot both be standard input");
      require(
          List.of("text", "jsonl").contains(request.formatName()),
          "--observations needs --format text or jsonl");
    }
  }

  public List<Path> inputs() {
    return observations.isPresent() ? List.of(observations.get()) : List.of();
  }

  /** Has the cases marked in this report, and returns it. */
  public <R extends CaseReport> R markedIn(R report) {
    format = report;
    return report;
  }

  /** Passes each line to {@code answer}, for which a bad one is an IllegalArgumentException. */
  public Summary answerAll(
      Options options, SharedReport<?> report, Run run, Function<String, Summary> answer)
      throws IOException {
    Cases own = new Cases(observations.get(), run, options);
    cases = own;
    return own.answerAll(requireNonNull(format), report, answer);
  }

  public int exitCode(int ofReport) {
    Cases own = cases;
    return own == null ? ofReport : own.exitCode(ofReport);
  }
}
