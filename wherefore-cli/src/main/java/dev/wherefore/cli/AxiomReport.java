package dev.wherefore.cli;

import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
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
  default void roots(List<Fault> faults) {}

  void axioms(AxiomSet set);

  default void count(String noun, Answer answer) {
    throw new UnsupportedOperationException("this format has no counts");
  }

  /** Hears of the axioms in the justifications, those in the most entailments first. */
  default void impact(List<Findings.Impact> ranked) {}

  void fix(List<Axiom> axioms, BigDecimal cost);
}
