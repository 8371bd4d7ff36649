package dev.wherefore.cli.report.markdown;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.FixReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Justifications, the axioms to blame and a fix, as a {@link Comment}. */
public final class AxiomCommentReport implements FixReport {
  private static final int MAX_RANKED = 10;

  private final Output out;
  private final Comment comment = new Comment();
  private final Set<Axiom> added = new HashSet<>();
  private AxiomWords.Groups groups = new AxiomWords.Groups(List.of());
  private @Nullable Findings findings;
  private boolean onlyNew;
  private String section = "";

  public AxiomCommentReport(Output out) {
    this.out = out;
  }

  @Override
  public void onlyNew() {
    onlyNew = true;
  }

  @Override
  public void equivalentClasses(List<List<Entity>> all) {
    groups = new AxiomWords.Groups(all);
  }

  @Override
  public void axioms(AxiomSet set) {
    added.addAll(set.newAxioms());
    if (comment.details.skips()) {
      return;
    }
    Fault fault = AxiomWords.judged(set).orElse(null);
    String wanted =
        fault == null
            ? groups
                .of(set)
                .map(names -> "Equivalent: " + names)
                .orElse(set.isRepair() ? "Repairs" : "Justifications")
            : fault.origin() == Fault.Origin.ROOT ? "Root causes" : "Inherited faults";
    String heading = wanted.equals(section) ? "" : "\n#### " + Comment.text(wanted) + "\n";
    section = wanted;
    String note = fault == null ? "" : AxiomWords.origin(fault);
    String title = set.entailment().manchester() + (note.isEmpty() ? "" : " (" + note + ")");
    comment.details.add(heading + Comment.folded(title, set));
  }

  @Override
  public void findings(Findings all) {
    findings = all;
    String heading =
        onlyNew ? "\n#### New axioms to look at\n\n" : "\n#### Axioms in the most faults\n\n";
    for (Findings.Impact entry :
        all.impact().stream()
            .filter(one -> onlyNew ? added.contains(one.axiom()) : one.entailments() > 1)
            .limit(MAX_RANKED)
            .toList()) {
      String share = ", in " + entry.entailments() + " of " + all.entailed();
      comment.main.add(heading + "- " + Comment.withSource(entry.axiom()) + share + "\n");
      heading = "";
    }
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    String heading = "\n#### Fix of cost " + cost.toPlainString() + ", which removes\n\n";
    for (Axiom axiom : axioms) {
      comment.main.add(heading + "- " + Comment.withSource(axiom) + "\n");
      heading = "";
    }
  }

  @Override
  public int end(Summary summary) {
    return comment.write(headline(summary.status()), summary, out);
  }

  private String headline(Status status) {
    Findings known = findings;
    if (known == null || known.entailed() == 0) {
      String nothing = onlyNew ? "Nothing new" : "Nothing found";
      return status == Status.COMPLETE
          ? nothing
          : status == Status.UNCERTAIN ? nothing + ", but not all was checked" : "Not finished";
    }
    List<String> counts = new ArrayList<>();
    List<Fault> faults = known.faults();
    if (faults.stream().anyMatch(AxiomCommentReport::isInconsistency)) {
      counts.add("the ontology is inconsistent");
    } else if (!faults.isEmpty()) {
      long classes =
          faults.stream()
              .filter(fault -> fault.entailment().operands().contains(fault.entity().iri()))
              .count();
      long properties = faults.size() - classes;
      if (classes > 0) {
        counts.add(classes + (classes == 1 ? " unsatisfiable class" : " unsatisfiable classes"));
      }
      if (properties > 0) {
        counts.add(properties + " unsatisfiable " + (properties == 1 ? "property" : "properties"));
      }
    }
    int collapsed = known.equivalentClasses().size();
    if (collapsed > 0) {
      counts.add(Summary.counted(collapsed, "group") + " of equivalent classes");
    }
    if (counts.isEmpty()) {
      counts.add(Summary.counted(known.entailed(), "entailment"));
    }
    return (onlyNew ? "New: " : "Found: ") + String.join(", ", counts);
  }

  private static boolean isInconsistency(Fault fault) {
    return AxiomWords.isThing(fault.entity());
  }
}
