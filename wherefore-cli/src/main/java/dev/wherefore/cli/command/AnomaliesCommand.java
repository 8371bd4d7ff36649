package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;

import dev.wherefore.anomaly.Anomalies;
import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.AnomalyReport;
import dev.wherefore.cli.report.AnomalyTally;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.AnomalyPageReport;
import dev.wherefore.cli.report.jsonl.AnomalyJsonlReport;
import dev.wherefore.cli.report.text.AnomalyTextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code wherefore anomalies}. */
final class AnomaliesCommand implements ModelCommand<Formula, AnomalyReport> {
  private final Flags flags =
      new Flags("Finds dead and false-optional features and redundant constraints.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);
  private final Flag<Boolean> failOnFinding =
      flags.toggle("--fail-on-finding", "Exit with code 1 if there is an anomaly.");
  private final Flag<String> algorithm =
      flags
          .option(
              "--algorithm",
              "NAME",
              String.class,
              "auto (default) for smallest reasons, or minimal for any minimal ones.")
          .byDefault("auto");

  private AnomalyTally tally = new AnomalyTally("");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "html");
  }

  private Anomalies.Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), Anomalies.Algorithm.values());
  }

  @Override
  public void checkArguments() {
    algorithm();
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public AnomalyReport report(String format, Output out) throws IOException {
    tally = new AnomalyTally(request().readsStandardInput() ? "<stdin>" : file.get().toString());
    return switch (format) {
      case "jsonl" -> new AnomalyJsonlReport(out, tally);
      case "html" -> new AnomalyPageReport(out, request().title(), tally);
      default -> new AnomalyTextReport(out, tally);
    };
  }

  @Override
  public Formula read(ModelSource source, Options options) throws IOException {
    Formula formula = FormulaReader.read(source, options);
    // A file that was emptied by accident must not pass a check.
    if (formula.items().isEmpty()
        && formula.variableNames().isEmpty()
        && formula.variables() == 0
        && formula.hardClauses().isEmpty()) {
      throw new InputException(
          source.name(), 0, "the model is empty: it has no feature, variable or constraint");
    }
    return formula;
  }

  @Override
  public Summary solve(
      Formula formula, Options options, SharedReport<AnomalyReport> report, Run run) {
    report.note(format -> format.begin(formula));
    Outcome<Anomaly> outcome =
        Anomalies.all(
            formula,
            algorithm(),
            options,
            anomaly ->
                report.result(
                    format -> {
                      tally.add(anomaly);
                      format.anomaly(anomaly);
                    }));
    String verdict = tally.verdict(outcome.status(), !formula.features().isEmpty());
    return new Summary(outcome.status(), outcome.count(), null, verdict, outcome.statistics());
  }

  @Override
  public int exitCode(int ofReport) {
    boolean ordinary = ofReport == ExitCode.ANSWERED || ofReport == ExitCode.OUT_OF_RESOURCES;
    return failOnFinding.get() && tally.total() > 0 && ordinary ? ExitCode.FINDING : ofReport;
  }
}
