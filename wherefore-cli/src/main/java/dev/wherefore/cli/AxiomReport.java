package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.List;

/** Writes the justifications or repairs of entailments in one format. */
interface AxiomReport extends Report {
  void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology);

  void count(String kind, Node entailment, Tally tally, Status status, Ontology ontology);
}
