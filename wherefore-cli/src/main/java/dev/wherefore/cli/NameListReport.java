package dev.wherefore.cli;

import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unsatisfiable classes alone, as sorted CURIEs. */
final class NameListReport extends AxiomTextReport {
  private static final Pattern OBO =
      Pattern.compile("http://purl\\.obolibrary\\.org/obo/([A-Za-z][A-Za-z0-9]*)_(\\w+)");

  private final Output out;

  NameListReport(Output out) {
    super(out);
    this.out = out;
  }

  void names(List<Node> faults, Ontology ontology) {
    faults.stream()
        .map(fault -> curie(Entailments.subject(fault).text, ontology))
        .sorted()
        .forEach(out::line);
  }

  private static String curie(String iri, Ontology ontology) {
    Matcher obo = OBO.matcher(iri);
    if (obo.matches()) {
      return obo.group(1) + ":" + obo.group(2);
    }
    return ontology.addedPrefixes.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + iri.substring(prefix.getValue().length()))
        .orElse(iri);
  }

  @Override
  public int end(Summary summary) {
    return ExitCode.of(summary.status());
  }
}
