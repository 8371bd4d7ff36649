package dev.wherefore.cli.command;

import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.flags.Choices;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.report.CutSetReport;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Probabilities;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.CutSetPageReport;
import dev.wherefore.cli.report.jsonl.CutSetJsonlReport;
import dev.wherefore.cli.report.text.CutSetTextReport;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.cli.run.UsageException;
import dev.wherefore.faulttree.Analysis;
import dev.wherefore.faulttree.CutSets;
import dev.wherefore.faulttree.Event;
import dev.wherefore.faulttree.FaultTree;
import dev.wherefore.format.FaultTreeReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** {@code wherefore cutsets}. */
final class CutSetsCommand implements Command<FaultTree, CutSetReport> {
  private static final int USUALLY_LISTED = 10;

  private final Flags flags =
      new Flags("Finds a fault tree's minimal cut sets, probability and important events.");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file =
      flags.parameter("TREE", Path.class, "Open-PSA XML or Galileo, or - for standard input.");
  private final Flag<List<Path>> furtherFiles =
      flags.furtherParameters("MORE", Path.class, "Further files of the same model.");
  private final Flag<Boolean> all =
      flags.toggle("--all", "List every minimal cut set, not the ten most probable.");
  private final Flag<String> top =
      flags.option("--top", "GATE", String.class, "Analyse this gate, not every top gate.");
  private final Flag<Integer> maxOrder =
      flags.option(
          "--max-order", "N", Integer.class, "List and count only cut sets of at most N events.");
  private final Flag<Double> cutOff =
      flags.option(
          "--cut-off", "P", Double.class, "List and count only cut sets at least this probable.");
  private final Flag<Double> missionTime =
      flags.option(
          "--mission-time", "HOURS", Double.class, "The time for failure rates (default: 8760).");
  private final Flag<String> algorithm =
      flags
          .option(
              "--algorithm",
              "NAME",
              String.class,
              "auto (default), or bdd to let the decision diagram grow until time or memory ends.")
          .byDefault("auto");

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
    return List.of("text", "jsonl", "html");
  }

  @Override
  public void checkArguments() {
    algorithm();
    require(!maxOrder.isPresent() || maxOrder.get() >= 1, "--max-order must be at least 1");
    require(
        !cutOff.isPresent() || (cutOff.get() >= 0 && cutOff.get() <= 1),
        "--cut-off must be a probability from 0 to 1");
    require(
        !missionTime.isPresent() || (missionTime.get() >= 0 && Double.isFinite(missionTime.get())),
        "--mission-time must be a number of hours, and not negative");
    require(!furtherFiles.get().contains(Path.of("-")), "only the first file can be -");
    // A model may include any such file.
    Path output = request().output();
    require(
        output == null || !output.toString().endsWith(".xml") || !Files.exists(output),
        "--output would replace " + output + ", which may be part of the model");
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public List<Path> furtherInputs() {
    return furtherFiles.get();
  }

  @Override
  public CutSetReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> new CutSetJsonlReport(out);
      case "html" -> new CutSetPageReport(out, request().title(), limits());
      default -> new CutSetTextReport(out);
    };
  }

  @Override
  public FaultTree read(InputStream in, String name, Options options) throws IOException {
    return read(ModelSource.of(in, name), options);
  }

  @Override
  public FaultTree read(Path path, Options options) throws IOException {
    return read(ModelSource.of(path), options);
  }

  private FaultTree read(ModelSource first, Options options) throws IOException {
    List<ModelSource> sources = new ArrayList<>(List.of(first));
    for (Path further : furtherFiles.get()) {
      sources.add(ModelSource.of(further));
    }
    return FaultTreeReader.read(
        sources,
        missionTime.isPresent() ? OptionalDouble.of(missionTime.get()) : OptionalDouble.empty(),
        options);
  }

  @Override
  public Summary solve(
      FaultTree tree, Options options, SharedReport<CutSetReport> report, Run run) {
    boolean usual = !all.get() && options.maxResults() == Long.MAX_VALUE;
    Options listing = usual ? options.withMaxResults(USUALLY_LISTED) : options;
    List<Event> tops = top.isPresent() ? List.of(named(tree, top.get())) : tree.tops();
    TreeVerdict verdict = new TreeVerdict(tree, limits(), usual);
    for (Event gate : tops) {
      CutSets question = question(tree, gate);
      report.note(format -> format.begin(tree, gate));
      Analysis analysis =
          question.analyse(listing, set -> report.result(format -> format.cutSet(set)));
      report.note(format -> format.figures(analysis));
      verdict.add(gate, analysis);
    }
    return verdict.summary(options.budget().isSpent(), algorithm() == CutSets.Algorithm.BDD);
  }

  private CutSets question(FaultTree tree, Event gate) {
    CutSets question = CutSets.of(tree, gate).withAlgorithm(algorithm());
    if (maxOrder.isPresent()) {
      question = question.withMaxOrder(maxOrder.get());
    }
    try {
      return cutOff.isPresent() ? question.withCutOff(cutOff.get()) : question;
    } catch (IllegalArgumentException noProbabilities) {
      throw new UsageException(String.valueOf(noProbabilities.getMessage()));
    }
  }

  private CutSets.Algorithm algorithm() {
    return Choices.choice("--algorithm", algorithm.get(), CutSets.Algorithm.values());
  }

  private String limits() {
    return (maxOrder.isPresent() ? " up to order " + maxOrder.get() : "")
        + (cutOff.isPresent()
            ? " of probability " + Probabilities.shown(cutOff.get()) + " or more"
            : "");
  }

  /** A private gate may go without its path, if that leaves no doubt. */
  private static Event named(FaultTree tree, String name) {
    List<Event> found =
        tree.event(name)
            .map(List::of)
            .orElseGet(
                () ->
                    tree.events().stream().filter(one -> one.name().endsWith("." + name)).toList());
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Event> offered = found.isEmpty() ? tree.tops() : found;
    throw new UsageException(
        (found.isEmpty()
                ? "there is no gate '" + name + "'; the top gates are "
                : "--top " + name + " could be any of ")
            + String.join(", ", offered.stream().limit(USUALLY_LISTED).map(Event::name).toList())
            + (offered.size() > USUALLY_LISTED ? " and more" : ""));
  }
}
