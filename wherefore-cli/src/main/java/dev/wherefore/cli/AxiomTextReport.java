package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Axioms for a person: in Manchester syntax, by their labels, each with its file. */
class AxiomTextReport extends TextReport implements AxiomReport {
  private static final int MAX_CAUSES = 3;
  private static final int MAX_RANKED = 10;

  private final Output out;

  private String section = "";

  AxiomTextReport(Output out) {
    super(out);
    this.out = out;
  }

  @Override
  public void axioms(AxiomSet set) {
    String claim = set.entailment().manchester();
    Fault fault = judged(set).orElse(null);
    if (fault != null) {
      boolean root = fault.origin() == Fault.Origin.ROOT;
      String wanted = root ? "Root causes" : "Inherited faults";
      if (!wanted.equals(section)) {
        section = wanted;
        out.line(section + "\n" + "=".repeat(section.length()) + "\n");
      }
      claim += root ? "" : " (" + origin(fault) + ")";
    }
    List<Axiom> axioms = set.axioms();
    if (axioms.isEmpty()) {
      out.line(
          claim
              + (set.isRepair()
                  ? " does not follow: nothing to remove."
                  : " holds in every ontology."));
    } else {
      out.line(claim + (set.isRepair() ? " no longer follows without:" : " follows from:"));
    }
    axioms.forEach(axiom -> out.line("  " + withSource(axiom)));
    out.line("");
  }

  /** Returns the fault that a set is for, if its origin is known. */
  static Optional<Fault> judged(AxiomSet set) {
    return set.fault().filter(fault -> fault.origin() != Fault.Origin.UNKNOWN);
  }

  /** Says where a fault comes from. */
  static String origin(Fault fault) {
    if (fault.origin() == Fault.Origin.ROOT) {
      return fault.heirs() == 0 ? "" : "passed on to " + fault.heirs();
    }
    List<Entity> causes = fault.causes();
    String names =
        causes.stream().limit(MAX_CAUSES).map(Entity::toString).collect(Collectors.joining(", "));
    return "inherited"
        + (causes.isEmpty() ? "" : " from " + names)
        + (causes.size() > MAX_CAUSES ? " and others" : "")
        + (fault.origin() == Fault.Origin.UNDECIDED ? "; a fault of its own is not ruled out" : "");
  }

  private static String withSource(Axiom axiom) {
    return axiom.manchester() + "  [" + OntologyFiles.sources(axiom) + "]";
  }

  @Override
  public void impact(List<Findings.Impact> ranked) {
    List<Findings.Impact> shared =
        ranked.stream().filter(entry -> entry.entailments() > 1).limit(MAX_RANKED).toList();
    if (!shared.isEmpty()) {
      out.line("Axioms in the most faults:");
      shared.forEach(
          entry ->
              out.line(
                  String.format(
                      Locale.ROOT, "%5d  %s", entry.entailments(), withSource(entry.axiom()))));
      out.line("");
    }
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    if (!axioms.isEmpty()) {
      out.line("Fix of cost " + cost.toPlainString() + ", which removes:");
      axioms.forEach(axiom -> out.line("  " + withSource(axiom)));
      out.line("");
    }
  }

  @Override
  public void count(String noun, Answer answer) {
    String figure =
        (answer.status() == Status.COMPLETE ? "" : "at least ")
            + Summary.counted(answer.count(), noun);
    String smallest =
        answer.count() == 0
            ? ""
            : ", the smallest of " + Summary.counted(answer.smallest(), "axiom");
    out.line(answer.entailment().manchester() + ": " + figure + smallest);
  }
}
