package dev.wherefore.cli.command;

import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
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
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.model.ConstraintModel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code wherefore mus} and {@code wherefore mcs}. */
final class SubsetCommand implements ModelCommand<Formula, ItemReport> {
  /** What the flags ask for. */
  record Asked(boolean all, boolean optimal, String algorithm) {}

  /** What the two do differently. */
  interface Subsets {
    /** Rejects an algorithm that does not fit. */
    void check(Asked asked);

    default void warnOfIdleFlags(Asked asked, Options options) {}

    Outcome<Subset<Item>> search(
        Asked asked, Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each);

    Outcome<Family<Item>> count(Formula formula, Options options);

    /** Returns what the outcome proves of the formula. */
    Satisfiability formula(Outcome<Subset<Item>> outcome);

    /** Returns a further sentence for a person who got one result. It may cost a second search. */
    default String remark(Constraints<Item> constraints, Options options) {
      return "";
    }
  }

  private static final Duration TIME_FOR_A_FIX = Duration.ofSeconds(10);

  /** The search behind a remark is quadratic in the size of the result. */
  private static final int MAX_SIZE_FOR_A_REMARK = 1000;

  /** On a constraint model, that search can take far longer than the result did. */
  private static final Duration TIME_FOR_A_REMARK = Duration.ofMillis(500);

  private final Flags flags;
  private final CommonFlags common;
  private final Flag<Path> file;
  private final ModelFlags model;
  private final Flag<Boolean> all;
  private final Flag<Boolean> optimal;
  private final Flag<String> algorithm;
  private final CountMixin count;
  private final Flag<Boolean> failOnFinding;
  private final Kind kind;
  private final Subsets subsets;
  private boolean wantsRemark;
  private @Nullable ItemPageReport page;
  private boolean conflictFound;

  private SubsetCommand(Kind kind, Subsets subsets, String description, String algorithms) {
    flags = new Flags(description);
    common = new CommonFlags(flags);
    file = flags.problemFile();
    model = new ModelFlags(flags);
    all = flags.toggle("--all", "List all of them; with --optimal, by rising cost.");
    optimal = flags.toggle("--optimal", "Find a cheapest one: without weights, a smallest.");
    count = new CountMixin(flags, kind);
    failOnFinding = flags.toggle("--fail-on-finding", "Exit with code 1 if there is a conflict.");
    algorithm = flags.option("--algorithm", "NAME", String.class, algorithms).byDefault("auto");
    this.kind = kind;
    this.subsets = subsets;
  }

  static Command<?, ?> mus() {
    return new SubsetCommand(
        Kind.MUS,
        new ConflictSearches(),
        "Finds minimal conflicts among constraints.",
        "auto (default), quickxplain, marco or hgmus; with --optimal: omus or omus-delayed.");
  }

  static Command<?, ?> mcs() {
    return new SubsetCommand(
        Kind.MCS,
        new RepairSearches(),
        "Finds minimal repairs: what to give up.",
        "auto, the only one.");
  }

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "dimacs", "marco", "html");
  }

  private Asked asked() {
    return new Asked(all.get(), optimal.get(), algorithm.get());
  }

  @Override
  public void checkArguments() {
    count.check(request(), optimal.get(), algorithm.get());
    subsets.check(asked());
  }

  @Override
  public void warnOfIdleFlags(Options options) {
    subsets.warnOfIdleFlags(asked(), options);
  }

  @Override
  public boolean isListing() {
    return all.get() && !count.isWanted();
  }

  @Override
  public Formula read(ModelSource source, Options options) throws IOException {
    return FormulaReader.read(source, options);
  }

  @Override
  public ItemReport report(String format, Output out) throws IOException {
    wantsRemark = format.equals("text");
    return switch (format) {
      case "jsonl" -> count.writtenTo(new JsonlReport(out));
      case "dimacs" -> new SubsetDimacsReport(out);
      case "marco" -> new MarcoReport(out);
      case "html" -> {
        page = new ItemPageReport(out, request().title());
        yield page;
      }
      default -> count.writtenTo(new TextReport(out));
    };
  }

  @Override
  public Summary solve(Formula formula, Options options, SharedReport<ItemReport> report, Run run) {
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
        subsets.search(asked(), constraints, options, print.andThen(set -> run.progress().found()));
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

  @Override
  public Optional<Summary> showBest(
      Formula formula, Outcome<?> soFar, SharedReport<ItemReport> report) {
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
    report.result(
        format -> format.items(kind, set.members(), set.cost(), Optional.empty(), formula));
  }

  @Override
  public int exitCode(int ofReport) {
    boolean ordinary = ofReport == ExitCode.ANSWERED || ofReport == ExitCode.OUT_OF_RESOURCES;
    return failOnFinding.get() && conflictFound && ordinary ? ExitCode.FINDING : ofReport;
  }
}
