package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Rendering;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Axioms for scripts: in functional syntax, with full IRIs. */
final class AxiomJsonlReport extends JsonlReport implements AxiomReport {
  private final Map<Node, String> texts = new HashMap<>();

  AxiomJsonlReport(Output out) throws IOException {
    super(out);
  }

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    object(
        kind,
        () -> {
          json.writeStringField("entailment", Rendering.functional(entailment));
          json.writeArrayFieldStart("axioms");
          for (Node axiom : axioms) {
            json.writeString(texts.computeIfAbsent(axiom, Rendering::functional));
          }
          json.writeEndArray();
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

  private static String side(Node node) {
    return node.op == Op.NAME ? node.text : Rendering.functional(node);
  }
}
