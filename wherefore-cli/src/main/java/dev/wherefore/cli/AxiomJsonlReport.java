package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Impact;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Rendering;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Axioms for scripts: in functional syntax, with full IRIs. */
final class AxiomJsonlReport extends JsonlReport implements AxiomReport {
  private final Map<Node, String> texts = new HashMap<>();

  private @Nullable Roots roots;
  private List<Impact.Entry> impact = List.of();

  AxiomJsonlReport(Output out) throws IOException {
    super(out);
  }

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    object(
        kind,
        () -> {
          json.writeStringField("entailment", Rendering.functional(entailment));
          array("axioms", axioms, axiom -> texts.computeIfAbsent(axiom, Rendering::functional));
          if (roots != null) {
            json.writeBooleanField("root", roots.isRoot(entailment));
            array("inheritsFrom", roots.causes(entailment), AxiomJsonlReport::subject);
          }
        });
  }

  @Override
  public void count(String kind, Node entailment, Tally tally, Status status, Ontology ontology) {
    object(
        "count",
        () -> {
          Node[] args = entailment.args;
          boolean assertion = entailment.op == Op.TYPE;
          json.writeStringField("sub", side(args[assertion ? 1 : 0]));
          json.writeStringField("super", side(args[assertion ? 0 : args.length - 1]));
          json.writeNumberField("count", tally.count());
          json.writeFieldName("smallest");
          if (tally.count() == 0) {
            json.writeNull();
          } else {
            json.writeNumber(tally.smallest());
          }
          json.writeStringField("status", word(status));
        });
  }

  @Override
  public void roots(Roots found, Ontology ontology) {
    roots = found;
  }

  @Override
  public void impact(List<Impact.Entry> ranked, Ontology ontology) {
    impact = ranked;
  }

  @Override
  public void fix(List<Node> axioms, BigDecimal cost, Ontology ontology) {
    object(
        "fix",
        () -> {
          array("axioms", axioms, Rendering::functional);
          exact("cost", cost);
        });
  }

  @Override
  void addToSummary() throws IOException {
    if (roots != null) {
      List<Node> faults = roots.rootsFirst();
      array("roots", faults.stream().filter(roots::isRoot).toList(), AxiomJsonlReport::subject);
      array(
          "undecided",
          faults.stream().filter(roots::isUndecided).toList(),
          AxiomJsonlReport::subject);
    }
    if (!impact.isEmpty()) {
      json.writeArrayFieldStart("impact");
      for (Impact.Entry entry : impact) {
        json.writeStartObject();
        json.writeStringField("axiom", Rendering.functional(entry.axiom));
        json.writeNumberField("entailments", entry.entailments());
        json.writeNumberField("justifications", entry.justifications());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void array(String field, Collection<Node> nodes, Function<Node, String> text)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Node node : nodes) {
      json.writeString(text.apply(node));
    }
    json.writeEndArray();
  }

  private static String subject(Node fault) {
    return Entailments.subject(fault).text;
  }

  private static String side(Node node) {
    return node.op == Op.NAME ? node.text : Rendering.functional(node);
  }
}
