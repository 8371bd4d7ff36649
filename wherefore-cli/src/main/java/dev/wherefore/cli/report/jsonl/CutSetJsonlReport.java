package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.report.CutSetReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Probabilities;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.CutSet;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.faulttree.Importance;
import java.io.IOException;

/** For each top event: a line for each cut set, the family, and a line for each basic event. */
public final class CutSetJsonlReport implements CutSetReport {
  private final JsonLines lines;
  private final JsonGenerator json;
  private String top = "";

  // Long listings repeat few probabilities, and writing one takes longer than finding a cut set.
  private double last = Double.NaN;
  private String lastWritten = "";

  public CutSetJsonlReport(Output out) throws IOException {
    lines = new JsonLines(out);
    json = lines.json;
  }

  @Override
  public void begin(FaultTree tree, Event gate) {
    top = gate.name();
  }

  @Override
  public void cutSet(CutSet cutSet) {
    line(
        "cutset",
        () -> {
          lines.array("names", cutSet.events(), Event::name);
          if (cutSet.probability().isPresent()) {
            number("probability", cutSet.probability().getAsDouble());
          }
        });
  }

  @Override
  public void figures(Analysis analysis) {
    line(
        "family",
        () -> {
          lines.family(CutSetReport.family(analysis));
          if (analysis.probability().isPresent()) {
            number("probability", analysis.probability().getAsDouble());
          }
          json.writeBooleanField("negation", analysis.hasNegation());
        });
    for (Importance importance : analysis.importances()) {
      line("importance", () -> measures(importance));
    }
  }

  private void measures(Importance importance) throws IOException {
    json.writeStringField("name", importance.event().name());
    number("probability", importance.event().probability().orElseThrow());
    number("birnbaum", importance.birnbaum());
    number("criticality", importance.criticality());
    number("diagnosis", importance.diagnosis());
    number("raw", Math.min(importance.riskAchievementWorth(), Double.MAX_VALUE));
    number("rrw", importance.riskReductionWorth());
  }

  private void line(String kind, JsonLines.Fields fields) {
    lines.object(
        kind,
        () -> {
          fields.write();
          json.writeStringField("top", top);
        });
  }

  private void number(String field, double value) throws IOException {
    if (value != last) {
      last = value;
      // JSON has no infinity, and SCRAM writes 0 for it.
      lastWritten = Double.isInfinite(value) ? "0" : Probabilities.precise(value);
    }
    json.writeFieldName(field);
    json.writeNumber(lastWritten);
  }

  @Override
  public int end(Summary summary) {
    lines.object("summary", () -> lines.summarise(summary, () -> {}));
    return ExitCode.of(summary.status());
  }
}
