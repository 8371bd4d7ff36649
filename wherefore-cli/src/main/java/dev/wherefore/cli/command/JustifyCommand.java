package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.axioms.CountReport;
import dev.wherefore.cli.axioms.FixReport;
import dev.wherefore.cli.flags.ChangeFlags;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.FixFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.OntologyFiles;
import dev.wherefore.cli.flags.QuestionFlags;
import dev.wherefore.cli.flags.ReasoningFlags;
import dev.wherefore.cli.query.QueryReporter;
import dev.wherefore.cli.report.ExitCode;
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
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code wherefore justify}. */
final class JustifyCommand
    implements Command<JustifyCommand.Input, FixReport>,
        JustifySearch<JustifyCommand.Input, FixReport> {
  /** An ontology, the entailments that may hold, and the cost of each axiom that a fix may take. */
  record Input(
      Justifier justifier, Query query, Map<Axiom, BigDecimal> costs, Optional<Justifier> older) {}

  private final Flags flags =
      new Flags("Finds the axioms behind what an ontology entails, or those to remove.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();

  private final QuestionFlags question = new QuestionFlags(flags);
  private final ChangeFlags change = question.change;
  private final Flag<Boolean> all =
      flags.toggle("--all", "List all results, and not one smallest.");
  private final Flag<Boolean> repairs =
      flags.toggle("--repairs", "Find minimal sets to remove, and not justifications.");
  private final Flag<Boolean> count =
      flags.toggle("--count", "Print only how many results there are.");
  private final Flag<Path> emit =
      flags.option(
          "--emit",
          "FILE",
          Path.class,
          "Also write the Horn formula: a WCNF if FILE ends in .wcnf, else a group CNF.");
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
    question.check(false);
    require(
        !(repairs.get() || count.get() || emit.isPresent() || fix.isAboutRemoving()),
        "--why-not takes none of --repairs, --count, --emit, --fix, --repaired and --protect");
    return new WhyNotSearch(request(), all.get(), change, fix.weights, reasoning, common.search);
  }

  @Override
  public List<Path> furtherOutputs() {
    return Stream.of(emit, fix.repaired).filter(Flag::isPresent).map(Flag::get).toList();
  }

  @Override
  public void checkArguments() {
    question.check(fix.wanted.get());
    require(
        !emit.isPresent() || question.axiom.isPresent() || question.inconsistent.get(),
        "--emit needs --axiom or --inconsistent");
    require(
        !emit.isPresent() || !reasoning.isHermit(),
        "--emit writes the EL engine's formula; leave out --reasoner hermit");
    require(
        !fix.wanted.get() || !(question.allSubsumptions.get() || count.get() || repairs.get()),
        "--fix takes none of --all-subsumptions, --count and --repairs");
    require(
        !fix.wanted.get() || !all.get() || isDocument(),
        "--fix finds one cheapest fix; --all goes with it only on an html page or in markdown");
    require(!count.get() || !isDocument(), "--count has no html page and no markdown");
    reasoning.check();
    fix.check(showsFix());
  }

  /** Tells whether the format shows a fix together with the justifications. */
  private boolean isDocument() {
    return request().isPage() || request().formatName().equals("markdown");
  }

  private boolean showsFix() {
    return fix.wanted.get()
        || (request().isPage()
            && !repairs.get()
            && (question.asksForFaults()
                || question.equivalent.get()
                || question.inconsistent.get()));
  }

  @Override
  public boolean isListing() {
    return all.get() || count.get();
  }

  @Override
  public List<Path> furtherInputs() {
    return Stream.concat(
            Stream.of(question.queries.orNull(), reasoning.catalog.orNull())
                .filter(Objects::nonNull),
            Stream.concat(fix.inputs().stream(), change.inputs().stream()))
        .toList();
  }

  @Override
  public ReasoningFlags reasoning() {
    return reasoning;
  }

  @Override
  public Input load(OntologySource source, Options options) throws IOException {
    Justifier justifier = reasoning.load(source);
    Query query = question.query(justifier, options);
    Map<Axiom, BigDecimal> costs = showsFix() ? fix.costs(justifier.ontology(), options) : Map.of();
    if (!change.since.isPresent()) {
      return new Input(justifier, query, costs, Optional.empty());
    }
    Justifier older = reasoning.load(reasoning.source(change.since.get()), change.catalog);
    return new Input(justifier, query.since(older), costs, Optional.of(older));
  }

  private Query.Goal goal(long max) {
    if (fix.wanted.get() && !isDocument()) {
      return Query.Goal.NONE;
    } else if (!isListing() && (max == Long.MAX_VALUE || max == 1)) {
      return repairs.get() ? Query.Goal.SMALLEST_REPAIR : Query.Goal.SMALLEST_JUSTIFICATION;
    }
    return repairs.get() ? Query.Goal.ALL_REPAIRS : Query.Goal.ALL_JUSTIFICATIONS;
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
    boolean ranks =
        question.asksForFaults() || question.equivalent.get() || change.since.isPresent();
    Query query =
        common
            .search
            .allowing(input.query())
            .withImpact(explains && ranks)
            .withCountsOnly(count.get());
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
            explains && question.asksForFaults(),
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
    found = findings.entailed() > 0 || (question.equivalent.get() && own.isInconsistent());
    return own.summary(findings, question.nothingFound());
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
