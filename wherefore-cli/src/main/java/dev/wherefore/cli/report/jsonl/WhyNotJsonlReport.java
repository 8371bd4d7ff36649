package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Part;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** What is missing for an entailment, for scripts. */
public final class WhyNotJsonlReport implements WhyNotReport {
  private final JsonLines lines;
  private final JsonGenerator json;

  public WhyNotJsonlReport(Output out) throws IOException {
    lines = new JsonLines(out);
    json = lines.json;
  }

  @Override
  public void parts(Part whole) {
    lines.object("parts", () -> fields(whole));
  }

  private void fields(Part part) throws IOException {
    fields(part.claim(), part.axioms());
    json.writeStringField("state", AxiomWords.state(part));
    json.writeArrayFieldStart("routes");
    for (Part.Route route : part.routes()) {
      json.writeStartObject();
      lines.array("axioms", route.axioms(), Axiom::toString);
      json.writeArrayFieldStart("parts");
      for (Part inner : route.parts()) {
        json.writeStartObject();
        fields(inner);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void fields(Axiom entailment, List<Axiom> axioms) throws IOException {
    json.writeStringField("entailment", entailment.toString());
    lines.array("axioms", axioms, Axiom::toString);
  }

  @Override
  public void addition(AxiomSet addition, BigDecimal cost) {
    lines.object(
        "addition",
        () -> {
          fields(addition.entailment(), addition.axioms());
          lines.exact("cost", cost);
        });
  }

  @Override
  public void obstacle(AxiomSet justification) {
    lines.object(
        "obstacle",
        () -> {
          fields(justification.entailment(), justification.axioms());
          lines.array("new", justification.newAxioms(), Axiom::toString);
        });
  }

  @Override
  public int end(Summary summary) {
    lines.object("summary", () -> lines.summarise(summary, () -> {}));
    return ExitCode.of(summary.status());
  }
}
