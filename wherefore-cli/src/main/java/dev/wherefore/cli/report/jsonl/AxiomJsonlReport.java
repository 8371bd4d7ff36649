package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.axioms.CountReport;
import dev.wherefore.cli.axioms.FixReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Axioms for scripts: in functional syntax, with full IRIs. */
public final class AxiomJsonlReport implements FixReport, CountReport {
  private final JsonLines lines;
  private final JsonGenerator json;
  private final Map<Axiom, String> texts = new HashMap<>();
  private @Nullable List<Fault> faults;
  private @Nullable List<List<Entity>> groups;
  private boolean onlyNew;
  private List<Findings.Impact> impact = List.of();

  public AxiomJsonlReport(Output out) throws IOException {
    lines = new JsonLines(out);
    json = lines.json;
  }

  @Override
  public void axioms(AxiomSet set) {
    lines.object(
        set.isRepair() ? "repair" : "justification",
        () -> {
          json.writeStringField("entailment", set.entailment().toString());
          lines.array(
              "axioms", set.axioms(), axiom -> texts.computeIfAbsent(axiom, Axiom::toString));
          if (onlyNew) {
            lines.array("new", set.newAxioms(), Axiom::toString);
          }
          if (faults != null && set.fault().isPresent()) {
            Fault fault = set.fault().get();
            json.writeBooleanField("root", fault.origin() == Fault.Origin.ROOT);
            lines.array("inheritsFrom", fault.causes(), Entity::iri);
          }
        });
  }

  @Override
  public void count(String noun, Answer answer) {
    lines.object(
        "count",
        () -> {
          List<String> sides = answer.entailment().operands();
          boolean assertion = answer.entailment().kind().equals("ClassAssertion");
          json.writeStringField("sub", sides.get(assertion ? 1 : 0));
          json.writeStringField("super", sides.get(assertion ? 0 : sides.size() - 1));
          json.writeNumberField("count", answer.count());
          json.writeFieldName("smallest");
          if (answer.count() == 0) {
            json.writeNull();
          } else {
            json.writeNumber(answer.smallest());
          }
          json.writeStringField("status", Summary.word(answer.status()));
        });
  }

  @Override
  public void onlyNew() {
    onlyNew = true;
  }

  @Override
  public void equivalentClasses(List<List<Entity>> all) {
    groups = all;
  }

  @Override
  public void roots(List<Fault> all) {
    faults = all;
  }

  @Override
  public void findings(Findings findings) {
    impact = findings.impact();
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    lines.object(
        "fix",
        () -> {
          lines.array("axioms", axioms, Axiom::toString);
          lines.exact("cost", cost);
        });
  }

  @Override
  public int end(Summary summary) {
    lines.object("summary", () -> lines.summarise(summary, this::rootsAndImpact));
    return ExitCode.of(summary.status());
  }

  private void rootsAndImpact() throws IOException {
    if (faults != null) {
      lines.array("roots", withOrigin(faults, Fault.Origin.ROOT), Entity::iri);
      lines.array("undecided", withOrigin(faults, Fault.Origin.UNDECIDED), Entity::iri);
    }
    if (groups != null) {
      json.writeArrayFieldStart("groups");
      for (List<Entity> group : groups) {
        json.writeArray(group.stream().map(Entity::iri).toArray(String[]::new), 0, group.size());
      }
      json.writeEndArray();
    }
    if (!impact.isEmpty()) {
      json.writeArrayFieldStart("impact");
      for (Findings.Impact entry : impact) {
        json.writeStartObject();
        json.writeStringField("axiom", entry.axiom().toString());
        json.writeNumberField("entailments", entry.entailments());
        json.writeNumberField("justifications", entry.justifications());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static List<Entity> withOrigin(List<Fault> faults, Fault.Origin origin) {
    return faults.stream().filter(fault -> fault.origin() == origin).map(Fault::entity).toList();
  }
}
