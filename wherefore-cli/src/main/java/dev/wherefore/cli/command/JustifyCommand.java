package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.ChangeFlags;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.FixFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.OntologyFiles;
import dev.wherefore.cli.flags.ReasoningFlags;
import dev.wherefore.cli.report.CountReport;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.FixReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.AxiomPageReport;
import dev.wherefore.cli.report.jsonl.AxiomJsonlReport;
import dev.wherefore.cli.report.markdown.AxiomCommentReport;
import dev.wherefore.cli.report.text.AxiomTextReport;
import dev.wherefore.cli.run.Destination;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.cli.run.UsageException;
import dev.wherefore.format.FormulaWriter;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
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

/** {@code wherefore justify}. */
final class JustifyCommand implements Command<JustifyCommand.Input, FixReport> {
  /** An ontology, the entailments that may hold, and the cost of each axiom that a fix may take. */
  record Input(
      Justifier justifier, Query query, Map<Axiom, BigDecimal> costs, Optional<Justifier> older) {}

  private static final String ONE_QUESTION =
      "justify needs exactly one of --axiom, --unsatisfiable, --inconsistent, --queries, --all-subsumptions, --equivalent and --why-not";

  private final Flags flags =
      new Flags("Finds the axioms behind what an ontology entails, or those to remove.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();

  private final Flag<String> axiom =
      flags.option(
          "--axiom",
          "TEXT",
          String.class,
          "An entailment in Manchester syntax, such as \"Oak SubClassOf Tree\".");
  private final Flag<Boolean> unsatisfiable =
      flags.toggle("--unsatisfiable", "Ask why each unsatisfiable class is so, root causes first.");
  private final Flag<Boolean> equivalent =
      flags.toggle("--equivalent", "Ask why classes are equivalent that are not stated to be.");
  private final Flag<Boolean> properties =
      flags.toggle("--properties", "With --unsatisfiable or --fix: object properties too.");
  private final Flag<Boolean> inconsistent =
      flags.toggle("--inconsistent", "Ask why the ontology is inconsistent.");
  private final Flag<Path> queries =
      flags.option(
          "--queries", "TABLE", Path.class, "Ask for the subclass and superclass on each line.");
  private final Flag<Boolean> allSubsumptions =
      flags.toggle("--all-subsumptions", "Ask for every strict subsumption between named classes.");
  private final Flag<Boolean> all =
      flags.toggle("--all", "List all results, and not one smallest.");
  private final Flag<Boolean> repairs =
      flags.toggle("--repairs", "Find minimal sets to remove, and not justifications.");
  private final Flag<Boolean> count =
      flags.toggle("--count", "Find all results, and print only how many there are.");
  private final Flag<Path> emit =
      flags.option(
          "--emit",
          "FILE",
          Path.class,
          "Also write the Horn formula: a WCNF if FILE ends in .wcnf, else a group CNF.");
  private final ChangeFlags change = new ChangeFlags(flags);
  private final FixFlags fix = new FixFlags(flags);
  final ReasoningFlags reasoning = new ReasoningFlags(flags);

  private @Nullable CountReport counts;

  private boolean found;
  private volatile @Nullable QueryReporter reporter;

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  @Override
  public Search<?, ?> chosen() {
    if (!change.whyNot.isPresent()) {
      return this;
    }
    require(questions() == 0, ONE_QUESTION);
    require(
        !(repairs.get()
            || count.get()
            || properties.get()
            || emit.isPresent()
            || fix.isAboutRemoving()),
        "--why-not takes none of --repairs, --count, --properties, --emit, --fix, --repaired and --protect");
    return new WhyNotSearch(request(), all.get(), change, fix.weights, reasoning, common.search);
  }

  @Override
  public void checkArguments() {
    long asked = questions();
    change.check();
    require(
        asked == 1 || (asked == 0 && (fix.wanted.get() || change.since.isPresent())), ONE_QUESTION);
    require(
        !emit.isPresent() || axiom.isPresent() || inconsistent.get(),
        "--emit needs --axiom or --inconsistent");
    require(
        !emit.isPresent() || !reasoning.isHermit(),
        "--emit writes the EL engine's formula; leave out --reasoner hermit");
    require(!properties.get() || asksForFaults(), "--properties needs --unsatisfiable");
    require(
        !fix.wanted.get() || !(allSubsumptions.get() || count.get() || repairs.get()),
        "--fix takes none of --all-subsumptions, --count and --repairs");
    require(
        !fix.wanted.get() || !all.get() || isDocument(),
        "--fix finds one cheapest fix; --all goes with it only on an html page or in markdown");
    require(!count.get() || !isDocument(), "--count has no html page and no markdown");
    reasoning.check();
    fix.check(showsFix());
  }

  private long questions() {
    return Stream.of(
            axiom.isPresent(),
            unsatisfiable.get() || equivalent.get(),
            inconsistent.get(),
            queries.isPresent(),
            allSubsumptions.get())
        .filter(given -> given)
        .count();
  }

  private boolean asksForFaults() {
    return unsatisfiable.get() || questions() == 0;
  }

  private boolean asksForEquivalences() {
    return equivalent.get() || (change.since.isPresent() && questions() == 0);
  }

  /** Tells whether the format shows a fix together with the justifications. */
  private boolean isDocument() {
    return request().isPage() || request().formatName().equals("markdown");
  }

  private boolean showsFix() {
    return fix.wanted.get()
        || (request().isPage()
            && !repairs.get()
            && (asksForFaults() || equivalent.get() || inconsistent.get()));
  }

  @Override
  public boolean isListing() {
    return all.get() || count.get();
  }

  @Override
  public List<Path> furtherInputs() {
    return Stream.concat(
            Stream.of(queries.orNull(), reasoning.catalog.orNull()).filter(Objects::nonNull),
            Stream.concat(fix.inputs().stream(), change.inputs().stream()))
        .toList();
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "html", "markdown");
  }

  @Override
  public Input read(Path path, Options options) throws IOException {
    return load(reasoning.source(path), options);
  }

  @Override
  public Input read(InputStream in, String name, Options options) throws IOException {
    return load(OntologySource.of(in, name), options);
  }

  private Input load(OntologySource source, Options options) throws IOException {
    Justifier justifier = reasoning.load(source.withAnnotations(fix.repaired.isPresent()));
    Query query = query(justifier, options).withEquivalentClasses(asksForEquivalences());
    Map<Axiom, BigDecimal> costs = showsFix() ? fix.costs(justifier.ontology(), options) : Map.of();
    if (!change.since.isPresent()) {
      return new Input(justifier, query, costs, Optional.empty());
    }
    // The two ways of reading spell some literals differently, so both files take the same.
    Justifier older =
        reasoning.load(
            reasoning.source(change.since.get()).withAnnotations(fix.repaired.isPresent()),
            change.catalog);
    return new Input(justifier, query.since(older), costs, Optional.of(older));
  }

  private Query query(Justifier justifier, Options options) throws IOException {
    if (axiom.isPresent()) {
      return ReasoningFlags.question(axiom.get(), justifier);
    } else if (queries.isPresent()) {
      return Query.of(justifier.ontology().readQuestions(queries.get(), options));
    } else if (asksForFaults()) {
      return properties.get()
          ? Query.unsatisfiableClassesAndProperties()
          : Query.unsatisfiableClasses();
    } else if (equivalent.get()) {
      return Query.equivalentClasses();
    }
    return inconsistent.get() ? Query.inconsistency() : Query.subsumptions();
  }

  private Query.Goal goal(long max) {
    if (fix.wanted.get() && !isDocument()) {
      return Query.Goal.NONE;
    } else if (!isListing() && (max == Long.MAX_VALUE || max == 1)) {
      return repairs.get() ? Query.Goal.SMALLEST_REPAIR : Query.Goal.SMALLEST_JUSTIFICATION;
    }
    return repairs.get() ? Query.Goal.ALL_REPAIRS : Query.Goal.ALL_JUSTIFICATIONS;
  }

  private String nothingFound() {
    String is = change.since.isPresent() ? " has become " : " is ";
    String equivalence =
        change.since.isPresent()
            ? "equivalent to another"
            : "equivalent to another without an axiom that states it";
    if (asksForFaults()) {
      return (properties.get() ? "No class or property" : "No class")
          + is
          + "unsatisfiable"
          + (asksForEquivalences() ? ", or " + equivalence : "");
    } else if (equivalent.get()) {
      return "No satisfiable class" + is + equivalence;
    } else if (change.since.isPresent()) {
      return inconsistent.get()
          ? "The ontology has not become inconsistent"
          : "Nothing that was asked for is newly entailed";
    } else if (inconsistent.get()) {
      return "The ontology is consistent";
    }
    return axiom.isPresent() ? "It is not entailed" : "Nothing that was asked for is entailed";
  }

  @Override
  public boolean heedsMax() {
    return true;
  }

  @Override
  public boolean searchesWithSat() {
    return false;
  }

  @Override
  public FixReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> counting(new AxiomJsonlReport(out));
      case "html" -> new AxiomPageReport(out, request().title());
      case "markdown" -> new AxiomCommentReport(out);
      default -> counting(new AxiomTextReport(out));
    };
  }

  private <R extends CountReport> R counting(R report) {
    counts = count.get() ? report : null;
    return report;
  }

  @Override
  public Summary solve(Input input, Options options, SharedReport<FixReport> report, Run run)
      throws IOException {
    Justifier justifier = input.justifier();
    run.alsoRead(OntologyFiles.of(justifier.ontology()));
    if (input.older().isPresent()) {
      run.alsoRead(OntologyFiles.of(input.older().get().ontology()));
    }
    if (emit.isPresent()) {
      Outcome<Formula> formula = hornFormula(justifier, input.query(), options);
      if (formula.status() == Status.UNCERTAIN) {
        options.warnings().accept(emit.get() + " has only the inferences within OWL EL");
      }
      writeFormula(formula.best(), emit.get(), run);
    }
    Query.Goal goal = goal(options.maxResults());
    boolean explains = !count.get() && !repairs.get() && goal != Query.Goal.NONE;
    boolean ranks = asksForFaults() || equivalent.get() || change.since.isPresent();
    Query query = common.search.allowing(input.query()).withImpact(explains && ranks);
    QueryReporter own =
        new QueryReporter(report, run.progress(), reasoning.isHermit(), goal, counts);
    reporter = own;
    if (input.older().isPresent()) {
      own.onlyNew();
    }
    Findings findings =
        own.ask(
            justifier,
            showsFix() ? query.withFix(input.costs()) : query,
            explains && asksForFaults(),
            options);
    Optional<List<Axiom>> removed = findings.fix().flatMap(Outcome::best);
    if (removed.isPresent()) {
      // A fix that was reported is also written, even if time is up.
      synchronized (report) {
        showFix(removed.get(), input, report);
        if (fix.repaired.isPresent()) {
          writeRepaired(justifier.ontology(), removed.get(), fix.repaired.get(), run);
        }
      }
    }
    // An inconsistent ontology has no pair to report, and must not pass a check for them.
    found = findings.entailed() > 0 || (equivalent.get() && own.isInconsistent());
    return own.summary(findings, nothingFound());
  }

  private static Outcome<Formula> hornFormula(Justifier justifier, Query query, Options options) {
    try {
      return justifier.hornFormula(query, options);
    } catch (IllegalArgumentException beyondEl) {
      throw new UsageException("--emit: " + beyondEl.getMessage());
    }
  }

  private static void writeFormula(Optional<Formula> formula, Path target, Run run)
      throws IOException {
    if (formula.isPresent()) {
      try (Destination destination = run.open(target)) {
        if (destination.name.endsWith(".wcnf")) {
          FormulaWriter.writeWcnf(formula.get(), destination.stream);
        } else {
          FormulaWriter.writeGcnf(formula.get(), destination.stream);
        }
        destination.commit();
      }
    }
  }

  private static void showFix(List<Axiom> axioms, Input input, SharedReport<FixReport> report) {
    BigDecimal cost =
        axioms.stream().map(input.costs()::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    report.result(format -> format.fix(axioms, cost));
  }

  @Override
  public Optional<Summary> showBest(Input input, Outcome<?> soFar, SharedReport<FixReport> report) {
    QueryReporter own = reporter;
    Optional<Outcome<List<Axiom>>> best = Search.holding(List.class, soFar);
    if (own == null || best.isEmpty()) {
      return Optional.empty();
    }
    showFix(best.get().best().orElseThrow(), input, report);
    found = true;
    Summary summary = own.abandoned(soFar);
    // The search that was left behind may still be using the ontology.
    return Optional.of(
        !fix.repaired.isPresent()
            ? summary
            : summary.withVerdict(
                summary.verdict() + " " + fix.repaired.get() + " was not written."));
  }

  private void writeRepaired(LoadedOntology ontology, List<Axiom> removed, Path target, Run run)
      throws IOException {
    if (removed.stream().anyMatch(Axiom::isImported)) {
      run.progress()
          .warn(
              "the fix takes axioms from imports, so "
                  + target
                  + " has the imports merged in (see --protect-imports)");
    }
    try (Destination destination = run.open(target)) {
      ontology.writeWithout(removed, OntologyFiles.syntaxOf(target), destination.stream);
      destination.commit();
    }
  }

  @Override
  public int exitCode(int ofReport) {
    return reasoning.failOnFinding.get() && found ? ExitCode.FINDING : ofReport;
  }
}
