package dev.wherefore.cli;

import dev.wherefore.format.FormulaWriter;
import dev.wherefore.format.ProblemReader;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat.Algorithm;
import dev.wherefore.reduction.Problem;
import dev.wherefore.reduction.Solution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wherefore solve}. */
@Command(description = "Solves a classic problem through its reduction to Horn MaxSAT.")
final class SolveCommand extends ResultCommand<Problem> {
  private static final Set<ProblemReader.Kind> DECISIONS =
      EnumSet.of(ProblemReader.Kind.SAT, ProblemReader.Kind.CSP, ProblemReader.Kind.PIGEONHOLE);

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description =
          "vertex-cover, independent-set, clique, dominating-set, hitting-set, set-cover,"
              + " set-packing, knapsack, auction, coalitions, sat, csp or pigeonhole.")
  private String kind = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "The input, or - for standard input.")
  private Path input = Path.of("-");

  @Option(names = "--algorithm", paramLabel = "NAME", description = MaxSatCommand.ALGORITHMS)
  private String algorithm = "auto";

  @Option(
      names = "--emit",
      paramLabel = "FILE",
      description = "Also write the Horn formula, as WCNF.")
  private @Nullable Path emit;

  SolveCommand(Console console) {
    super(console);
  }

  private ProblemReader.Kind kind() {
    return choice("PROBLEM", kind, ProblemReader.Kind.values());
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm, Algorithm.values());
  }

  @Override
  Path input() {
    return input;
  }

  @Override
  void checkArguments() {
    kind();
    algorithm();
    requireApart(emit);
  }

  @Override
  boolean isListing() {
    return false;
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl");
  }

  @Override
  Problem read(InputStream in, String name, Options options) throws IOException {
    return ProblemReader.read(kind(), in, name, options);
  }

  @Override
  Summary solve(Problem problem, Options options, Report report, ProgressLine progress)
      throws IOException {
    if (emit != null) {
      try (Destination destination = open(emit)) {
        FormulaWriter.writeWcnf(problem.formula(), destination.stream);
        destination.commit();
      }
    }
    return show(problem.solve(algorithm(), options), report);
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
  Optional<Summary> showBest(Problem problem, Outcome<?> soFar, Report report) {
    return holding(Solution.class, soFar).map(outcome -> show(outcome, report));
  }

  private Summary show(Outcome<Solution> outcome, Report report) {
    outcome.best().ifPresent(report::solution);
    boolean complete = outcome.status() == Status.COMPLETE;
    Summary summary =
        new Summary(
            outcome.status(), outcome.count(), null, verdict(outcome), outcome.statistics());
    return complete && DECISIONS.contains(kind())
        ? summary.with("satisfiable", outcome.count() > 0)
        : summary;
  }

  private String verdict(Outcome<Solution> outcome) {
    Solution best = outcome.best().orElse(null);
    if (outcome.status() != Status.COMPLETE) {
      return Summary.stopped(outcome.status())
          + (best == null
              ? ": no solution was found so far."
              : ": the best solution so far has value "
                  + best.value().toPlainString()
                  + ", and none is better than "
                  + best.bound().toPlainString()
                  + ".");
    }
    if (DECISIONS.contains(kind())) {
      return best == null ? "Unsatisfiable." : "Satisfiable.";
    }
    return best == null
        ? "There is no solution: " + outcome.reason().orElseThrow() + "."
        : "No solution is better than " + best.value().toPlainString() + ".";
  }
}
