package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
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
import dev.wherefore.logic.Source;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.reduction.Solution;
import dev.wherefore.steps.Step;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One JSON object a line, for scripts. */
public final class JsonlReport
    implements ItemReport,
        FamilyReport,
        AssignmentReport,
        StepReport,
        SolutionReport,
        ValuationReport,
        CaseReport {
  private final JsonLines lines;

  private final JsonGenerator json;
  private int caseLine;

  public JsonlReport(Output out) throws IOException {
    lines = new JsonLines(out);
    json = lines.json;
  }

  @Override
  public void items(
      Kind kind,
      List<Item> items,
      BigDecimal cost,
      Optional<BigDecimal> probability,
      Formula formula) {
    object(
        kind.name().toLowerCase(Locale.ROOT),
        () -> {
          items("members", items, formula);
          lines.exact("cost", cost);
          if (probability.isPresent()) {
            json.writeNumberField("probability", probability.get());
          }
        });
  }

  @Override
  public void family(FamilyFigures family) {
    object("family", () -> lines.family(family));
  }

  @Override
  public void assignment(Assignment assignment, Formula formula) {
    object(
        "model",
        () -> {
          lines.exact("cost", assignment.cost());
          json.writeStringField("model", ItemWords.bits(assignment));
          if (formula.hasNames()) {
            items(
                "members",
                formula.items().stream().filter(item -> !assignment.satisfies(item)).toList(),
                formula);
            texts("true", ItemWords.trueFacts(assignment, formula));
          }
        });
  }

  @Override
  public void step(int number, Step step, Formula formula) {
    object(
        "step",
        () -> {
          items("constraints", step.constraints(), formula);
          numbers("facts", step.facts());
          numbers("derived", step.derived());
          if (!formula.variableNames().isEmpty()) {
            texts("factNames", step.facts().stream().map(formula::describe).toList());
            texts("derivedNames", step.derived().stream().map(formula::describe).toList());
          }
          lines.exact("cost", step.cost());
          if (step.isContradiction()) {
            json.writeBooleanField("contradiction", true);
          }
          if (!step.isCheapest()) {
            json.writeBooleanField("optimal", false);
          }
        });
  }

  @Override
  public void solution(Solution solution) {
    object(
        "solution",
        () -> {
          lines.exact("value", solution.value());
          lines.exact("bound", solution.bound());
          numbers("members", solution.members());
          if (!solution.names().isEmpty()) {
            texts("names", solution.names());
          }
          if (!solution.coalitions().isEmpty()) {
            json.writeArrayFieldStart("coalitions");
            for (List<String> agents : solution.coalitions()) {
              json.writeArray(agents.toArray(String[]::new), 0, agents.size());
            }
            json.writeEndArray();
          }
        });
  }

  @Override
  public void valuation(Valuation valuation, Formula names) {
    object(
        "assignment",
        () -> {
          numbers("literals", valuation.literals());
          if (names.hasNames()) {
            texts("names", valuation.literals().stream().map(names::describe).toList());
          }
          if (valuation.cost().isPresent()) {
            numbers("paid", valuation.paid());
            lines.exact("cost", valuation.cost().get());
          }
        });
  }

  private void items(String field, List<Item> items, Formula formula) throws IOException {
    json.writeArrayFieldStart(field);
    for (Item item : items) {
      json.writeNumber(item.number());
    }
    json.writeEndArray();
    if (formula.hasNames()) {
      texts("names", items.stream().map(Item::name).toList());
    }
    List<Item> telling = items.isEmpty() ? formula.items() : items;
    if (!telling.isEmpty() && telling.stream().allMatch(item -> item.source().isPresent())) {
      sources(items);
    }
  }

  private void sources(List<Item> items) throws IOException {
    json.writeArrayFieldStart("sources");
    for (Item item : items) {
      Source source = item.source().orElseThrow();
      json.writeStartObject();
      json.writeStringField("file", source.file());
      json.writeNumberField("line", source.line());
      json.writeStringField("indices", String.join(", ", source.indices()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void numbers(String field, List<Integer> numbers) throws IOException {
    json.writeFieldName(field);
    json.writeArray(numbers.stream().mapToInt(Integer::intValue).toArray(), 0, numbers.size());
  }

  private void texts(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  @Override
  public int end(Summary summary) {
    object("summary", () -> lines.summarise(summary, () -> {}));
    return ExitCode.of(summary.status());
  }

  @Override
  public void beginCase(int line, String text) {
    caseLine = line;
  }

  @Override
  public void endCase(@Nullable Summary summary, String cause) {
    object(
        "case",
        () -> {
          if (summary != null) {
            lines.summarise(summary, () -> {});
          } else {
            json.writeStringField("status", "error");
            json.writeStringField("verdict", cause);
          }
        });
    caseLine = 0;
  }

  private void object(String kind, JsonLines.Fields fields) {
    lines.object(
        kind,
        () -> {
          if (caseLine > 0) {
            json.writeNumberField("line", caseLine);
          }
          fields.write();
        });
  }
}
