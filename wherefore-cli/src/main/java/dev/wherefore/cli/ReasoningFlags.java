package dev.wherefore.cli;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.ReasonerFactory;
import picocli.CommandLine.Option;

/** The flags that say how to load an ontology and reason over it. */
final class ReasoningFlags {
  private static final Set<String> EL_REASONERS = Set.of("el", "elk", "whelk");

  @Option(
      names = {"-r", "--reasoner"},
      paramLabel = "NAME",
      description = "el (default; elk and whelk mean the same), or hermit for all of OWL 2 DL.")
  private String reasoner = "el";

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Look imports up in this XML catalog first.")
  @Nullable Path catalog;

  @Option(names = "--allow-network", description = "Fetch imports that are not found locally.")
  private boolean allowNetwork;

  @Option(
      names = "--skip-missing-imports",
      description = "Go on without missing imports; the result is uncertain.")
  private boolean skipMissingImports;

  @Option(names = "--fail-on-finding", description = "Exit with code 1 if an entailment holds.")
  boolean failOnFinding;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "auto, the only one.")
  private String algorithm = "auto";

  void check() {
    SearchCommand.require(
        isHermit() || EL_REASONERS.contains(reasoner.toLowerCase(Locale.ROOT)),
        "--reasoner must be el, elk, whelk or hermit, not '" + reasoner + "'");
    SearchCommand.requireAuto(algorithm);
  }

  boolean isHermit() {
    return reasoner.equalsIgnoreCase("hermit");
  }

  Justifier load(OntologySource given) throws IOException {
    OntologySource source =
        given.withNetwork(allowNetwork).withMissingImportsSkipped(skipMissingImports);
    source = catalog == null ? source : source.withCatalog(catalog);
    return isHermit() ? Hermit.load(source) : Justifier.load(source);
  }

  static Query question(String text, Justifier justifier) throws InputException {
    Axiom question;
    try {
      question = justifier.ontology().parse(text);
    } catch (IllegalArgumentException wrong) {
      throw new InputException("--axiom", 0, String.valueOf(wrong.getMessage()));
    }
    if (!justifier.canAnswer(question)) {
      throw new InputException(
          "--axiom",
          0,
          "only, min, max, exactly and inverse are outside OWL EL; add --reasoner hermit");
    }
    return Query.of(List.of(question));
  }

  /** A class of its own, so that a run without HermiT loads none of it. */
  private static final class Hermit {
    static Justifier load(OntologySource source) throws IOException {
      return Justifier.load(source, new ReasonerFactory());
    }
  }
}
