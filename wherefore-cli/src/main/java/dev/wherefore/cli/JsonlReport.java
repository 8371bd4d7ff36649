package dev.wherefore.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.Assignment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** One JSON object a line, for scripts. */
class JsonlReport implements Report {
  interface Fields {
    void write() throws IOException;
  }

  final JsonGenerator json;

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
          json.writeArrayFieldStart("members");
          for (Item item : items) {
            json.writeNumber(item.number());
          }
          json.writeEndArray();
          if (formula.hasNames()) {
            json.writeArrayFieldStart("names");
            for (Item item : items) {
              json.writeString(item.name());
            }
            json.writeEndArray();
          }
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
        });
  }

  @Override
  public int end(Summary summary) {
    object(
        "summary",
        () -> {
          json.writeStringField("status", word(summary.status()));
          json.writeNumberField("count", summary.count());
          if (summary.lowerBound() != null) {
            exact("lowerBound", summary.lowerBound());
          }
          addToSummary();
          json.writeStringField("verdict", summary.verdict());
        });
    return ExitCode.of(summary.status());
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
      fields.write();
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
