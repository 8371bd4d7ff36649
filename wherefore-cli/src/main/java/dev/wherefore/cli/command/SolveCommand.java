package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;

import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.SolutionReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Destination;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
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
import java.util.stream.Stream;

/** {@code wherefore solve}. */
final class SolveCommand implements Command<Problem, SolutionReport> {
  private static final Set<ProblemReader.Kind> DECISIONS =
      EnumSet.of(ProblemReader.Kind.SAT, ProblemReader.Kind.CSP, ProblemReader.Kind.PIGEONHOLE);

  private final Flags flags =
      new Flags("Solves a classic problem through its reduction to Horn MaxSAT.");
  private final CommonFlags common = new CommonFlags(flags);

  private final Flag<String> kind =
      flags.parameter(
          "PROBLEM",
          String.class,
          "vertex-cover, independent-set, clique, dominating-set, hitting-set, set-cover,"
              + " set-packing, knapsack, auction, coalitions, sat, csp or pigeonhole.");
  private final Flag<Path> input =
      flags.parameter("FILE", Path.class, "The input, or - for standard input.");
  private final Flag<String> algorithm =
      flags.option("--algorithm", "NAME", String.class, MaxSatCommand.ALGORITHMS).byDefault("auto");
  private final Flag<Path> emit =
      flags.option("--emit", "FILE", Path.class, "Also write the Horn formula, as WCNF.");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(input.get());
  }

  private ProblemReader.Kind kind() {
    return choice("PROBLEM", kind.get(), ProblemReader.Kind.values());
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), Algorithm.values());
  }

  @Override
  public List<Path> furtherOutputs() {
    return Stream.ofNullable(emit.orNull()).toList();
  }

  @Override
  public void checkArguments() {
    kind();
    algorithm();
  }

  @Override
  public boolean isListing() {
    return false;
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl");
  }

  @Override
  public Problem read(InputStream in, String name, Options options) throws IOException {
    return ProblemReader.read(kind(), in, name, options);
  }

  @Override
  public SolutionReport report(String format, Output out) throws IOException {
    return format.equals("jsonl") ? new JsonlReport(out) : new TextReport(out);
  }

  @Override
  public Summary solve(
      Problem problem, Options options, SharedReport<SolutionReport> report, Run run)
      throws IOException {
    if (emit.isPresent()) {
      try (Destination destination = run.open(emit.get())) {
        FormulaWriter.writeWcnf(problem.formula(), destination.stream);
        destination.commit();
      }
    }
    return show(problem.solve(algorithm(), options), report);
  }

  @Override
  public Optional<Summary> showBest(
      Problem problem, Outcome<?> soFar, SharedReport<SolutionReport> report) {
    return Search.holding(Solution.class, soFar).map(outcome -> show(outcome, report));
  }

  private Summary show(Outcome<Solution> outcome, SharedReport<SolutionReport> report) {
    outcome.best().ifPresent(best -> report.result(format -> format.solution(best)));
    boolean complete = outcome.status() == Status.COMPLETE;
    Summary summary =
        new Summary(
            outcome.status(),
            outcome.count(),
            null,
            Summary.hedged(verdict(outcome), outcome),
            outcome.statistics());
    return complete && DECISIONS.contains(kind())
        ? summary.with("satisfiable", outcome.count() > 0)
        : summary;
  }

  private String verdict(Outcome<Solution> outcome) {
    Solution best = outcome.best().orElse(null);
    if (!Summary.hasEnded(outcome.status())) {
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
