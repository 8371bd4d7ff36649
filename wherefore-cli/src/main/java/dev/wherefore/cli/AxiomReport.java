package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Impact;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** Writes what is found in an ontology in one format. */
interface AxiomReport extends Report {
  static AxiomReport of(String format, Output out, String title) throws IOException {
    return switch (format) {
      case "jsonl" -> new AxiomJsonlReport(out);
      case "markdown" -> new MarkdownReport(out);
      case "html" -> new AxiomPageReport(out, title);
      default -> new AxiomTextReport(out);
    };
  }

  /** Hears of the root causes before their justifications. */
  void roots(Roots roots, Ontology ontology);

  void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology);

  default void count(String kind, Node entailment, Tally tally, Status status, Ontology ontology) {
    throw new UnsupportedOperationException("this format has no counts");
  }

  /** Hears of the axioms in the justifications, those in the most entailments first. */
  default void impact(List<Impact.Entry> ranked, Ontology ontology) {}

  void fix(List<Node> axioms, BigDecimal cost, Ontology ontology);
}
