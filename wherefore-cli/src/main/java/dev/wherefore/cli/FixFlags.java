package dev.wherefore.cli;

import dev.wherefore.logic.Options;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.LoadedOntology;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code justify --fix}. */
final class FixFlags {
  @Option(
      names = "--fix",
      description = "Find a cheapest set of axioms to remove, so that every class is satisfiable.")
  boolean wanted;

  @Option(names = "--protect-imports", description = "Keep the axioms of imports out of the fix.")
  private boolean protectImports;

  @Option(
      names = "--protect",
      paramLabel = "ONTOLOGY",
      description = "Keep the axioms of this file out of the fix.")
  private List<Path> protectedFiles = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "TABLE",
      description = "What removing an axiom costs: a weight and an axiom on each line. Default: 1.")
  private @Nullable Path weights;

  @Option(
      names = "--repaired",
      paramLabel = "FILE",
      description = "Write the ontology without the fix to this new file.")
  @Nullable Path repaired;

  void check(boolean pageShowsFix) {
    SearchCommand.require(
        wanted || pageShowsFix || (!protectImports && inputs().isEmpty()),
        "--protect, --protect-imports and --weights need --fix");
    if (repaired != null) {
      SearchCommand.require(wanted, "--repaired needs --fix");
      SearchCommand.require(
          !Files.exists(repaired, LinkOption.NOFOLLOW_LINKS) && !repaired.toString().equals("-"),
          repaired + ": --repaired writes only a new file, and this one exists");
      OntologyFiles.syntaxOf(repaired);
    }
  }

  List<Path> inputs() {
    return Stream.concat(protectedFiles.stream(), Stream.ofNullable(weights)).toList();
  }

  /** Returns the cost of each axiom that may be removed. */
  Map<Axiom, BigDecimal> costs(LoadedOntology ontology, Options options) throws IOException {
    Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
    ontology.axioms().forEach(axiom -> costs.put(axiom, BigDecimal.ONE));
    if (weights != null) {
      costs.putAll(ontology.readWeights(weights, options));
    }
    costs.keySet().removeIf(axiom -> protectImports && axiom.isImported());
    for (Path file : protectedFiles) {
      List<Axiom> own = ontology.axiomsAlsoIn(file);
      if (own.isEmpty()) {
        options.warnings().accept(file + " protects nothing: the input has none of its axioms");
      }
      own.forEach(costs::remove);
    }
    return costs;
  }
}
