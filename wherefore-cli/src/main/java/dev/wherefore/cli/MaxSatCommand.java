package dev.wherefore.cli;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.maxsat.MaxSat.Algorithm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore maxsat}. */
@Command(description = "Finds the assignment that gives up the least weight (WCNF, CNF or GCNF).")
final class MaxSatCommand extends SearchCommand<Formula> {
  @Option(names = "--algorithm", paramLabel = "NAME", description = "auto (default), oll or mip.")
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
  Formula read(Path path, Options options) throws IOException {
    return FormulaReader.read(path, options);
  }

  @Override
  Formula read(InputStream in, String name, Options options) throws IOException {
    return FormulaReader.read(in, name, options);
  }

  @Override
  Summary solve(Formula formula, Options options, Report report, ProgressLine progress) {
    Outcome<Assignment> outcome = MaxSat.solve(formula, algorithm(), options);
    outcome.best().ifPresent(best -> report.assignment(best, formula));
    return Summary.ofCheapest(
        outcome,
        "assignment",
        Assignment::cost,
        best -> "No assignment costs less than " + best.cost().toPlainString() + ".");
  }
}
