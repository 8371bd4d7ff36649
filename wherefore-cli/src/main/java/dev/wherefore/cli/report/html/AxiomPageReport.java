package dev.wherefore.cli.report.html;

import dev.wherefore.cli.report.AxiomWords;
import dev.wherefore.cli.report.FixReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Justifications or repairs as a page. */
public final class AxiomPageReport implements FixReport {
  private final Output out;
  private final SetsPage<Axiom> page;
  private final AxiomLinks links = new AxiomLinks();
  private final Map<Axiom, SetsPage.Group> groups = new HashMap<>();

  public AxiomPageReport(Output out, String title) {
    this.out = out;
    page = new SetsPage<>(title);
    page.nouns("justification", "axiom");
  }

  @Override
  public void axioms(AxiomSet set) {
    page.nouns(set.isRepair() ? "repair" : "justification", "axiom");
    List<AxiomSet.Line> lines = set.outline();
    page.add(
        groups.computeIfAbsent(set.entailment(), unused -> group(set)),
        "",
        lines.stream().map(AxiomSet.Line::axiom).toList(),
        lines.stream().mapToInt(AxiomSet.Line::depth).toArray(),
        this::look);
  }

  private SetsPage.Group group(AxiomSet set) {
    SetsPage.Group group = page.group(set.entailment().manchester());
    group.fields.put(
        "iri", set.entailment().subjects().stream().findFirst().map(Entity::iri).orElse(""));
    AxiomWords.judged(set)
        .ifPresent(
            fault -> {
              group.fields.put("root", fault.origin() == Fault.Origin.ROOT);
              group.fields.put("note", AxiomWords.origin(fault));
            });
    return group;
  }

  @Override
  public void fix(List<Axiom> axioms, BigDecimal cost) {
    page.fix("Removing these costs " + cost.toPlainString() + ".", axioms, this::look);
  }

  private SetsPage.Member look(Axiom axiom) {
    return new SetsPage.Member(axiom.manchester(), AxiomWords.sources(axiom), links.of(axiom));
  }

  @Override
  public int end(Summary summary) {
    return page.end(summary, out);
  }
}
