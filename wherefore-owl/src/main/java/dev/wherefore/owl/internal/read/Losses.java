package dev.wherefore.owl.internal.read;

import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.Collection;
import java.util.stream.Collectors;

/** Words what a reader left out of a file. */
public final class Losses {
  /** How many are shown. The others are only counted. */
  public static final int EXAMPLES = 3;

  private Losses() {}

  public static void ofTriples(
      Ontology ontology, Document file, Collection<String> lost, Collection<String> puns) {
    report(ontology, "triples", file, "that form no axiom", lost);
    if (!puns.isEmpty()) {
      ontology.warnings.add(
          "%s mixes up object and data properties, so each of these names is read as two properties: %s"
              .formatted(file.name(), examples(puns)));
    }
  }

  public static void ofIdleTriples(Ontology ontology, Document file, Collection<String> idle) {
    if (!idle.isEmpty()) {
      ontology.warnings.add(
          "%s has triples that form no axiom, and cannot change an answer (%s)"
              .formatted(file.name(), examples(idle)));
    }
  }

  public static void report(
      Ontology ontology, String things, Document file, String why, Collection<String> lost) {
    if (!lost.isEmpty()) {
      ontology.gaps.add("%s of %s %s (%s)".formatted(things, file.name(), why, examples(lost)));
    }
  }

  private static String examples(Collection<String> all) {
    String more = all.size() > EXAMPLES ? "; and " + (all.size() - EXAMPLES) + " more" : "";
    return all.stream().limit(EXAMPLES).collect(Collectors.joining("; ", "", more));
  }
}
