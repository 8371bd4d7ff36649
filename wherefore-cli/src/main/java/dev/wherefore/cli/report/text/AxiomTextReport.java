package dev.wherefore.cli.report.text;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.CountReport;
import dev.wherefore.cli.axioms.FixReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Answer;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Axioms for a person: in Manchester syntax, by their labels, each with its file. */
public final class AxiomTextReport implements FixReport, CountReport {

  private static final int MAX_RANKED = 10;
  private static final int MAX_RULE = 80;

  private final Output out;

  private final Set<Axiom> added = new HashSet<>();
  private AxiomWords.Groups groups = new AxiomWords.Groups(List.of());
  private String section = "";

  public AxiomTextReport(Output out) {

    this.out = out;
  }

  @Override
  public void equivalentClasses(List<List<Entity>> all) {
    groups = new AxiomWords.Groups(all);
  }

  private void enter(String wanted) {
    if (!wanted.equals(section)) {
      section = wanted;
      out.printable(section);
      out.printable("=".repeat(Math.min(section.length(), MAX_RULE)));
      out.line("");
    }
  }

  @Override
  public void axioms(AxiomSet set) {
    String claim = set.entailment().manchester();
    Fault fault = AxiomWords.judged(set).orElse(null);
    if (fault != null) {
      boolean root = fault.origin() == Fault.Origin.ROOT;
      enter(root ? "Root causes" : "Inherited faults");
      claim += root ? "" : " (" + AxiomWords.origin(fault) + ")";
    }
    groups.of(set).ifPresent(names -> enter("Equivalent: " + names));
    added.addAll(set.newAxioms());
    List<Axiom> axioms = set.axioms();
    if (axioms.isEmpty()) {
      out.printable(
          claim
              + (set.isRepair()
                  ? " does not follow: nothing to remove."
                  : " holds in every ontology."));
    } else {
      out.printable(claim + (set.isRepair() ? " no longer follows without:" : " follows from:"));
    }
    axioms.forEach(axiom -> out.printable(line(axiom, added.contains(axiom))));
    out.line("");
  }

  static String line(Axiom axiom, boolean isNew) {
    return isNew ? "+ " + withSource(axiom) + "  (new)" : "  " + withSource(axiom);
  }

  /** An axiom that no file states is one that we suggest. */
  static String withSource(Axiom axiom) {
    String sources = AxiomWords.sources(axiom);
    return axiom.manchester() + (sources.isEmpty() ? "" : "  [" + sources + "]");
  }

  @Override
  public void findings(Findings findings) {
    List<Findings.Impact> shared =
        findings.impact().stream()
            .filter(
                entry -> added.isEmpty() ? entry.entailments() > 1 : added.contains(entry.axiom()))
            .limit(MAX_RANKED)
            .toList();
    if (!shared.isEmpty()) {
      out.printable(
          added.isEmpty() ? "Axioms in the most faults:" : "New axioms in the most entailments:");
      shared.forEach(
          entry ->
              out.printable(
                  String.format(
                      Locale.ROOT, "%5d  %s", entry.entailments(), withSource(entry.axiom()))));
      out.line("");
    }
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    if (!axioms.isEmpty()) {
      out.printable("Fix of cost " + cost.toPlainString() + ", which removes:");
      axioms.forEach(axiom -> out.printable("  " + withSource(axiom)));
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
    out.printable(answer.entailment().manchester() + ": " + figure + smallest);
  }

  @Override
  public int end(Summary summary) {
    out.printable(summary.verdict());
    return ExitCode.of(summary.status());
  }
}
