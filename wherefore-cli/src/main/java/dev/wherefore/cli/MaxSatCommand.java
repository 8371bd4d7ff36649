package dev.wherefore.cli;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.maxsat.MaxSat.Algorithm;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore maxsat}. */
@Command(description = "Finds the assignment that gives up the least weight.")
final class MaxSatCommand extends FormulaCommand {
  private static final int MAX_DIGITS = 100_000_000;

  static final String ALGORITHMS = "auto (default), oll, mip, hmaxhs or hmaxhs-unseeded.";

  @Option(names = "--algorithm", paramLabel = "NAME", description = ALGORITHMS)
  private String algorithm = "auto";

  MaxSatCommand(Console console) {
    super(console);
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm, Algorithm.values());
  }

  @Override
  void checkArguments() {
    algorithm();
  }

  @Override
  boolean isListing() {
    return false;
  }

  @Override
  Summary solve(Formula formula, Options options, Report report, ProgressLine progress) {
    require(
        formula.variables() <= MAX_DIGITS,
        request().input()
            + ": a model has a digit for each variable, so their numbers may be at most "
            + MAX_DIGITS
            + ", not "
            + formula.variables());
    return show(MaxSat.solve(formula, algorithm(), options), formula, report);
  }

  @Override
  Optional<Summary> showBest(Formula formula, Outcome<?> soFar, Report report) {
    return holding(Assignment.class, soFar).map(outcome -> show(outcome, formula, report));
  }

  private static Summary show(Outcome<Assignment> outcome, Formula formula, Report report) {
    outcome.best().ifPresent(best -> report.assignment(best, formula));
    return Summary.ofCheapest(outcome, "assignment", Assignment::cost);
  }
}
