package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.CaseFlags;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.ValuationReport;
import dev.wherefore.cli.report.dimacs.QdimacsReport;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.format.FactNames;
import dev.wherefore.format.QAllFile;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.quantified.CompiledQAll;
import dev.wherefore.quantified.QAll;
import dev.wherefore.quantified.QAll.Question;
import dev.wherefore.quantified.QAllProblem;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.quantified.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code wherefore qall}. */
final class QAllCommand implements Command<QAllFile, ValuationReport> {
  private final Flags flags =
      new Flags("Tells whether one theory allows all that another does (.why, .qall or QDIMACS).");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> input = flags.problemFile();
  private final CaseFlags cases = new CaseFlags(flags);

  private final Flag<Boolean> minUnsat =
      flags.toggle("--min-unsat", "Find the cheapest counterexample.");
  private final Flag<Boolean> maxMinsat =
      flags.toggle("--max-minsat", "Find the worst case of the cheapest repair.");
  private final Flag<String> algorithm =
      flags
          .option("--algorithm", "NAME", String.class, "auto (default) or clauses.")
          .byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(input.get());
  }

  private QAll.Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), QAll.Algorithm.values());
  }

  private Question question() {
    return minUnsat.get()
        ? Question.MIN_UNSAT
        : maxMinsat.get() ? Question.MAX_MINSAT : Question.HOLDS;
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "dimacs");
  }

  @Override
  public void checkArguments() {
    cases.check(request());
    algorithm();
    require(!minUnsat.get() || !maxMinsat.get(), "--min-unsat and --max-minsat exclude each other");
  }

  @Override
  public boolean isListing() {
    return false;
  }

  @Override
  public QAllFile read(InputStream in, String name, Options options) throws IOException {
    return QAllFile.read(in, name, options);
  }

  @Override
  public ValuationReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> cases.markedIn(new JsonlReport(out));
      case "dimacs" -> new QdimacsReport(out);
      default -> cases.markedIn(new TextReport(out));
    };
  }

  @Override
  public List<Path> furtherInputs() {
    return cases.inputs();
  }

  @Override
  public int exitCode(int ofReport) {
    return cases.exitCode(ofReport);
  }

  @Override
  public Summary solve(
      QAllFile file, Options options, SharedReport<ValuationReport> report, Run run)
      throws IOException {
    QAllProblem problem = file.problem();
    require(
        !file.isNegated() || (question() == Question.HOLDS && !cases.isPresent()),
        "this formula starts with an existential block, so it can only be decided");
    report.note(format -> format.begin(file));
    if (!cases.isPresent()) {
      return show(QAll.solve(problem, question(), algorithm(), options), file, report);
    }
    CompiledQAll compiled = CompiledQAll.of(problem, options);
    FactNames names = FactNames.of(file);
    return cases.answerAll(
        options,
        report,
        run,
        line -> {
          int bar = line.contains("|") ? line.indexOf('|') : line.length();
          int[] manifestations = names.literals(line.substring(Math.min(bar + 1, line.length())));
          return show(
              compiled.solve(
                  question(), names.literals(line.substring(0, bar)), manifestations, options),
              file,
              report);
        });
  }

  @Override
  public void warnOfIdleFlags(Options options) {

    if (cases.isPresent() && algorithm() != QAll.Algorithm.AUTO) {
      options.warnings().accept("--algorithm has no effect with --observations");
    }
  }

  @Override
  public Optional<Summary> showBest(
      QAllFile file, Outcome<?> soFar, SharedReport<ValuationReport> report) {
    // Only a formula that holds has a worst repair, and only one that fails a counterexample.
    return Search.holding(Valuation.class, soFar)
        .filter(outcome -> !cases.isPresent())
        .map(
            outcome -> show(outcome, Optional.of(maxMinsat.get()), Optional.empty(), file, report));
  }

  private Summary show(Verdict verdict, QAllFile file, SharedReport<ValuationReport> report) {
    return show(verdict.outcome(), verdict.holds(), verdict.remark(), file, report);
  }

  private Summary show(
      Outcome<Valuation> outcome,
      Optional<Boolean> decided,
      Optional<String> remark,
      QAllFile file,
      SharedReport<ValuationReport> report) {
    outcome
        .best()
        .ifPresent(best -> report.result(format -> format.valuation(best, file.problem().r())));
    if (decided.isEmpty()) {
      return new Summary(
          outcome.status(),
          0,
          null,
          Summary.stopped(outcome.status()) + ": the formula is not decided.",
          outcome.statistics());
    }
    boolean holds = decided.get();
    String words =
        file.isNegated()
            ? (holds ? "The formula fails." : "The formula holds, by this assignment.")
            : words(outcome, holds, remark);
    return new Summary(
            outcome.status(),
            outcome.count(),
            minUnsat.get() && !holds ? outcome.lowerBound() : null,
            words,
            outcome.statistics())
        .with("holds", holds != file.isNegated());
  }

  private String words(Outcome<Valuation> outcome, boolean holds, Optional<String> remark) {
    String start =
        "The formula "
            + (holds ? "holds" : "fails")
            + remark.map(cause -> " because " + cause).orElse("");
    Optional<String> cost = outcome.best().flatMap(Valuation::cost).map(BigDecimal::toPlainString);
    if (outcome.status() != Status.COMPLETE) {
      return Summary.stopped(outcome.status())
          + ". "
          + start
          + (holds
              ? ", and a repair may cost more than any seen."
              : ", and no counterexample costs less than "
                  + outcome.lowerBound().toPlainString()
                  + ".");
    }
    if (holds) {
      return start
          + cost.map(most -> ", and no cheapest repair costs more than " + most + ".")
              .orElse(
                  maxMinsat.get()
                      ? ", so there is nothing to repair."
                      : ", so there is no counterexample.");
    }
    return start
        + cost.map(least -> ", and no counterexample costs less than " + least + ".")
            .orElse(
                maxMinsat.get()
                    ? ", so there is no worst cost: this assignment has no repair."
                    : ": R allows this assignment, and S does not.");
  }
}
