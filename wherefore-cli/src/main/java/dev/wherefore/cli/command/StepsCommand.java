package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.StepReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.StepsPageReport;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.format.FactNames;
import dev.wherefore.format.ModelSource;
import dev.wherefore.format.StepReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.steps.Step;
import dev.wherefore.steps.StepProblem;
import dev.wherefore.steps.Steps;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** {@code wherefore steps}. */
final class StepsCommand implements ModelCommand<StepProblem, StepReport> {
  private final Flags flags =
      new Flags("Explains step by step what follows (.why, Sudoku, XCSP3 or GCNF).");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);

  private final Flag<String> why =
      flags.option(
          "--why",
          "FACT",
          String.class,
          "Keep only the steps that this fact needs, as in 'x = 3', 'not y' or false.");
  private final Flag<Double> stepTime =
      flags.option(
          "--step-time-limit",
          "SECONDS",
          Double.class,
          "After this long on a step, take a minimal one that may not be cheapest.");
  private final Flag<Integer> puzzle =
      flags.option("--puzzle", "N", Integer.class, "Which Sudoku of a list to take.");
  private final Flag<String> algorithm =
      flags
          .option(
              "--algorithm",
              "NAME",
              String.class,
              "auto (default), csp-explain or csp-explain-incremental.")
          .byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  private Steps.Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), Steps.Algorithm.values());
  }

  @Override
  public void checkArguments() {
    algorithm();
    require(
        !stepTime.isPresent() || stepTime.get() >= 0,
        "--step-time-limit must be a number of seconds, not " + stepTime.orNull());
    require(!puzzle.isPresent() || puzzle.get() >= 1, "--puzzle counts from 1");
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "html");
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public StepProblem read(ModelSource source, Options options) throws IOException {
    return StepReader.read(source, !puzzle.isPresent() ? 0 : puzzle.get(), options);
  }

  @Override
  public StepReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> new JsonlReport(out);
      case "html" -> new StepsPageReport(out, request().title());
      default -> new TextReport(out);
    };
  }

  @Override
  public Summary solve(
      StepProblem read, Options options, SharedReport<StepReport> report, Run run) {
    StepProblem problem =
        !why.isPresent() ? read : read.withGoal(literal(why.get(), read.formula()));
    if (stepTime.isPresent()) {
      problem = problem.withStepTimeLimit(Duration.ofMillis((long) (1000 * stepTime.get())));
    }
    StepProblem shown = problem;
    report.note(format -> format.begin(shown));
    List<Step> steps = new ArrayList<>();
    Outcome<Step> outcome =
        Steps.explain(
            problem,
            algorithm(),
            options,
            step -> {
              steps.add(step);
              report.result(format -> format.step(steps.size(), step, read.formula()));
              run.progress().found();
            });
    return new Summary(
        outcome.status(),
        outcome.count(),
        null,
        Summary.hedged(verdict(outcome, steps), outcome),
        outcome.statistics());
  }

  private String verdict(Outcome<Step> outcome, List<Step> steps) {
    String counted = Summary.counted(steps.size(), "step");
    if (!Summary.hasEnded(outcome.status())) {
      return Summary.stopped(outcome.status()) + " after " + counted + "; more may follow.";
    }
    if (steps.isEmpty()) {
      return "There is no step: " + outcome.reason().orElseThrow() + ".";
    }
    long unproved = steps.stream().filter(step -> !step.isCheapest()).count();
    String end =
        steps.get(steps.size() - 1).isContradiction()
            ? "A contradiction is reached"
            : why.isPresent() ? "The fact is reached" : "All that follows is explained";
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
