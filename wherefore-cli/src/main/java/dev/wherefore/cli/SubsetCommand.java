package dev.wherefore.cli;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** What {@code mus} and {@code mcs} share. */
abstract class SubsetCommand extends FormulaCommand {
  private static final Duration TIME_FOR_A_FIX = Duration.ofSeconds(10);

  /** The search behind a remark is quadratic in the size of the result. */
  private static final int MAX_SIZE_FOR_A_REMARK = 1000;

  @Option(names = "--all", description = "List all of them; with --optimal, by rising cost.")
  boolean all;

  @Option(names = "--optimal", description = "Find a cheapest one: without weights, a smallest.")
  boolean optimal;

  @Option(names = "--fail-on-finding", description = "Exit with code 1 if there is a conflict.")
  private boolean failOnFinding;

  private final Kind kind;
  private boolean conflictFound;

  SubsetCommand(Console console, Kind kind) {
    super(console);
    this.kind = kind;
  }

  abstract Outcome<Subset<Item>> search(
      Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each);

  /** Returns what the outcome proves of the formula. */
  abstract Satisfiability formula(Outcome<Subset<Item>> outcome);

  @Override
  final boolean isListing() {
    return all;
  }

  @Override
  final Report report(String format, Output out) throws IOException {
    return switch (format) {
      case "dimacs" -> new SubsetDimacsReport(out);
      case "marco" -> new MarcoReport(out);
      default -> super.report(format, out);
    };
  }

  @Override
  final List<String> formats() {
    return List.of("text", "jsonl", "dimacs", "marco", "html");
  }

  @Override
  final Summary solve(Formula formula, Options options, Report report, ProgressLine progress) {
    Consumer<Subset<Item>> print = set -> report.items(kind, set.members(), set.cost(), formula);
    Constraints<Item> constraints = Constraints.of(formula);
    Outcome<Subset<Item>> outcome =
        search(constraints, options, print.andThen(set -> progress.found()));
    if (!all) {
      outcome.best().ifPresent(print);
    }
    Summary summary;
    if (all) {
      summary = Summary.ofListing(outcome, kind.noun);
    } else if (optimal) {
      summary = Summary.ofCheapest(outcome, kind.noun, Subset::cost);
    } else {
      summary = Summary.ofOne(outcome, kind.noun);
    }
    Optional<Subset<Item>> best = outcome.best();
    if (best.isPresent() && best.get().members().isEmpty()) {
      summary = summary.withVerdict(kind.whenEmpty);
    } else if (!all
        && summary.status() == Status.COMPLETE
        && best.isPresent()
        && best.get().members().size() <= MAX_SIZE_FOR_A_REMARK
        && report.isFormat(TextReport.class)) {
      summary = summary.withVerdict(summary.verdict() + remark(constraints, options));
    }
    conflictFound = formula(outcome) == Satisfiability.UNSATISFIABLE;
    if (conflictFound && kind == Kind.MUS && isPage()) {
      Outcome<Subset<Item>> fix =
          Mcs.cheapest(constraints, options.withBudget(options.budget().child(TIME_FOR_A_FIX)));
      report.ifFormat(
          ItemPageReport.class,
          page ->
              fix.best()
                  .ifPresent(repair -> page.fix(repair, fix.status() == Status.COMPLETE, formula)));
    }
    return summary.about(formula(outcome));
  }

  @Override
  final Optional<Summary> showBest(Formula formula, Outcome<?> soFar, Report report) {
    return SearchCommand.<Subset<Item>>holding(Subset.class, soFar)
        .map(
            outcome -> {
              Subset<Item> best = outcome.best().orElseThrow();
              report.items(kind, best.members(), best.cost(), formula);
              conflictFound = formula(outcome) == Satisfiability.UNSATISFIABLE;
              return Summary.ofCheapest(outcome, kind.noun, Subset::cost).about(formula(outcome));
            });
  }

  /** Returns a further sentence for a person who got one result. It may cost a second search. */
  String remark(Constraints<Item> constraints, Options options) {
    return "";
  }

  @Override
  final int exitCode(int ofReport) {
    boolean ordinary = ofReport == ExitCode.ANSWERED || ofReport == ExitCode.OUT_OF_RESOURCES;
    return failOnFinding && conflictFound && ordinary ? ExitCode.FINDING : ofReport;
  }
}
