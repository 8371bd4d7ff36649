package dev.wherefore.cli.command;

import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Satisfiability;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.dimacs.SubsetDimacsReport;
import dev.wherefore.cli.report.html.ItemPageReport;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.marco.MarcoReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.model.ConstraintModel;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The flags and the work that {@code mus} and {@code mcs} share. */
final class SubsetMixin {
  /** What the two do differently. */
  interface Subsets {
    Outcome<Subset<Item>> search(
        Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each);

    Outcome<Family<Item>> count(Formula formula, Options options);

    /** Returns what the outcome proves of the formula. */
    Satisfiability formula(Outcome<Subset<Item>> outcome);

    /** Returns a further sentence for a person who got one result. It may cost a second search. */
    default String remark(Constraints<Item> constraints, Options options) {
      return "";
    }
  }

  static final List<String> FORMATS = List.of("text", "jsonl", "dimacs", "marco", "html");

  private static final Duration TIME_FOR_A_FIX = Duration.ofSeconds(10);

  /** The search behind a remark is quadratic in the size of the result. */
  private static final int MAX_SIZE_FOR_A_REMARK = 1000;

  /** On a constraint model, that search can take far longer than the result did. */
  private static final Duration TIME_FOR_A_REMARK = Duration.ofMillis(500);

  final Flag<Boolean> all;
  final Flag<Boolean> optimal;
  final CountMixin count;
  private final Flag<Boolean> failOnFinding;
  private final Kind kind;
  private final Subsets subsets;
  private boolean wantsRemark;
  private @Nullable ItemPageReport page;
  private boolean conflictFound;

  SubsetMixin(Flags flags, Kind kind, Subsets subsets) {
    all = flags.toggle("--all", "List all of them; with --optimal, by rising cost.");
    optimal = flags.toggle("--optimal", "Find a cheapest one: without weights, a smallest.");
    count = new CountMixin(flags, kind);
    failOnFinding = flags.toggle("--fail-on-finding", "Exit with code 1 if there is a conflict.");
    this.kind = kind;
    this.subsets = subsets;
  }

  ItemReport report(String format, Output out, String title) throws IOException {
    wantsRemark = format.equals("text");
    return switch (format) {
      case "jsonl" -> count.writtenTo(new JsonlReport(out));
      case "dimacs" -> new SubsetDimacsReport(out);
      case "marco" -> new MarcoReport(out);
      case "html" -> {
        page = new ItemPageReport(out, title);
        yield page;
      }
      default -> count.writtenTo(new TextReport(out));
    };
  }

  Summary solve(Formula formula, Options options, SharedReport<ItemReport> report, Run run) {
    if (count.isWanted()) {
      Outcome<Family<Item>> counted = subsets.count(formula, options);
      Family<Item> family = counted.best().orElseThrow();
      boolean any = family.count().signum() > 0;
      conflictFound =
          kind == Kind.MUS
              ? any
              : any ? !family.sizes().containsKey(0) : counted.reason().isPresent();
      return count.show(counted, formula, report);
    }
    Consumer<Subset<Item>> print = set -> show(set, formula, report);
    Constraints<Item> constraints = Constraints.of(formula);
    Outcome<Subset<Item>> outcome =
        subsets.search(constraints, options, print.andThen(set -> run.progress().found()));
    if (!all.get()) {
      outcome.best().ifPresent(print);
    }
    Summary summary;
    if (all.get()) {
      summary = Summary.ofListing(outcome, kind.noun);
    } else if (optimal.get()) {
      summary = Summary.ofCheapest(outcome, kind.noun, Subset::cost);
    } else {
      summary = Summary.ofOne(outcome, kind.noun);
    }
    Optional<Subset<Item>> best = outcome.best();
    if (best.isPresent() && best.get().members().isEmpty()) {
      summary = summary.withVerdict(Summary.hedged(kind.whenEmpty, outcome));
    } else if (wantsRemark
        && !all.get()
        && summary.status() == Status.COMPLETE
        && best.isPresent()
        && best.get().members().size() <= MAX_SIZE_FOR_A_REMARK) {
      Options brief =
          ConstraintModel.of(formula).isPresent()
              ? options.withBudget(options.budget().child(TIME_FOR_A_REMARK)).withMip(false)
              : options;
      summary = summary.withVerdict(summary.verdict() + subsets.remark(constraints, brief));
    }
    conflictFound = subsets.formula(outcome) == Satisfiability.UNSATISFIABLE;
    ItemPageReport shown = page;
    if (shown != null && conflictFound && kind == Kind.MUS) {
      Outcome<Subset<Item>> fix =
          Mcs.cheapest(constraints, options.withBudget(options.budget().child(TIME_FOR_A_FIX)));
      boolean cheapest = fix.status() == Status.COMPLETE;
      fix.best().ifPresent(repair -> report.note(unused -> shown.fix(repair, cheapest, formula)));
    }
    return summary.about(proved(outcome, formula));
  }

  private Satisfiability proved(Outcome<Subset<Item>> outcome, Formula formula) {
    Satisfiability found = subsets.formula(outcome);
    boolean doubtful =
        found == Satisfiability.UNSATISFIABLE
            && outcome.status() != Status.COMPLETE
            && ConstraintModel.of(formula)
                .filter(ConstraintModel::restsOnAssumedRanges)
                .isPresent();
    return doubtful ? Satisfiability.UNKNOWN : found;
  }

  Optional<Summary> showBest(Formula formula, Outcome<?> soFar, SharedReport<ItemReport> report) {
    return Search.<Subset<Item>>holding(Subset.class, soFar)
        .map(
            outcome -> {
              show(outcome.best().orElseThrow(), formula, report);
              conflictFound = subsets.formula(outcome) == Satisfiability.UNSATISFIABLE;
              return Summary.ofCheapest(outcome, kind.noun, Subset::cost)
                  .about(proved(outcome, formula));
            });
  }

  private void show(Subset<Item> set, Formula formula, SharedReport<ItemReport> report) {
    report.result(format -> format.items(kind, set.members(), set.cost(), formula));
  }

  int exitCode(int ofReport) {
    boolean ordinary = ofReport == ExitCode.ANSWERED || ofReport == ExitCode.OUT_OF_RESOURCES;
    return failOnFinding.get() && conflictFound && ordinary ? ExitCode.FINDING : ofReport;
  }
}
