package dev.wherefore.cli.flags;

import static dev.wherefore.cli.flags.Choices.requireAuto;
import static dev.wherefore.cli.run.UsageException.require;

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

/** The flags that say how to load an ontology and reason over it. */
public final class ReasoningFlags {
  private static final Set<String> EL_REASONERS = Set.of("el", "elk", "whelk");

  private final Flag<String> reasoner;
  public final Flag<Path> catalog;
  private final Flag<Boolean> allowNetwork;
  private final Flag<Boolean> skipMissingImports;
  public final Flag<Boolean> failOnFinding;
  private final Flag<String> algorithm;
  private @Nullable OntologyOpener opener;

  public ReasoningFlags(Flags flags) {
    reasoner =
        flags
            .option(
                "-r --reasoner",
                "NAME",
                String.class,
                "auto (default), el for OWL EL alone (also elk, whelk), or hermit.")
            .byDefault("auto");
    catalog =
        flags.option("--catalog", "FILE", Path.class, "Look imports up in this XML catalog first.");
    allowNetwork = flags.toggle("--allow-network", "Fetch imports that are not found locally.");
    skipMissingImports =
        flags.toggle(
            "--skip-missing-imports", "Go on without missing imports; the result is uncertain.");
    failOnFinding =
        flags.toggle(
            "--fail-on-finding",
            "Exit with code 1 if an entailment holds, or with --why-not if it does not.");
    algorithm =
        flags.option("--algorithm", "NAME", String.class, "auto, the only one.").byDefault("auto");
  }

  public void check() {
    require(
        isHermit() || isEl() || reasoner.get().equalsIgnoreCase("auto"),
        "--reasoner must be auto, el, elk, whelk or hermit, not '" + reasoner.get() + "'");
    requireAuto(algorithm.get());
  }

  private boolean isEl() {
    return EL_REASONERS.contains(reasoner.get().toLowerCase(Locale.ROOT));
  }

  public boolean isHermit() {
    return reasoner.get().equalsIgnoreCase("hermit");
  }

  public void openWith(OntologyOpener other) {
    opener = other;
  }

  /** Returns the ontology that a flag names. */
  public OntologySource source(Path file) throws IOException {
    return opener == null ? OntologySource.of(file) : opener.open(file);
  }

  public Justifier load(OntologySource given) throws IOException {
    return load(given, catalog);
  }

  /** Loads another ontology in the same way, but with a catalog of its own. */
  public Justifier load(OntologySource given, Flag<Path> catalog) throws IOException {
    OntologySource source =
        given.withNetwork(allowNetwork.get()).withMissingImportsSkipped(skipMissingImports.get());
    source = !catalog.isPresent() ? source : source.withCatalog(catalog.get());
    if (isHermit()) {
      return Hermit.load(source);
    }
    return isEl() ? Justifier.load(source).withinEl() : Justifier.load(source);
  }

  public static Query question(String text, Justifier justifier) throws InputException {
    return Query.of(List.of(answerable("--axiom", parse("--axiom", text, justifier), justifier)));
  }

  public static Axiom parse(String flag, String text, Justifier justifier) throws InputException {
    try {
      return justifier.ontology().parse(text);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(flag, 0, String.valueOf(wrong.getMessage()));
    }
  }

  public static Axiom answerable(String flag, Axiom question, Justifier justifier)
      throws InputException {
    if (!justifier.canAnswer(question)) {
      throw new InputException(
          flag, 0, "this is outside OWL EL; leave out --reasoner, or use --reasoner hermit");
    }
    return question;
  }

  /** A class of its own, so that a run without HermiT loads none of it. */
  private static final class Hermit {
    static Justifier load(OntologySource source) throws IOException {
      return Justifier.load(source, new ReasonerFactory());
    }
  }
}
