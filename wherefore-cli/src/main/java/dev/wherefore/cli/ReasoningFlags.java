package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.dl.ReasonerEngine;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.OntologyWriter;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.nio.file.Path;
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

  private @Nullable Originals originals;

  void check() {
    SearchCommand.require(
        isHermit() || EL_REASONERS.contains(reasoner.toLowerCase(Locale.ROOT)),
        "--reasoner must be el, elk, whelk or hermit, not '" + reasoner + "'");
    SearchCommand.requireAuto(algorithm);
  }

  boolean isHermit() {
    return reasoner.equalsIgnoreCase("hermit");
  }

  /** Returns the loader of the input. Writing a part of that later needs OWL API's objects. */
  OntologyLoader loader(boolean forWriting) throws IOException {
    OntologyLoader loader = loader(new Terms());
    if (forWriting || isHermit()) {
      originals = new Originals(forWriting);
      loader.keep(originals);
    }
    return loader;
  }

  /** Reads another ontology into the same nodes as the input. */
  Ontology loadBeside(Ontology input, Path file) throws IOException {
    OntologyLoader loader = loader(input.terms);
    if (originals != null) {
      loader.keep(new Originals(false));
    }
    return loader.load(file);
  }

  private OntologyLoader loader(Terms terms) throws IOException {
    OntologyLoader loader = new OntologyLoader(terms, allowNetwork, skipMissingImports);
    if (catalog != null) {
      loader.useCatalog(catalog);
    }
    return loader;
  }

  Node question(String text, Ontology ontology) throws InputException {
    Node question;
    try {
      question = QuestionParser.parse(text, ontology);
    } catch (IllegalArgumentException wrong) {
      throw new InputException("--axiom", 0, String.valueOf(wrong.getMessage()));
    }
    if (question.isForeign && !isHermit()) {
      throw new InputException(
          "--axiom",
          0,
          "only, min, max, exactly and inverse are outside OWL EL; add --reasoner hermit");
    }
    return question;
  }

  Engine engine(HornEngine horn, Terms terms) {
    return isHermit() ? Hermit.engine(horn, requireNonNull(originals), terms) : horn;
  }

  OntologyWriter writer(Ontology ontology) {
    return new OntologyWriter(ontology, requireNonNull(originals));
  }

  /** A class of its own, so that a run without HermiT loads none of it. */
  private static final class Hermit {
    static Engine engine(HornEngine horn, Originals originals, Terms terms) {
      return new ReasonerEngine(horn, new ReasonerFactory(), originals, terms);
    }
  }
}
