package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the reasoning could not take into account, in words. */
final class Doubts {
  private final List<String> doubts;
  private final Ontology ontology;
  private final ProgressLine progress;
  private final boolean hermitWouldHelp;

  /** Warns of each. */
  Doubts(Ontology ontology, Engine engine, boolean hermit, ProgressLine progress) {
    this.ontology = ontology;
    this.progress = progress;
    doubts = new ArrayList<>(ontology.gaps);
    ontology.warnings.forEach(progress::warn);
    List<Node> repeating = ontology.axioms.keySet().stream().filter(Node::repeatsOperand).toList();
    if (!repeating.isEmpty()) {
      progress.warn(
          "an operand that is stated twice excludes itself (OWL API may drop the repeat), in "
              + Summary.counted(repeating.size(), "axiom")
              + " such as: "
              + Manchester.of(repeating.get(0), ontology));
    }
    ontology.gaps.forEach(gap -> progress.warn("left out " + gap));
    note(engine.leftOut(), hermit ? "outside OWL 2 DL" : "outside OWL EL", "left out ");
    boolean rules = engine.partlyUsed().stream().anyMatch(axiom -> axiom.text.equals("DLSafeRule"));
    note(
        engine.partlyUsed(),
        hermit && !rules ? "with a datatype outside OWL 2" : "used only in part",
        "");
    hermitWouldHelp = !hermit && doubts.size() > ontology.gaps.size();
  }

  private void note(List<Node> axioms, String what, String verb) {
    if (axioms.isEmpty()) {
      return;
    }
    Map<String, Integer> kinds = new TreeMap<>();
    axioms.forEach(
        axiom ->
            kinds.merge(axiom.op == Op.OTHER ? axiom.text : axiom.op.keyword, 1, Integer::sum));
    String doubt = Summary.counted(axioms.size(), "axiom") + " " + what;
    doubts.add(doubt);
    String byKind =
        kinds.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(Collectors.joining(", "));
    progress.warn(
        verb + doubt + " (" + byKind + "), such as: " + Manchester.of(axioms.get(0), ontology));
  }

  Status on(Status status) {
    return status == Status.COMPLETE && !doubts.isEmpty() ? Status.UNCERTAIN : status;
  }

  /** Ends a verdict. */
  String qualify(String verdict) {
    return verdict
        + (doubts.isEmpty()
            ? ""
            : ", as far as can be told without " + String.join(" and ", doubts))
        + (hermitWouldHelp ? "; --reasoner hermit goes beyond EL." : ".");
  }
}
