package dev.wherefore.cli.report.markdown;

import dev.wherefore.cli.axioms.AxiomReport;
import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Printable;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.LoadedOntology;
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
public final class MarkdownReport implements AxiomReport {
  /** An underscore between two letters or digits means nothing in Markdown. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>&!|~#$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

  private static final Pattern UNSAFE_IN_LINK =
      Pattern.compile("[\\x00-\\x20\\x7f-\\x9f()<>\\\\\"`]");
  private static final Pattern SCRIPT =
      Pattern.compile("(?i)(javascript|vbscript|data):.*|[^:]*&.*", Pattern.DOTALL);

  private final Output out;
  private boolean started;

  public MarkdownReport(Output out) {

    this.out = out;
  }

  static String escape(String text) {
    return MARKUP.matcher(Printable.line(text)).replaceAll("\\\\$0");
  }

  static String write(Axiom axiom) {
    return axiom.manchester(MarkdownReport::link, MarkdownReport::escape);
  }

  private static String link(Entity name) {
    String label = escape(name.label());
    String target =
        UNSAFE_IN_LINK
            .matcher(name.iri())
            .replaceAll(found -> String.format("%%%02X", (int) found.group().charAt(0)));
    return SCRIPT.matcher(target).matches() ? label : "[" + label + "](" + target + ")";
  }

  @Override
  public void axioms(AxiomSet set) {
    out.line((started ? "\n\n" : "") + "## " + write(set.entailment()) + " ##\n");
    started = true;
    for (AxiomSet.Line line : set.outline()) {
      out.line("  ".repeat(1 + line.depth()) + "- " + write(line.axiom()));
    }
  }

  @Override
  public void findings(Findings findings) {
    if (!started) {
      return;
    }
    out.line("\n# Axiom Impact ");
    Map<Long, List<Axiom>> byUses = new TreeMap<>(Comparator.reverseOrder());
    findings
        .impact()
        .forEach(
            entry ->
                byUses
                    .computeIfAbsent(entry.justifications(), unused -> new ArrayList<>())
                    .add(entry.axiom()));
    Set<LoadedOntology.Document> used = new LinkedHashSet<>();
    byUses.forEach(
        (uses, axioms) -> {
          out.line("## Axioms used " + uses + " times");
          for (Axiom axiom : axioms) {
            List<LoadedOntology.Document> files = axiom.sources();
            used.addAll(files);
            String sources =
                files.stream().map(MarkdownReport::abbreviation).collect(Collectors.joining(","));
            out.line("- " + write(axiom) + " [" + sources + "]");
          }
          out.line("");
        });
    out.line("\n\n# Ontologies used: ");
    used.forEach(
        file ->
            out.line(
                "- " + abbreviation(file) + " (" + escape(iri(file)).replace("\\#", "#") + ")"));
  }

  private static String iri(LoadedOntology.Document document) {
    return document.iri().isEmpty() ? AxiomWords.shortName(document.file()) : document.iri();
  }

  private static String abbreviation(LoadedOntology.Document document) {
    String iri = iri(document).replaceAll("[#/]+$", "");
    int cut = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'));
    return escape(iri.substring((cut < 0 && !iri.endsWith(":") ? iri.lastIndexOf(':') : cut) + 1));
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
