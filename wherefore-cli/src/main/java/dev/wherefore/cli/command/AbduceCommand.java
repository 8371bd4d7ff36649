package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.cli.flags.CaseFlags;
import dev.wherefore.cli.flags.CommonFlags;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.FamilyFigures;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.dimacs.DimacsReport;
import dev.wherefore.cli.report.html.ItemPageReport;
import dev.wherefore.cli.report.jsonl.JsonlReport;
import dev.wherefore.cli.report.text.TextReport;
import dev.wherefore.cli.run.Destination;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.Search;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.format.FactNames;
import dev.wherefore.format.FormulaWriter;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code wherefore abduce}. */
final class AbduceCommand implements ModelCommand<AbductionProblem, ItemReport> {
  private static final Kind KIND = Kind.EXPLANATION;

  private final Flags flags =
      new Flags("Finds the cheapest explanation of what was observed (.why, .abd or .atms).");
  private final CommonFlags common = new CommonFlags(flags);
  private final Flag<Path> file = flags.problemFile();
  private final ModelFlags model = new ModelFlags(flags);
  private final CaseFlags cases = new CaseFlags(flags);

  private final Flag<Boolean> all = flags.toggle("--all", "List every subset-minimal explanation.");
  private final Flag<Boolean> optimal =
      flags.toggle("--optimal", "With --all: by rising cost, so that --max K gives the K best.");
  private final CountMixin count = new CountMixin(flags, KIND);
  private final Flag<List<String>> observed =
      flags.commaSeparated(
          "--observe",
          "NAME",
          "The facts of a model, or the atoms of an .atms file (default: explain or obs), to explain.");
  private final Flag<String> algorithm =
      flags
          .option(
              "--algorithm",
              "NAME",
              String.class,
              "auto (default), hyper, hyper-star, abhs, abhs-plus, qbf-iterative, qbf-cores or qmaxhs.")
          .byDefault("auto");
  private final Flag<Path> emit =
      flags.option("--emit", "FILE", Path.class, "Also write the problem as QDIMACS.");
  private final Flag<BigDecimal> costBound =
      flags.option(
          "--cost-bound",
          "COST",
          BigDecimal.class,
          "For --emit: the most that an explanation may cost.");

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
  public List<Path> furtherOutputs() {
    return Stream.ofNullable(emit.orNull()).toList();
  }

  @Override
  public void checkArguments() {
    cases.check(request());
    count.check(request(), optimal.get(), algorithm.get());
    require(!costBound.isPresent() || emit.isPresent(), "--cost-bound needs --emit");
    require(
        !cases.isPresent() || (!emit.isPresent() && observed.get().isEmpty()),
        "--observations excludes --observe and --emit");
    require(
        algorithm() == Algorithm.AUTO || !all.get(),
        "--algorithm " + algorithm.get() + " finds one cheapest explanation; --all needs auto");
  }

  @Override
  public List<String> formats() {
    return List.of("text", "jsonl", "dimacs", "html");
  }

  @Override
  public boolean isListing() {
    return all.get() && !count.isWanted();
  }

  @Override
  public ModelFlags model() {
    return model;
  }

  @Override
  public AbductionProblem read(ModelSource source, Options options) throws IOException {
    return cases.isPresent()
        ? AbductionProblem.of(AbductionReader.readTheory(source, options), List.of())
        : AbductionReader.read(source, observed.get(), options);
  }

  @Override
  public ItemReport report(String format, Output out) throws IOException {
    return switch (format) {
      case "jsonl" -> cases.markedIn(count.writtenTo(new JsonlReport(out)));
      case "html" -> new ItemPageReport(out, request().title());
      case "dimacs" -> new DimacsReport(out, isListing());
      default -> cases.markedIn(count.writtenTo(new TextReport(out)));
    };
  }

  @Override
  public List<Path> furtherInputs() {
    return Stream.concat(model.inputs().stream(), cases.inputs().stream()).toList();
  }

  @Override
  public int exitCode(int ofReport) {
    return cases.exitCode(ofReport);
  }

  @Override
  public Summary solve(
      AbductionProblem problem, Options options, SharedReport<ItemReport> report, Run run)
      throws IOException {
    if (emit.isPresent()) {
      try (Destination destination = run.open(emit.get())) {
        FormulaWriter.writeQdimacs(problem, costBound.orNull(), destination.stream);
        destination.commit();
      }
    }
    if (!cases.isPresent()) {
      return answer(
          problem, () -> Abduction.cheapest(problem, algorithm(), options), options, report, run);
    }
    Formula theory = problem.formula();
    CompiledAbduction compiled =
        all.get() || count.isWanted() || algorithm() != Algorithm.AUTO
            ? null
            : CompiledAbduction.of(theory, options);
    FactNames names = FactNames.of(theory);
    return cases.answerAll(
        options,
        report,
        run,
        line -> {
          int bar = barIn(line, names);
          int[] inputs = names.literals(line.substring(0, Math.max(bar, 0)));
          int[] literals = names.literals(line.substring(bar + 1));
          AbductionProblem one =
              AbductionProblem.of(
                      theory,
                      Arrays.stream(literals).mapToObj(literal -> new int[] {literal}).toList())
                  .withInputs(inputs);
          return answer(
              one,
              () ->
                  compiled == null || inputs.length > 0
                      ? Abduction.cheapest(one, algorithm(), options)
                      : compiled.cheapest(literals, options),
              options,
              report,
              run);
        });
  }

  /** Returns where the inputs of a case end, or -1. A bar within a fact's name ends none. */
  private static int barIn(String line, FactNames names) {
    if (line.contains("|")) {
      try {
        int[] unused = names.literals(line);
      } catch (IllegalArgumentException noName) {
        return line.contains(" | ") ? line.indexOf(" | ") + 1 : line.indexOf('|');
      }
    }
    return -1;
  }

  @Override
  public Optional<Summary> showBest(
      AbductionProblem problem, Outcome<?> soFar, SharedReport<ItemReport> report) {
    return Search.holding(Explanation.class, soFar)
        .filter(outcome -> !cases.isPresent())
        .map(
            outcome -> {
              Explanation best = outcome.best().orElseThrow();
              report.result(format -> format.explanation(best, problem.formula()));
              return Summary.ofCheapest(outcome, KIND.noun, Explanation::cost);
            });
  }

  private Summary answer(
      AbductionProblem problem,
      Supplier<Outcome<Explanation>> cheapest,
      Options options,
      SharedReport<ItemReport> report,
      Run run) {
    if (count.isWanted()) {
      return count.show(Abduction.count(problem, options), problem.formula(), report);
    }
    Consumer<Explanation> print =
        found -> report.result(format -> format.explanation(found, problem.formula()));
    Outcome<Explanation> outcome;
    Summary summary;
    if (all.get()) {
      outcome = list(problem, options, print.andThen(unused -> run.progress().found()), report);
      summary = Summary.ofListing(outcome, KIND.noun);
    } else {
      outcome = cheapest.get();
      outcome.best().ifPresent(print);
      summary = Summary.ofCheapest(outcome, KIND.noun, Explanation::cost);
      if (outcome.status() == Status.COMPLETE
          && outcome.best().isPresent()
          && problem.formula().items().stream().allMatch(item -> item.probability().isPresent())) {
        summary = summary.withVerdict("No explanation is more probable.");
      }
    }
    boolean nothingNeeded = outcome.best().filter(best -> best.hypotheses().isEmpty()).isPresent();
    return nothingNeeded ? summary.withVerdict(Summary.hedged(KIND.whenEmpty, outcome)) : summary;
  }

  private Outcome<Explanation> list(
      AbductionProblem problem,
      Options options,
      Consumer<Explanation> print,
      SharedReport<ItemReport> report) {
    Map<Item, long[]> uses = new HashMap<>();
    Consumer<Explanation> each =
        found -> {
          print.accept(found);
          for (Item hypothesis : found.hypotheses()) {
            uses.computeIfAbsent(hypothesis, unused -> new long[1])[0]++;
          }
        };
    Outcome<Explanation> outcome =
        optimal.get()
            ? Abduction.byCost(problem, options, each)
            : Abduction.all(problem, options, each);
    // What a single set of many holds says nothing new.
    if (outcome.count() > (outcome.status() == Status.COMPLETE ? 0 : 1)) {
      FamilyFigures listed = FamilyFigures.ofListed(KIND, outcome, uses, problem.formula());
      report.note(format -> format.members(listed));
    }
    return outcome;
  }
}
