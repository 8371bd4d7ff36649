package dev.wherefore.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.reduction.Solution;
import dev.wherefore.steps.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object a line, for scripts. */
class JsonlReport implements Report {
  interface Fields {
    void write() throws IOException;
  }

  final JsonGenerator json;
  private int caseLine;

  JsonlReport(Output out) throws IOException {
    json = new JsonFactory().createGenerator(out);
    json.setRootValueSeparator(null);
    json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
  }

  @Override
  public void items(Kind kind, List<Item> items, BigDecimal cost, Formula formula) {
    object(
        kind.name().toLowerCase(Locale.ROOT),
        () -> {
          items("members", items, formula);
          exact("cost", cost);
        });
  }

  @Override
  public void assignment(Assignment assignment, Formula formula) {
    object(
        "model",
        () -> {
          exact("cost", assignment.cost());
          json.writeStringField("model", Report.bits(assignment));
          if (formula.hasNames()) {
            items(
                "members",
                formula.items().stream().filter(item -> !assignment.satisfies(item)).toList(),
                formula);
            texts(
                "true",
                formula.variableNames().keySet().stream()
                    .filter(assignment::isTrue)
                    .map(formula::describe)
                    .toList());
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
          exact("cost", step.cost());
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
          exact("value", solution.value());
          exact("bound", solution.bound());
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
            exact("cost", valuation.cost().get());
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
  }

  final void numbers(String field, List<Integer> numbers) throws IOException {
    json.writeFieldName(field);
    json.writeArray(numbers.stream().mapToInt(Integer::intValue).toArray(), 0, numbers.size());
  }

  final void texts(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  @Override
  public int end(Summary summary) {
    object("summary", () -> summarise(summary));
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
            summarise(summary);
          } else {
            json.writeStringField("status", "error");
            json.writeStringField("verdict", cause);
          }
        });
    caseLine = 0;
  }

  private void summarise(Summary summary) throws IOException {
    json.writeStringField("status", word(summary.status()));
    json.writeNumberField("count", summary.count());
    if (summary.lowerBound() != null) {
      exact("lowerBound", summary.lowerBound());
    }
    for (Map.Entry<String, Boolean> answer : summary.answers().entrySet()) {
      json.writeBooleanField(answer.getKey(), answer.getValue());
    }
    addToSummary();
    json.writeStringField("verdict", summary.verdict());
  }

  /** Writes the fields that only some commands have. */
  void addToSummary() throws IOException {}

  static String word(Status status) {
    return status == Status.COMPLETE
        ? "complete"
        : status == Status.UNCERTAIN ? "uncertain" : "stopped";
  }

  final void exact(String field, BigDecimal number) throws IOException {
    json.writeFieldName(field);
    json.writeNumber(number.toPlainString());
  }

  final void object(String kind, Fields fields) {
    try {
      json.writeStartObject();
      json.writeStringField("kind", kind);
      if (caseLine > 0) {
        json.writeNumberField("line", caseLine);
      }
      fields.write();
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
