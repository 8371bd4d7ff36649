package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Rendering;
import java.util.List;

/** Axioms for a person: in Manchester syntax, by their labels, each with its file. */
final class AxiomTextReport extends TextReport implements AxiomReport {
  private final Output out;

  AxiomTextReport(Output out) {
    super(out);
    this.out = out;
  }

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    String claim = Rendering.manchester(entailment, ontology);
    if (axioms.isEmpty()) {
      out.line(
          claim
              + (kind.equals("repair")
                  ? " does not follow: nothing to remove."
                  : " holds in every ontology."));
    } else {
      out.line(claim + (kind.equals("repair") ? " no longer follows without:" : " follows from:"));
    }
    for (Node axiom : axioms) {
      String file = requireNonNull(ontology.axioms.get(axiom));
      out.line(
          "  "
              + Rendering.manchester(axiom, ontology)
              + "  ["
              + file.substring(file.lastIndexOf('/') + 1)
              + "]");
    }
    out.line("");
  }

  @Override
  public void count(String kind, Node entailment, Tally tally, Status status, Ontology ontology) {
    String figure =
        (status == Status.COMPLETE ? "" : "at least ") + Summary.counted(tally.count(), kind);
    String smallest =
        tally.count() == 0 ? "" : ", the smallest of " + Summary.counted(tally.smallest(), "axiom");
    out.line(Rendering.manchester(entailment, ontology) + ": " + figure + smallest);
  }
}
