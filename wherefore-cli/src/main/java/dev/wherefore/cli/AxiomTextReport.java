package dev.wherefore.cli;

import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Impact;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Axioms for a person: in Manchester syntax, by their labels, each with its file. */
class AxiomTextReport extends TextReport implements AxiomReport {
  private static final int MAX_CAUSES = 3;
  private static final int MAX_RANKED = 10;

  private final Output out;
  private @Nullable Roots roots;
  private String section = "";

  AxiomTextReport(Output out) {
    super(out);
    this.out = out;
  }

  @Override
  public void roots(Roots found, Ontology ontology) {
    roots = found;
  }

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    String claim = Manchester.of(entailment, ontology);
    if (roots != null) {
      String wanted = roots.isRoot(entailment) ? "Root causes" : "Inherited faults";
      if (!wanted.equals(section)) {
        section = wanted;
        out.line(section + "\n" + "=".repeat(section.length()) + "\n");
      }
      claim += roots.isRoot(entailment) ? "" : " (" + origin(entailment, roots, ontology) + ")";
    }
    boolean repair = kind.equals("repair");
    if (axioms.isEmpty()) {
      out.line(
          claim + (repair ? " does not follow: nothing to remove." : " holds in every ontology."));
    } else {
      out.line(claim + (repair ? " no longer follows without:" : " follows from:"));
    }
    axioms.forEach(axiom -> out.line("  " + withSource(axiom, ontology)));
    out.line("");
  }

  /** Says where a fault comes from. */
  static String origin(Node fault, Roots roots, Ontology ontology) {
    if (roots.isRoot(fault)) {
      return roots.heirs(fault) == 0 ? "" : "passed on to " + roots.heirs(fault);
    }
    Set<Node> causes = roots.causes(fault);
    String names =
        causes.stream()
            .limit(MAX_CAUSES)
            .map(root -> ontology.display(Entailments.subject(root)))
            .collect(Collectors.joining(", "));
    return "inherited"
        + (causes.isEmpty() ? "" : " from " + names)
        + (causes.size() > MAX_CAUSES ? " and others" : "")
        + (roots.isUndecided(fault) ? "; a fault of its own is not ruled out" : "");
  }

  private static String withSource(Node axiom, Ontology ontology) {
    return Manchester.of(axiom, ontology) + "  [" + OntologyFiles.sources(axiom, ontology) + "]";
  }

  @Override
  public void impact(List<Impact.Entry> ranked, Ontology ontology) {
    List<Impact.Entry> shared =
        ranked.stream().filter(entry -> entry.entailments() > 1).limit(MAX_RANKED).toList();
    if (!shared.isEmpty()) {
      out.line("Axioms in the most faults:");
      shared.forEach(
          entry ->
              out.line(
                  String.format(
                      Locale.ROOT,
                      "%5d  %s",
                      entry.entailments(),
                      withSource(entry.axiom, ontology))));
      out.line("");
    }
  }

  @Override
  public void fix(List<Node> axioms, BigDecimal cost, Ontology ontology) {
    if (!axioms.isEmpty()) {
      out.line("Fix of cost " + cost.toPlainString() + ", which removes:");
      axioms.forEach(axiom -> out.line("  " + withSource(axiom, ontology)));
      out.line("");
    }
  }

  @Override
  public void count(String kind, Node entailment, Tally tally, Status status, Ontology ontology) {
    String figure =
        (status == Status.COMPLETE ? "" : "at least ") + Summary.counted(tally.count(), kind);
    String smallest =
        tally.count() == 0 ? "" : ", the smallest of " + Summary.counted(tally.smallest(), "axiom");
    out.line(Manchester.of(entailment, ontology) + ": " + figure + smallest);
  }
}
