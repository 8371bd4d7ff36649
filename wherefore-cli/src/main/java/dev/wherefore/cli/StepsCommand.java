package dev.wherefore.cli;

import dev.wherefore.format.FactNames;
import dev.wherefore.format.StepReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.steps.Step;
import dev.wherefore.steps.StepProblem;
import dev.wherefore.steps.Steps;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore steps}. */
@Command(description = "Explains step by step what follows (.why, Sudoku, XCSP3 or GCNF).")
final class StepsCommand extends FileCommand<StepProblem> {
  @Option(
      names = "--why",
      paramLabel = "FACT",
      description = "Keep only the steps that this fact needs, as in 'x = 3', 'not y' or false.")
  private @Nullable String why;

  @Option(
      names = "--step-time-limit",
      paramLabel = "SECONDS",
      description = "After this long on a step, take a minimal one that may not be cheapest.")
  private @Nullable Double stepTime;

  @Option(names = "--puzzle", paramLabel = "N", description = "Which Sudoku of a list to take.")
  private @Nullable Integer puzzle;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), csp-explain or csp-explain-incremental.")
  private String algorithm = "auto";

  StepsCommand(Console console) {
    super(console);
  }

  private Steps.Algorithm algorithm() {
    return choice("--algorithm", algorithm, Steps.Algorithm.values());
  }

  @Override
  void checkArguments() {
    algorithm();
    require(
        stepTime == null || stepTime >= 0,
        "--step-time-limit must be a number of seconds, not " + stepTime);
    require(puzzle == null || puzzle >= 1, "--puzzle counts from 1");
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl", "html");
  }

  @Override
  boolean searchesWithSat() {
    return true;
  }

  @Override
  boolean isListing() {
    return true;
  }

  @Override
  Report report(String format, Output out) throws IOException {
    return isPage() ? new StepsPageReport(out, request().title()) : super.report(format, out);
  }

  @Override
  StepProblem read(InputStream in, String name, Options options) throws IOException {
    return StepReader.read(in, name, puzzle == null ? 0 : puzzle, options);
  }

  @Override
  Summary solve(StepProblem read, Options options, Report report, ProgressLine progress) {
    StepProblem problem = why == null ? read : read.withGoal(literal(why, read.formula()));
    if (stepTime != null) {
      problem = problem.withStepTimeLimit(Duration.ofMillis((long) (1000 * stepTime)));
    }
    StepProblem shown = problem;
    report.ifFormat(StepsPageReport.class, page -> page.begin(shown));
    List<Step> steps = new ArrayList<>();
    Outcome<Step> outcome =
        Steps.explain(
            problem,
            algorithm(),
            options,
            step -> {
              steps.add(step);
              report.step(steps.size(), step, read.formula());
              progress.found();
            });
    return new Summary(
        outcome.status(), outcome.count(), null, verdict(outcome, steps), outcome.statistics());
  }

  private String verdict(Outcome<Step> outcome, List<Step> steps) {
    String counted = Summary.counted(steps.size(), "step");
    if (outcome.status() != Status.COMPLETE) {
      return Summary.stopped(outcome.status()) + " after " + counted + "; more may follow.";
    }
    if (steps.isEmpty()) {
      return "There is no step: " + outcome.reason().orElseThrow() + ".";
    }
    long unproved = steps.stream().filter(step -> !step.isCheapest()).count();
    String end =
        steps.get(steps.size() - 1).isContradiction()
            ? "A contradiction is reached"
            : why != null ? "The fact is reached" : "All that follows is explained";
    return end
        + " in "
        + counted
        + (unproved == 0
            ? ", each the cheapest at its point."
            : ", of which " + unproved + " not proved cheapest.");
  }

  private static int literal(String fact, Formula formula) {
    int literal = FactNames.of(formula).literal(fact);
    require(
        literal != 0 || fact.strip().equals("false"),
        "--why: the problem has no fact '" + fact + "'");
    return literal;
  }
}
