package dev.wherefore.cli;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore abduce}. */
@Command(description = "Finds the cheapest explanation of what was observed (.why, .abd or .atms).")
final class AbduceCommand extends FileCommand<AbductionProblem> {
  private static final Kind KIND = Kind.EXPLANATION;

  @Option(names = "--all", description = "List every subset-minimal explanation.")
  private boolean all;

  @Option(
      names = "--observe",
      split = ",",
      paramLabel = "NAME",
      description = "The atoms of an .atms file to explain. Default: explain, or else obs.")
  private List<String> observed = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), hyper, hyper-star, abhs or abhs-plus.")
  private String algorithm = "auto";

  AbduceCommand(Console console) {
    super(console);
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm, Algorithm.values());
  }

  @Override
  void checkArguments() {
    require(
        algorithm() == Algorithm.AUTO || !all,
        "--algorithm " + algorithm + " finds one cheapest explanation; --all needs auto");
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl", "dimacs", "html");
  }

  @Override
  boolean isListing() {
    return all;
  }

  @Override
  AbductionProblem read(InputStream in, String name, Options options) throws IOException {
    return AbductionReader.read(in, name, observed, options);
  }

  @Override
  Summary solve(AbductionProblem problem, Options options, Report report, ProgressLine progress) {
    Consumer<Explanation> print =
        found -> report.items(KIND, found.hypotheses(), found.cost(), problem.formula());
    Outcome<Explanation> outcome;
    Summary summary;
    if (all) {
      outcome = Abduction.all(problem, options, print.andThen(unused -> progress.found()));
      summary = Summary.ofListing(outcome, KIND.noun);
    } else {
      outcome = Abduction.cheapest(problem, algorithm(), options);
      outcome.best().ifPresent(print);
      summary = Summary.ofCheapest(outcome, KIND.noun, Explanation::cost);
    }
    boolean nothingNeeded = outcome.best().filter(best -> best.hypotheses().isEmpty()).isPresent();
    return nothingNeeded ? summary.withVerdict(KIND.whenEmpty) : summary;
  }
}
