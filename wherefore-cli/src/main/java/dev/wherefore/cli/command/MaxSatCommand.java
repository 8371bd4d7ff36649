package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.AssignmentReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.dimacs.DimacsReport;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.maxsat.MaxSat.Algorithm;
import dev.wherefore.model.ConstraintModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code wherefore maxsat}. */
final class MaxSatCommand implements ModelCommand<Formula, AssignmentReport> {
  private static final int MAX_DIGITS = 100_000_000;

  static final String ALGORITHMS = "auto (default), oll, mip, hmaxhs or hmaxhs-unseeded.";

  private final Flags flags = new Flags("Finds the assignment that gives up the least weight.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);

  private final Flag<String> algorithm =
      flags.option("--algorithm", "NAME", String.class, ALGORITHMS).byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), Algorithm.values());
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "dimacs");
  }

  @Override
  public void checkArguments() {
    algorithm();
  }

  @Override
  public boolean isListing() {
    return false;
  }

  @Override
  public AssignmentReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> new JsonlReport(out);
      case "dimacs" -> new DimacsReport(out, false);
      default -> new TextReport(out);
    };
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public Formula read(ModelSource source, Options options) throws IOException {
    return FormulaReader.read(source.withObjective(true), options);
  }

  @Override
  public Summary solve(
      Formula formula, Options options, SharedReport<AssignmentReport> report, Run run) {
    // A constraint model has digits for its facts alone, and need not be encoded to count them.
    int digits = ConstraintModel.of(formula).isPresent() ? 0 : formula.variables();
    require(
        digits <= MAX_DIGITS,
        request().input()
            + ": a model has a digit for each variable, so their numbers may be at most "
            + MAX_DIGITS
            + ", not "
            + digits);
    return show(MaxSat.solve(formula, algorithm(), options), formula, report);
  }

  @Override
  public Optional<Summary> showBest(
      Formula formula, Outcome<?> soFar, SharedReport<AssignmentReport> report) {
    return Search.holding(Assignment.class, soFar).map(outcome -> show(outcome, formula, report));
  }

  private static Summary show(
      Outcome<Assignment> outcome, Formula formula, SharedReport<AssignmentReport> report) {
    outcome.best().ifPresent(best -> report.result(format -> format.assignment(best, formula)));
    return Summary.ofCheapest(outcome, "assignment", Assignment::cost);
  }
}
