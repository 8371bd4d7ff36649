package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import dev.wherefore.owl.internal.syntax.Rendering;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Passes the results of {@code justify} to a report, and sums them up. */
final class JustifyRun implements Bulk.Listener {
  private final Ontology ontology;
  private final AxiomReport report;
  private final ProgressLine progress;
  private final boolean repairs;
  private final boolean countOnly;
  private final String kind;

  /** What the reasoning could not take into account, in words. */
  private final List<String> doubts;

  private Tally tally = new Tally();
  private long sets;
  private long entailed;
  private long notEntailed;

  JustifyRun(
      Ontology ontology,
      Prover prover,
      AxiomReport report,
      ProgressLine progress,
      boolean repairs,
      boolean countOnly) {
    this.ontology = ontology;
    this.report = report;
    this.progress = progress;
    this.repairs = repairs;
    this.countOnly = countOnly;
    kind = repairs ? "repair" : "justification";
    doubts = new ArrayList<>(ontology.gaps);
    ontology.gaps.forEach(gap -> progress.warn("left out " + gap));
    note(prover.leftOut(), "outside OWL EL", "left out ");
    note(prover.partlyUsed(), "used only in part", "");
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
        verb
            + doubt
            + " ("
            + byKind
            + "), such as: "
            + Rendering.manchester(axioms.get(0), ontology));
  }

  @Override
  public void set(Node question, List<Node> axioms) {
    tally.add(axioms.size());
    sets++;
    progress.found();
    if (!countOnly) {
      report.axioms(kind, question, ReadingOrder.of(axioms, question), ontology);
    }
  }

  @Override
  public void end(Node question, Status status) {
    boolean holds = tally.count() > 0;
    if (repairs) {
      // What is not entailed has the empty repair, and a tautology has none.
      holds = holds ? tally.smallest() > 0 : status == Status.COMPLETE;
    }
    entailed += holds ? 1 : 0;
    notEntailed += !holds && status == Status.COMPLETE ? 1 : 0;
    if (countOnly) {
      report.count(kind, question, tally, doubted(status), ontology);
    }
    tally = new Tally();
  }

  boolean foundAny() {
    return entailed > 0;
  }

  private Status doubted(Status status) {
    return status == Status.COMPLETE && !doubts.isEmpty() ? Status.UNCERTAIN : status;
  }

  /** Takes the words for when no entailment holds. */
  Summary summary(Status status, String nothing, Map<String, Long> statistics) {
    String verdict = Summary.counted(sets, kind) + " of " + Summary.counted(entailed, "entailment");
    if (status != Status.COMPLETE) {
      verdict = Summary.stopped(status) + " after " + verdict;
    } else {
      verdict = entailed == 0 ? nothing : "Found " + verdict;
    }
    if (entailed > 0 && notEntailed > 0) {
      verdict += "; not entailed: " + notEntailed;
    }
    if (!doubts.isEmpty()) {
      verdict += ", as far as can be told without " + String.join(" and ", doubts);
    }
    return new Summary(doubted(status), sets, null, verdict + ".", statistics);
  }
}
