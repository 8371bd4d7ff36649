package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.jsonl.SessionReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.cli.session.Dialogue;
import dev.wherefore.configuration.Session;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code wherefore configure}. */
final class ConfigureCommand implements ModelCommand<Formula, SessionReport> {
  private final Flags flags =
      new Flags("Runs a configuration session: JSON requests in, one JSON answer to each.");
  private final CommonFlags common = new CommonFlags(flags, "jsonl", "Only jsonl.");
  private final Flag<Path> file = flags.parameter("FILE", Path.class, "The model.");
  private final ModelFlags model = new ModelFlags(flags);
  private final Flag<String> algorithm =
      flags.option("--algorithm", "NAME", String.class, "Only auto.").byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  @Override
  public List<String> formats() {
    return List.of("jsonl");
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public void checkArguments() {
    require(
        !request().readsStandardInput(),
        "standard input carries the requests, so the model must be a file");
    require(algorithm.get().equalsIgnoreCase("auto"), "--algorithm must be auto");
  }

  @Override
  public SessionReport report(String format, Output out) throws IOException {
    return new SessionReport(out);
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public Formula read(ModelSource source, Options options) throws IOException {
    return FormulaReader.read(source, options);
  }

  @Override
  public Summary solve(
      Formula formula, Options options, SharedReport<SessionReport> report, Run run)
      throws IOException {
    return new Dialogue(Session.of(formula, options), options).hold(run.input(), report);
  }
}
