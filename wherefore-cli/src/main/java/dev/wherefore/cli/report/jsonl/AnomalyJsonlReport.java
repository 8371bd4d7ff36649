package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.cli.report.AnomalyReport;
import dev.wherefore.cli.report.AnomalyTally;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Item;
import java.io.IOException;
import java.util.Map;

/** One line for each anomaly. The summary has the ranking and what can be removed together. */
public final class AnomalyJsonlReport implements AnomalyReport {
  private final JsonLines lines;
  private final JsonGenerator json;
  private final AnomalyTally tally;

  public AnomalyJsonlReport(Output out, AnomalyTally tally) throws IOException {
    lines = new JsonLines(out);
    json = lines.json;
    this.tally = tally;
  }

  @Override
  public void anomaly(Anomaly anomaly) {
    lines.object(
        "anomaly",
        () -> {
          json.writeStringField("type", AnomalyTally.word(anomaly.type()));
          json.writeStringField("name", anomaly.name());
          lines.constraints(anomaly.reason());
          json.writeBooleanField("smallest", anomaly.isSmallest());
          json.writeBooleanField("root", anomaly.rootCause().isEmpty());
          if (anomaly.rootCause().isPresent()) {
            json.writeStringField("cause", anomaly.rootCause().get().name());
          }
          if (anomaly.constraint().isPresent()) {
            place(anomaly.constraint().get());
            json.writeBooleanField("removable", anomaly.isRemovable());
          }
        });
  }

  private void place(Item item) throws IOException {
    json.writeNumberField("member", item.number());
    json.writeNumberField("line", item.line());
  }

  @Override
  public int end(Summary summary) {
    lines.object("summary", () -> lines.summarise(summary, this::totals));
    return ExitCode.of(summary.status());
  }

  private void totals() throws IOException {
    lines.texts("removable", tally.removable().stream().map(Item::name).toList());
    json.writeArrayFieldStart("ranking");
    for (Map.Entry<Item, Integer> entry : tally.ranking()) {
      json.writeStartObject();
      json.writeStringField("name", entry.getKey().name());
      place(entry.getKey());
      json.writeNumberField("anomalies", entry.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
