package dev.wherefore.cli.report.text;

import dev.wherefore.cli.report.AssignmentReport;
import dev.wherefore.cli.report.CaseReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.FamilyReport;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.ItemWords;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.SolutionReport;
import dev.wherefore.cli.report.StepReport;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.ValuationReport;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.reduction.Solution;
import dev.wherefore.steps.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results for a person, in the input's own names. */
public final class TextReport
    implements ItemReport,
        FamilyReport,
        AssignmentReport,
        StepReport,
        SolutionReport,
        ValuationReport,
        CaseReport {

  private final Output out;

  public TextReport(Output out) {
    this.out = out;
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    String price = ItemWords.price(cost, probability);
    String title = Character.toUpperCase(kind.noun.charAt(0)) + kind.noun.substring(1);
    out.printable(title + " of " + price + (items.isEmpty() ? ": empty" : ":"));
    list(items, kind != Kind.EXPLANATION || !formula.hasNames());
    out.line("");
  }

  @Override
  public void members(FamilyFigures listed) {
    FamilyText.members(listed, out);
    out.line("");
  }

  @Override
  public void family(FamilyFigures family) {
    FamilyText.write(family, out);
  }

  @Override
  public void assignment(Assignment assignment, Formula formula) {
    List<Item> violated = formula.items().stream().filter(i -> !assignment.satisfies(i)).toList();
    String cost = assignment.cost().toPlainString();
    out.printable(
        "Assignment of cost "
            + cost
            + ", which gives up"
            + (violated.isEmpty() ? " nothing." : ":"));
    list(violated, !formula.hasNames());
    Optional<ConstraintModel> model = ConstraintModel.of(formula);
    if (model.isPresent()) {
      ModelValues.lines(model.get(), assignment).forEach(out::printable);
      out.line("");
      return;
    }
    StringJoiner names = new StringJoiner(", ", "True: ", "").setEmptyValue("True: no variable");
    for (int variable = 1; variable <= assignment.variables(); variable++) {
      if (assignment.isTrue(variable) && ItemWords.isShown(variable, formula)) {
        names.add(formula.describe(variable));
      }
    }
    out.printable(names.toString());
    out.line("");
  }

  @Override
  public void step(int number, Step step, Formula formula) {
    out.printable(
        "Step "
            + number
            + ", cost "
            + step.cost().toPlainString()
            + (step.isCheapest() ? ":" : " (minimal, not proved cheapest):"));
    for (Item item : step.constraints()) {
      out.printable(
          "  by    "
              + ItemWords.shortened(item.name())
              + (formula.hasNames() ? "" : "  (#" + item.number() + ")"));
    }
    if (!step.facts().isEmpty()) {
      out.printable("  from  " + facts(step.facts(), formula));
    }
    out.printable(
        "  so    " + (step.isContradiction() ? "a contradiction" : facts(step.derived(), formula)));
    out.line("");
  }

  @Override
  public void solution(Solution solution) {
    out.printable(
        "Solution of value "
            + solution.value().toPlainString()
            + (solution.members().isEmpty() ? ": empty" : ":"));
    solution.names().forEach(name -> out.printable("  " + name));
    if (solution.names().isEmpty() && !solution.members().isEmpty()) {
      out.printable(
          solution.members().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" ", "  ", "")));
    }
    solution
        .coalitions()
        .forEach(agents -> out.printable("Coalition: " + String.join(", ", agents)));
    out.line("");
  }

  @Override
  public void valuation(Valuation valuation, Formula names) {
    List<Integer> set = valuation.literals().stream().filter(literal -> literal > 0).toList();
    out.printable(
        "Assignment"
            + valuation.cost().map(cost -> " of cost " + cost.toPlainString()).orElse("")
            + ":");
    out.printable("  true: " + (set.isEmpty() ? "no shared variable" : facts(set, names)));
    if (!valuation.paid().isEmpty() && !valuation.paid().equals(set)) {
      out.printable("  paid for: " + facts(valuation.paid(), names));
    }
    out.line("");
  }

  @Override
  public void beginCase(int line, String text) {
    out.printable("Line " + line + ": " + ItemWords.shortened(text));
  }

  @Override
  public void endCase(@Nullable Summary summary, String cause) {
    out.printable(summary == null ? "Skipped: " + cause + "." : summary.verdict());
    out.line("");
  }

  private static String facts(List<Integer> literals, Formula formula) {
    return literals.stream().map(formula::describe).collect(Collectors.joining(", "));
  }

  private void list(List<Item> items, boolean withPlace) {
    items.forEach(
        item ->
            out.printable(
                "  "
                    + ItemWords.shortened(item.name())
                    + "  ("
                    + ItemWords.source(item, withPlace)
                    + ")"));
  }

  @Override
  public int end(Summary summary) {
    out.printable(summary.verdict());
    return ExitCode.of(summary.status());
  }
}
