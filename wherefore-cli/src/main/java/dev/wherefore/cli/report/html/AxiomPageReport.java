package dev.wherefore.cli.report.html;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.axioms.FixReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Justifications or repairs as a page. */
public final class AxiomPageReport implements FixReport {
  private final Output out;
  private final SetsPage<Axiom> page;
  private final AxiomLinks links = new AxiomLinks();
  private final Map<Axiom, SetsPage.Group> groups = new HashMap<>();
  private final Set<Axiom> added = new HashSet<>();
  private AxiomWords.Groups equivalent = new AxiomWords.Groups(List.of());

  public AxiomPageReport(Output out, String title) {
    this.out = out;
    page = new SetsPage<>(title);
    page.nouns("justification", "axiom");
  }

  @Override
  public void equivalentClasses(List<List<Entity>> all) {
    equivalent = new AxiomWords.Groups(all);
  }

  @Override
  public void axioms(AxiomSet set) {
    added.addAll(set.newAxioms());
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
    equivalent.of(set).ifPresent(names -> group.fields.put("note", "in the group " + names));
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
    String text = (added.contains(axiom) ? "NEW: " : "") + axiom.manchester();
    return new SetsPage.Member(text, AxiomWords.sources(axiom), links.of(axiom));
  }

  @Override
  public int end(Summary summary) {
    return page.end(summary, out);
  }
}
