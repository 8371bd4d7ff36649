package dev.wherefore.cli;

import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Justifications or repairs as a page. Its graphs lead from an axiom's subject to what it mentions.
 */
final class AxiomPageReport implements AxiomReport {
  private final Output out;
  private final SetsPage<Node> page;
  private final Map<Node, SetsPage.Group> groups = new HashMap<>();

  private @Nullable Roots roots;

  AxiomPageReport(Output out, String title) {
    this.out = out;
    page = new SetsPage<>(title);
    page.nouns("justification", "axiom");
  }

  @Override
  public void roots(Roots roots, Ontology ontology) {
    this.roots = roots;
  }

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    page.nouns(kind, "axiom");
    List<Argument.Line> lines = Argument.of(axioms, entailment);
    page.add(
        groups.computeIfAbsent(entailment, unused -> group(entailment, ontology)),
        "",
        lines.stream().map(Argument.Line::axiom).toList(),
        lines.stream().mapToInt(Argument.Line::depth).toArray(),
        axiom -> look(axiom, ontology));
  }

  private SetsPage.Group group(Node entailment, Ontology ontology) {
    SetsPage.Group group = page.group(Manchester.of(entailment, ontology));
    group.fields.put("iri", Entailments.subject(entailment).text);
    if (roots != null) {
      group.fields.put("root", roots.isRoot(entailment));
      group.fields.put("note", AxiomTextReport.origin(entailment, roots, ontology));
    }
    return group;
  }

  @Override
  public void fix(List<Node> axioms, BigDecimal cost, Ontology ontology) {
    page.fix(
        "Removing these costs " + cost.toPlainString() + ".",
        axioms,
        axiom -> look(axiom, ontology));
  }

  private static SetsPage.Member look(Node axiom, Ontology ontology) {
    Node subject = Argument.subject(axiom);
    Set<Node> sources = Argument.names(subject);
    List<List<String>> links = new ArrayList<>();
    for (Node target : Argument.names(axiom)) {
      for (Node source : sources.contains(target) ? Set.<Node>of() : sources) {
        links.add(List.of(ontology.nameOf(source), ontology.nameOf(target), relation(axiom)));
      }
    }
    return new SetsPage.Member(
        Manchester.of(axiom, ontology), OntologyFiles.sources(axiom, ontology), links);
  }

  private static String relation(Node axiom) {
    return switch (axiom.op) {
      case DISJOINT, DIFFERENT -> "apart";
      default -> "";
    };
  }

  @Override
  public int end(Summary summary) {
    return page.end(summary, out);
  }
}
