package dev.wherefore.cli;

import dev.wherefore.owl.internal.answer.Impact;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Markdown of {@code robot explain}. */
final class MarkdownReport extends AxiomTextReport {
  /** An underscore between two letters or digits means nothing in Markdown. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>&!|~#$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

  private static final Pattern UNSAFE_IN_LINK = Pattern.compile("[\\x00-\\x20()<>\\\\\"`]");
  private static final Pattern SCRIPT =
      Pattern.compile("(?i)(javascript|vbscript|data):.*|[^:]*&.*", Pattern.DOTALL);

  private final Output out;
  private boolean started;

  MarkdownReport(Output out) {
    super(out);
    this.out = out;
  }

  static String escape(String text) {
    return MARKUP.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }

  private static String write(Node axiom, Ontology ontology) {
    return new Manchester(name -> link(name, ontology), MarkdownReport::escape).write(axiom);
  }

  private static String link(Node name, Ontology ontology) {
    String label = escape(ontology.nameOf(name));
    String target =
        UNSAFE_IN_LINK
            .matcher(name.text)
            .replaceAll(found -> String.format("%%%02X", (int) found.group().charAt(0)));
    return SCRIPT.matcher(target).matches() ? label : "[" + label + "](" + target + ")";
  }

  @Override
  public void roots(Roots roots, Ontology ontology) {}

  @Override
  public void axioms(String kind, Node entailment, List<Node> axioms, Ontology ontology) {
    out.line((started ? "\n\n" : "") + "## " + write(entailment, ontology) + " ##\n");
    started = true;
    for (Argument.Line line : Argument.of(axioms, entailment)) {
      out.line("  ".repeat(1 + line.depth()) + "- " + write(line.axiom(), ontology));
    }
  }

  @Override
  public void impact(List<Impact.Entry> ranked, Ontology ontology) {
    if (!started) {
      return;
    }
    out.line("\n# Axiom Impact ");
    Map<Long, List<Node>> byUses = new TreeMap<>(Comparator.reverseOrder());
    ranked.forEach(
        entry ->
            byUses
                .computeIfAbsent(entry.justifications(), unused -> new ArrayList<>())
                .add(entry.axiom));
    Set<String> used = new LinkedHashSet<>();
    byUses.forEach(
        (uses, axioms) -> {
          out.line("## Axioms used " + uses + " times");
          for (Node axiom : axioms) {
            List<String> files = ontology.filesOf(axiom);
            used.addAll(files);
            String sources =
                files.stream()
                    .map(file -> abbreviation(file, ontology))
                    .collect(Collectors.joining(","));
            out.line("- " + write(axiom, ontology) + " [" + sources + "]");
          }
          out.line("");
        });
    out.line("\n\n# Ontologies used: ");
    used.forEach(
        file ->
            out.line(
                "- "
                    + abbreviation(file, ontology)
                    + " ("
                    + escape(iri(file, ontology)).replace("\\#", "#")
                    + ")"));
  }

  private static String iri(String file, Ontology ontology) {
    String iri = ontology.files.getOrDefault(file, "");
    return iri.isEmpty() ? OntologyFiles.shortName(file) : iri;
  }

  private static String abbreviation(String file, Ontology ontology) {
    return escape(Ontology.shortName(iri(file, ontology).replaceAll("[#/]+$", "")));
  }

  @Override
  public int end(Summary summary) {
    int exitCode = ExitCode.of(summary.status());
    if (exitCode != ExitCode.ANSWERED) {
      out.line("\n" + escape(summary.verdict()));
    } else if (!started) {
      out.text("No explanations found.");
    }
    return exitCode;
  }
}
