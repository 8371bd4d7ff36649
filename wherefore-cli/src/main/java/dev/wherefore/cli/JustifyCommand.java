package dev.wherefore.cli;

import dev.wherefore.format.FormulaWriter;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.LoadedOntology;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.Query;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wherefore justify}. */
@Command(description = "Finds the axioms behind what an ontology entails, or those to remove.")
final class JustifyCommand extends FileCommand<JustifyCommand.Input> {
  /** An ontology, the entailments that may hold, and the cost of each axiom that a fix may take. */
  record Input(Justifier justifier, Query query, Map<Axiom, BigDecimal> costs) {}

  @Option(
      names = "--axiom",
      paramLabel = "TEXT",
      description = "An entailment in Manchester syntax, such as \"Oak SubClassOf Tree\".")
  private @Nullable String axiom;

  @Option(
      names = "--unsatisfiable",
      description = "Ask why each unsatisfiable class is so, root causes first.")
  private boolean unsatisfiable;

  @Option(
      names = "--properties",
      description = "With --unsatisfiable or --fix: object properties too.")
  private boolean properties;

  @Option(names = "--inconsistent", description = "Ask why the ontology is inconsistent.")
  private boolean inconsistent;

  @Option(
      names = "--queries",
      paramLabel = "TABLE",
      description = "Ask for the subclass and superclass on each line.")
  private @Nullable Path queries;

  @Option(
      names = "--all-subsumptions",
      description = "Ask for every strict subsumption between named classes.")
  private boolean allSubsumptions;

  @Option(names = "--all", description = "List all results, and not one smallest.")
  private boolean all;

  @Option(names = "--repairs", description = "Find minimal sets to remove, and not justifications.")
  private boolean repairs;

  @Option(names = "--count", description = "Find all results, and print only how many there are.")
  private boolean count;

  @Option(
      names = "--emit",
      paramLabel = "FILE",
      description = "Also write the Horn formula: a WCNF if FILE ends in .wcnf, else a group CNF.")
  private @Nullable Path emit;

  @Mixin private FixFlags fix = new FixFlags();
  @Mixin private ReasoningFlags reasoning = new ReasoningFlags();

  private boolean found;
  private volatile @Nullable QueryReporter reporter;

  JustifyCommand(Console console) {
    super(console);
  }

  @Override
  void checkArguments() {
    long asked =
        Stream.of(axiom != null, unsatisfiable, inconsistent, queries != null, allSubsumptions)
            .filter(given -> given)
            .count();
    unsatisfiable |= asked == 0 && fix.wanted;
    require(
        asked == 1 || (asked == 0 && fix.wanted),
        "justify needs exactly one of --axiom, --unsatisfiable, --inconsistent, --queries and --all-subsumptions");
    require(
        emit == null || axiom != null || inconsistent, "--emit needs --axiom or --inconsistent");
    require(
        emit == null || !reasoning.isHermit(),
        "--emit writes the EL engine's formula; leave out --reasoner hermit");
    require(!properties || unsatisfiable, "--properties needs --unsatisfiable");
    require(
        !fix.wanted || !(allSubsumptions || count || repairs),
        "--fix takes none of --all-subsumptions, --count and --repairs");
    require(
        !fix.wanted || !all || isPage(),
        "--fix finds one cheapest fix; --all goes with it only on an html page");
    require(!count || !isPage(), "--count has no html page");
    reasoning.check();
    fix.check(showsFix());
  }

  private boolean showsFix() {
    return fix.wanted || (isPage() && !repairs && (unsatisfiable || inconsistent));
  }

  @Override
  boolean isListing() {
    return all || count;
  }

  @Override
  List<Path> furtherInputs() {
    return Stream.concat(
            Stream.of(queries, reasoning.catalog).filter(Objects::nonNull), fix.inputs().stream())
        .toList();
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl", "html");
  }

  @Override
  Report report(String format, Output out) throws IOException {
    return AxiomReport.of(format, out, request().title());
  }

  @Override
  Input read(Path path, Options options) throws IOException {
    return load(OntologySource.of(path), options);
  }

  @Override
  Input read(InputStream in, String name, Options options) throws IOException {
    return load(OntologySource.of(in, name), options);
  }

  private Input load(OntologySource source, Options options) throws IOException {
    Justifier justifier = reasoning.load(source.withAnnotations(fix.repaired != null));
    Query query = query(justifier, options);
    return new Input(
        justifier, query, showsFix() ? fix.costs(justifier.ontology(), options) : Map.of());
  }

  private Query query(Justifier justifier, Options options) throws IOException {
    if (axiom != null) {
      return ReasoningFlags.question(axiom, justifier);
    } else if (queries != null) {
      return Query.of(justifier.ontology().readQuestions(queries, options));
    } else if (unsatisfiable) {
      return properties ? Query.unsatisfiableClassesAndProperties() : Query.unsatisfiableClasses();
    }
    return inconsistent ? Query.inconsistency() : Query.subsumptions();
  }

  private Query.Goal goal(long max) {
    if (fix.wanted && !isPage()) {
      return Query.Goal.NONE;
    } else if (!isListing() && (max == Long.MAX_VALUE || max == 1)) {
      return repairs ? Query.Goal.SMALLEST_REPAIR : Query.Goal.SMALLEST_JUSTIFICATION;
    }
    return repairs ? Query.Goal.ALL_REPAIRS : Query.Goal.ALL_JUSTIFICATIONS;
  }

  private String nothingFound() {
    if (unsatisfiable) {
      return properties ? "No class or property is unsatisfiable" : "No class is unsatisfiable";
    } else if (inconsistent) {
      return "The ontology is consistent";
    }
    return axiom != null ? "It is not entailed" : "Nothing that was asked for is entailed";
  }

  @Override
  Summary solve(Input input, Options options, Report report, ProgressLine progress)
      throws IOException {
    Justifier justifier = input.justifier();
    alsoRead(OntologyFiles.of(justifier.ontology()));
    if (emit != null) {
      writeFormula(justifier.hornFormula(input.query(), options).best(), emit);
    }
    Query.Goal goal = goal(options.maxResults());
    boolean ranks = unsatisfiable && !count && !repairs && goal != Query.Goal.NONE;
    Query query = input.query().withImpact(ranks);
    QueryReporter own =
        new QueryReporter((AxiomReport) report, progress, reasoning.isHermit(), goal, count);
    reporter = own;
    Findings findings =
        own.ask(justifier, showsFix() ? query.withFix(input.costs()) : query, ranks, options);
    Optional<List<Axiom>> removed = findings.fix().flatMap(Outcome::best);
    if (removed.isPresent()) {
      // A fix that was reported is also written, even if time is up.
      synchronized (report) {
        showFix(removed.get(), input, report);
        if (fix.repaired != null) {
          writeRepaired(justifier.ontology(), removed.get(), fix.repaired, progress);
        }
      }
    }
    found = findings.entailed() > 0;
    return own.summary(findings, nothingFound());
  }

  private void writeFormula(Optional<Formula> formula, Path file) throws IOException {
    if (formula.isPresent()) {
      try (Destination destination = open(file)) {
        if (destination.name.endsWith(".wcnf")) {
          FormulaWriter.writeWcnf(formula.get(), destination.stream);
        } else {
          FormulaWriter.writeGcnf(formula.get(), destination.stream);
        }
        destination.commit();
      }
    }
  }

  private static void showFix(List<Axiom> axioms, Input input, Report report) {
    BigDecimal cost =
        axioms.stream().map(input.costs()::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    ((AxiomReport) report).fix(axioms, cost);
  }

  @Override
  Optional<Summary> showBest(Input input, Outcome<?> soFar, Report report) {
    QueryReporter own = reporter;
    Optional<Outcome<List<Axiom>>> best = holding(List.class, soFar);
    if (own == null || best.isEmpty()) {
      return Optional.empty();
    }
    showFix(best.get().best().orElseThrow(), input, report);
    found = true;
    Summary summary = own.abandoned(soFar);
    // The search that was left behind may still be using the ontology.
    return Optional.of(
        fix.repaired == null
            ? summary
            : summary.withVerdict(summary.verdict() + " " + fix.repaired + " was not written."));
  }

  private void writeRepaired(
      LoadedOntology ontology, List<Axiom> removed, Path file, ProgressLine progress)
      throws IOException {
    if (removed.stream().anyMatch(Axiom::isImported)) {
      progress.warn(
          "the fix takes axioms from imports, so "
              + file
              + " has the imports merged in (see --protect-imports)");
    }
    try (Destination destination = open(file)) {
      ontology.writeWithout(removed, OntologyFiles.syntaxOf(file), destination.stream);
      destination.commit();
    }
  }

  @Override
  int exitCode(int ofReport) {
    return reasoning.failOnFinding && found ? ExitCode.FINDING : ofReport;
  }
}
