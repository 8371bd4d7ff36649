package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.axioms.WhyNotReport;
import dev.wherefore.cli.flags.ChangeFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.OntologyFiles;
import dev.wherefore.cli.flags.ReasoningFlags;
import dev.wherefore.cli.flags.SearchFlags;
import dev.wherefore.cli.query.WhyNotReporter;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.WhyNotPageReport;
import dev.wherefore.cli.report.jsonl.WhyNotJsonlReport;
import dev.wherefore.cli.report.markdown.WhyNotCommentReport;
import dev.wherefore.cli.report.text.WhyNotTextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.LoadedOntology;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.Query;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code wherefore justify --why-not}. */
final class WhyNotSearch implements JustifySearch<WhyNotSearch.Input, WhyNotReport> {
  /** The costs are null without candidates. */
  record Input(
      Justifier justifier,
      Axiom question,
      @Nullable Map<Axiom, BigDecimal> costs,
      List<Path> files) {}

  private static final String FLAG = "--why-not";

  private final Request request;
  private final boolean all;
  private final ChangeFlags change;
  private final Flag<Path> weights;
  private final ReasoningFlags reasoning;
  private final SearchFlags search;
  private boolean missing;

  WhyNotSearch(
      Request request,
      boolean all,
      ChangeFlags change,
      Flag<Path> weights,
      ReasoningFlags reasoning,
      SearchFlags search) {
    this.request = request;
    this.all = all;
    this.change = change;
    this.weights = weights;
    this.reasoning = reasoning;
    this.search = search;
  }

  @Override
  public Request request() {
    return request;
  }

  @Override
  public void checkArguments() {
    reasoning.check();
    require(
        !weights.isPresent() || change.candidates.isPresent(),
        "with --why-not, --weights needs --candidates");
  }

  @Override
  public boolean isListing() {
    return all || (request.max() > 1 && request.max() < Long.MAX_VALUE);
  }

  @Override
  public List<Path> furtherInputs() {
    List<Path> files = new ArrayList<>(change.inputs());
    Optional.ofNullable(weights.orNull()).ifPresent(files::add);
    Optional.ofNullable(reasoning.catalog.orNull()).ifPresent(files::add);
    return files;
  }

  @Override
  public WhyNotReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> new WhyNotJsonlReport(out);
      case "html" -> new WhyNotPageReport(out, request.title());
      case "markdown" -> new WhyNotCommentReport(out);
      default -> new WhyNotTextReport(out);
    };
  }

  @Override
  public ReasoningFlags reasoning() {
    return reasoning;
  }

  @Override
  public Input load(OntologySource source, Options options) throws IOException {
    Justifier justifier = reasoning.load(source);
    List<Path> files = new ArrayList<>(OntologyFiles.of(justifier.ontology()));
    if (!change.candidates.isPresent()) {
      return new Input(justifier, question(justifier, justifier), null, files);
    }
    Justifier other = reasoning.load(reasoning.source(change.candidates.get()), change.catalog);
    Axiom question = question(justifier, other);
    LoadedOntology offering = other.ontology();
    files.addAll(OntologyFiles.of(offering));
    if (offering.axioms().isEmpty() && !offering.unread().isEmpty()) {
      throw new InputException(
          change.candidates.get().toString(),
          0,
          "it has no axiom without " + offering.unread().get(0));
    }
    Map<Axiom, BigDecimal> given =
        weights.isPresent() ? offering.readWeights(weights.get(), options) : Map.of();
    Map<Axiom, BigDecimal> costs = new LinkedHashMap<>();
    offering.axioms().forEach(axiom -> costs.put(axiom, given.getOrDefault(axiom, BigDecimal.ONE)));
    return new Input(justifier, question, costs, files);
  }

  private Axiom question(Justifier justifier, Justifier other) throws InputException {
    Axiom question;
    try {
      question = ReasoningFlags.parse(FLAG, change.whyNot.get(), justifier);
    } catch (InputException unknown) {
      // A class may have been deleted since the candidates had it.
      try {
        question =
            justifier.ontology().question(other.ontology().parse(change.whyNot.get()).toOwlApi());
      } catch (IllegalArgumentException unknownThereToo) {
        throw unknown;
      }
    }
    return ReasoningFlags.answerable(FLAG, question, justifier);
  }

  @Override
  public Summary solve(Input input, Options options, SharedReport<WhyNotReport> report, Run run)
      throws IOException {
    run.alsoRead(input.files());
    input.justifier().ontology().warnings().forEach(run.progress()::warn);
    Query query = search.allowing(Query.whyNot(input.question())).withAllAdditions(isListing());
    Map<Axiom, BigDecimal> costs = input.costs();
    WhyNotReporter reporter =
        new WhyNotReporter(report, run.progress(), reasoning.isHermit(), costs);
    report.note(format -> format.question(input.question()));
    Findings findings =
        input
            .justifier()
            .ask(costs == null ? query : query.withCandidates(costs), options, reporter);
    missing = findings.notEntailed() > 0;
    return reporter.summary(findings, isListing());
  }

  @Override
  public int exitCode(int ofReport) {
    return reasoning.failOnFinding.get() && missing ? ExitCode.FINDING : ofReport;
  }
}
