package dev.wherefore.cli.flags;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.logic.Options;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.LoadedOntology;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The flags of {@code justify --fix}. */
public final class FixFlags {
  public final Flag<Boolean> wanted;
  private final Flag<Boolean> protectImports;
  private final Flag<List<Path>> protectedFiles;
  public final Flag<Path> weights;
  public final Flag<Path> repaired;

  public FixFlags(Flags flags) {
    wanted =
        flags.toggle(
            "--fix",
            "Find a cheapest set of axioms to remove, so that every class is satisfiable.");
    protectImports =
        flags.toggle("--protect-imports", "Keep the axioms of imports out of the fix.");
    protectedFiles =
        flags.repeated(
            "--protect", "ONTOLOGY", Path.class, "Keep the axioms of this file out of the fix.");
    weights =
        flags.option(
            "--weights",
            "TABLE",
            Path.class,
            "What removing or adding an axiom costs: a weight and an axiom on each line. Default: 1.");
    repaired =
        flags.option(
            "--repaired",
            "FILE",
            Path.class,
            "Write the ontology without the fix to this new file.");
  }

  public void check(boolean pageShowsFix) {
    require(
        wanted.get() || pageShowsFix || (!protectImports.get() && inputs().isEmpty()),
        "--protect, --protect-imports and --weights need --fix");
    if (repaired.isPresent()) {
      require(wanted.get(), "--repaired needs --fix");
      require(
          !Files.exists(repaired.get(), LinkOption.NOFOLLOW_LINKS)
              && !repaired.get().toString().equals("-"),
          repaired.get() + ": --repaired writes only a new file, and this one exists");
      OntologyFiles.syntaxOf(repaired.get());
    }
  }

  /** Tells whether any flag is given that is only about removing axioms. */
  public boolean isAboutRemoving() {
    return wanted.get()
        || protectImports.get()
        || !protectedFiles.get().isEmpty()
        || repaired.isPresent();
  }

  public List<Path> inputs() {
    return Stream.concat(protectedFiles.get().stream(), Stream.ofNullable(weights.orNull()))
        .toList();
  }

  /** Returns the cost of each axiom that may be removed. */
  public Map<Axiom, BigDecimal> costs(LoadedOntology ontology, Options options) throws IOException {
    Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
    ontology.axioms().forEach(axiom -> costs.put(axiom, BigDecimal.ONE));
    if (weights.isPresent()) {
      costs.putAll(ontology.readWeights(weights.get(), options));
    }
    costs.keySet().removeIf(axiom -> protectImports.get() && axiom.isImported());
    for (Path file : protectedFiles.get()) {
      List<Axiom> own = ontology.axiomsAlsoIn(file);
      if (own.isEmpty()) {
        options.warnings().accept(file + " protects nothing: the input has none of its axioms");
      }
      own.forEach(costs::remove);
    }
    return costs;
  }
}
