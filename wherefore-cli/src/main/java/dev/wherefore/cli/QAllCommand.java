package dev.wherefore.cli;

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
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore qall}. */
@Command(
    description = "Tells whether one theory allows all that another does (.why, .qall or QDIMACS).")
final class QAllCommand extends CaseCommand<QAllFile> {
  @Option(names = "--min-unsat", description = "Find the cheapest counterexample.")
  private boolean minUnsat;

  @Option(names = "--max-minsat", description = "Find the worst case of the cheapest repair.")
  private boolean maxMinsat;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "auto (default) or clauses.")
  private String algorithm = "auto";

  QAllCommand(Console console) {
    super(console);
  }

  private QAll.Algorithm algorithm() {
    return choice("--algorithm", algorithm, QAll.Algorithm.values());
  }

  private Question question() {
    return minUnsat ? Question.MIN_UNSAT : maxMinsat ? Question.MAX_MINSAT : Question.HOLDS;
  }

  @Override
  void checkArguments() {
    super.checkArguments();
    algorithm();
    require(!minUnsat || !maxMinsat, "--min-unsat and --max-minsat exclude each other");
  }

  @Override
  boolean isListing() {
    return false;
  }

  @Override
  Report report(String format, Output out) throws IOException {
    return format.equals("dimacs") ? new QdimacsReport(out) : super.report(format, out);
  }

  @Override
  QAllFile read(InputStream in, String name, Options options) throws IOException {
    return QAllFile.read(in, name, options);
  }

  @Override
  Summary solve(QAllFile file, Options options, Report report, ProgressLine progress)
      throws IOException {
    QAllProblem problem = file.problem();
    require(
        !file.isNegated() || (question() == Question.HOLDS && !hasCases()),
        "this formula starts with an existential block, so it can only be decided");
    report.ifFormat(QdimacsReport.class, qdimacs -> qdimacs.begin(file));
    if (!hasCases()) {
      return show(QAll.solve(problem, question(), algorithm(), options), file, report);
    }
    CompiledQAll compiled = CompiledQAll.of(problem, options);
    FactNames names = FactNames.of(file);
    return answerCases(
        options,
        report,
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
  void warnOfIdleFlags(Options options) {
    super.warnOfIdleFlags(options);
    if (hasCases() && algorithm() != QAll.Algorithm.AUTO) {
      options.warnings().accept("--algorithm has no effect with --observations");
    }
  }

  @Override
  Optional<Summary> showBest(QAllFile file, Outcome<?> soFar, Report report) {
    // Only a formula that holds has a worst repair, and only one that fails a counterexample.
    return holding(Valuation.class, soFar)
        .filter(outcome -> !hasCases())
        .map(outcome -> show(outcome, Optional.of(maxMinsat), Optional.empty(), file, report));
  }

  private Summary show(Verdict verdict, QAllFile file, Report report) {
    return show(verdict.outcome(), verdict.holds(), verdict.remark(), file, report);
  }

  private Summary show(
      Outcome<Valuation> outcome,
      Optional<Boolean> decided,
      Optional<String> remark,
      QAllFile file,
      Report report) {
    outcome.best().ifPresent(best -> report.valuation(best, file.problem().r()));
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
            minUnsat && !holds ? outcome.lowerBound() : null,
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
                  maxMinsat
                      ? ", so there is nothing to repair."
                      : ", so there is no counterexample.");
    }
    return start
        + cost.map(least -> ", and no counterexample costs less than " + least + ".")
            .orElse(
                maxMinsat
                    ? ", so there is no worst cost: this assignment has no repair."
                    : ": R allows this assignment, and S does not.");
  }
}
