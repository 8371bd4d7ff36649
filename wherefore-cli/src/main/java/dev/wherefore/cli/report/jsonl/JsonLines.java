package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Item;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes one JSON object a line. */
final class JsonLines {
  interface Fields {
    void write() throws IOException;
  }

  final JsonGenerator json;

  JsonLines(Output out) throws IOException {
    json = new JsonFactory().createGenerator(out);
    json.setRootValueSeparator(null);
    json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
  }

  void object(String kind, Fields fields) {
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

  <T> void array(String field, List<T> elements, Function<T, String> text) throws IOException {
    json.writeArrayFieldStart(field);
    for (T element : elements) {
      json.writeString(text.apply(element));
    }
    json.writeEndArray();
  }

  void exact(String field, BigDecimal number) throws IOException {
    json.writeFieldName(field);
    json.writeNumber(number.toPlainString());
  }

  void texts(String field, List<String> texts) throws IOException {
    json.writeArrayFieldStart(field);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Writes the names, numbers and lines of items, as three lists in step. */
  void constraints(List<Item> items) throws IOException {
    texts("names", items.stream().map(Item::name).toList());
    json.writeFieldName("members");
    json.writeArray(items.stream().mapToInt(Item::number).toArray(), 0, items.size());
    json.writeFieldName("lines");
    json.writeArray(items.stream().mapToInt(Item::line).toArray(), 0, items.size());
  }

  /** Writes the fields of a {@code family} line. */
  void family(FamilyFigures family) throws IOException {
    json.writeNumberField("count", family.count());
    json.writeBooleanField("exact", family.exact());
    positive("sizes", family.sizes());
    positive("shares", family.shares());
    if (family.probability() != null) {
      json.writeNumberField("probability", family.probability());
    }
  }

  private void positive(String field, Map<?, BigInteger> counts) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<?, BigInteger> count : counts.entrySet()) {
      if (count.getValue().signum() > 0) {
        json.writeNumberField(count.getKey().toString(), count.getValue());
      }
    }
    json.writeEndObject();
  }

  void summarise(Summary summary, Fields further) throws IOException {
    json.writeStringField("status", Summary.word(summary.status()));
    json.writeNumberField("count", summary.count());
    if (summary.lowerBound() != null) {
      exact("lowerBound", summary.lowerBound());
    }
    for (Map.Entry<String, Boolean> answer : summary.answers().entrySet()) {
      json.writeBooleanField(answer.getKey(), answer.getValue());
    }
    further.write();
    json.writeStringField("verdict", summary.verdict());
  }
}
