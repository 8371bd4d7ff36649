package dev.wherefore.cli.report.html;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.StepReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Formula;
import dev.wherefore.steps.Step;
import dev.wherefore.steps.StepProblem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps as a page to walk through. */
public final class StepsPageReport implements StepReport {
  private final Output out;
  private final String title;
  private final Map<String, String> names = new HashMap<>();
  private final List<Object> steps = new ArrayList<>();
  private List<Integer> given = List.of();

  public StepsPageReport(Output out, String title) {
    this.out = out;
    this.title = title;
  }

  @Override
  public void begin(StepProblem problem) {
    given = problem.given();
    name(given, problem.formula());
    name(problem.formula().variableNames().keySet(), problem.formula());
  }

  private void name(Collection<Integer> literals, Formula formula) {
    literals.stream()
        .map(Math::abs)
        .forEach(variable -> names.put(variable.toString(), formula.describe(variable)));
  }

  @Override
  public void step(int number, Step step, Formula formula) {
    name(step.derived(), formula);
    steps.add(
        Map.of(
            "constraints",
                step.constraints().stream().map(item -> ItemWords.shortened(item.name())).toList(),
            "facts", step.facts(),
            "derived", step.derived(),
            "cost", step.cost().toPlainString(),
            "cheapest", step.isCheapest()));
  }

  @Override
  public int end(Summary summary) {
    Page.write(
        "steps.js",
        Map.of(
            "title",
            title,
            "status",
            Summary.word(summary.status()),
            "verdict",
            summary.verdict(),
            "names",
            names,
            "given",
            given,
            "steps",
            steps),
        out);
    return ExitCode.of(summary.status());
  }
}
