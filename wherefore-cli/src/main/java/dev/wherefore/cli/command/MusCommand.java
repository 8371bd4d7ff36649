package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Satisfiability;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Mus.Algorithm;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code wherefore mus}. */
final class MusCommand implements ModelCommand<Formula, ItemReport>, SubsetMixin.Subsets {
  private final Flags flags = new Flags("Finds minimal conflicts among constraints.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);
  private final SubsetMixin subsets = new SubsetMixin(flags, Kind.MUS, this);

  private final Flag<String> algorithm =
      flags
          .option(
              "--algorithm",
              "NAME",
              String.class,
              "auto (default), quickxplain, marco or hgmus; with --optimal: omus or omus-delayed.")
          .byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm.get(), Algorithm.values());
  }

  @Override
  public List<String> formats() {
    return SubsetMixin.FORMATS;
  }

  @Override
  public void checkArguments() {
    subsets.count.check(request(), subsets.optimal.get(), algorithm.get());
    String name = "--algorithm " + algorithm.get();
    switch (algorithm()) {
      case AUTO -> {}
      case QUICKXPLAIN ->
          require(
              !subsets.all.get() && !subsets.optimal.get(),
              name + " takes neither --all nor --optimal");
      case MARCO, HGMUS -> require(!subsets.optimal.get(), name + " does not go with --optimal");
      case OMUS, OMUS_DELAYED -> require(subsets.optimal.get(), name + " needs --optimal");
    }
  }

  @Override
  public void warnOfIdleFlags(Options options) {

    if (!subsets.all.get() && (algorithm() == Algorithm.MARCO || algorithm() == Algorithm.HGMUS)) {
      options.warnings().accept("--algorithm " + algorithm.get() + " has no effect without --all");
    }
  }

  @Override
  public boolean isListing() {
    return subsets.all.get() && !subsets.count.isWanted();
  }

  @Override
  public ItemReport report(String format, Output out) throws IOException {
    return subsets.report(format, out, request().title());
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public Formula read(ModelSource source, Options options) throws IOException {
    return FormulaReader.read(source, options);
  }

  @Override
  public Summary solve(Formula formula, Options options, SharedReport<ItemReport> report, Run run) {
    return subsets.solve(formula, options, report, run);
  }

  @Override
  public Optional<Summary> showBest(
      Formula formula, Outcome<?> soFar, SharedReport<ItemReport> report) {
    return subsets.showBest(formula, soFar, report);
  }

  @Override
  public int exitCode(int ofReport) {
    return subsets.exitCode(ofReport);
  }

  @Override
  public Outcome<Subset<Item>> search(
      Constraints<Item> constraints, Options options, Consumer<Subset<Item>> each) {
    Algorithm chosen = algorithm();
    require(
        chosen != Algorithm.HGMUS || constraints.isHorn(),
        "--algorithm hgmus needs Horn input, but a clause has two positive literals");
    if (subsets.optimal.get()) {
      return subsets.all.get()
          ? Mus.byCost(constraints, chosen, options, each)
          : Mus.cheapest(constraints, chosen, options);
    }
    return subsets.all.get()
        ? Mus.all(constraints, chosen, options, each)
        : Mus.one(constraints, chosen, options);
  }

  @Override
  public Outcome<Family<Item>> count(Formula formula, Options options) {
    return Mus.count(formula, options);
  }

  @Override
  public Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.count() > 0) {
      return Satisfiability.UNSATISFIABLE;
    }
    return outcome.reason().isPresent() ? Satisfiability.SATISFIABLE : Satisfiability.UNKNOWN;
  }

  @Override
  public String remark(Constraints<Item> constraints, Options options) {
    Options two = options.withMaxResults(2).withVerify(false);
    Outcome<Subset<Item>> listing = Mus.all(constraints, Algorithm.MARCO, two, unused -> {});
    if (listing.count() > 1) {
      return " Other conflicts remain: see --all, or mcs for what to give up.";
    }
    return listing.status() == Status.COMPLETE ? " It is the only one." : "";
  }
}
