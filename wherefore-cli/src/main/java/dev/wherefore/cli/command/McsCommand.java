package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.requireAuto;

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
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code wherefore mcs}. */
final class McsCommand implements ModelCommand<Formula, ItemReport>, SubsetMixin.Subsets {
  private final Flags flags = new Flags("Finds minimal repairs: what to give up.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);
  private final SubsetMixin subsets = new SubsetMixin(flags, Kind.MCS, this);

  private final Flag<String> algorithm =
      flags.option("--algorithm", "NAME", String.class, "auto, the only one.").byDefault("auto");

  @Override
  public Flags flags() {
    return flags;
  }

  @Override
  public Request request() {
    return common.request(file.get());
  }

  @Override
  public List<String> formats() {
    return SubsetMixin.FORMATS;
  }

  @Override
  public void checkArguments() {
    subsets.count.check(request(), subsets.optimal.get(), algorithm.get());
    requireAuto(algorithm.get());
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
    if (subsets.optimal.get()) {
      return subsets.all.get()
          ? Mcs.byCost(constraints, options, each)
          : Mcs.cheapest(constraints, options);
    }
    return subsets.all.get() ? Mcs.all(constraints, options, each) : Mcs.one(constraints, options);
  }

  @Override
  public Outcome<Family<Item>> count(Formula formula, Options options) {
    return Mcs.count(formula, options);
  }

  @Override
  public Satisfiability formula(Outcome<Subset<Item>> outcome) {
    if (outcome.best().isEmpty()) {
      return outcome.reason().isPresent() ? Satisfiability.UNSATISFIABLE : Satisfiability.UNKNOWN;
    }
    boolean empty = outcome.best().get().members().isEmpty();
    return empty ? Satisfiability.SATISFIABLE : Satisfiability.UNSATISFIABLE;
  }
}
