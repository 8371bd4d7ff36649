package dev.wherefore.cli;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.format.FactNames;
import dev.wherefore.format.FormulaWriter;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore abduce}. */
@Command(description = "Finds the cheapest explanation of what was observed (.why, .abd or .atms).")
final class AbduceCommand extends CaseCommand<AbductionProblem> {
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
      description =
          "auto (default), hyper, hyper-star, abhs, abhs-plus, qbf-iterative, qbf-cores or qmaxhs.")
  private String algorithm = "auto";

  @Option(names = "--emit", paramLabel = "FILE", description = "Also write the problem as QDIMACS.")
  private @Nullable Path emit;

  @Option(
      names = "--cost-bound",
      paramLabel = "COST",
      description = "For --emit: the most that an explanation may cost.")
  private @Nullable BigDecimal costBound;

  AbduceCommand(Console console) {
    super(console);
  }

  private Algorithm algorithm() {
    return choice("--algorithm", algorithm, Algorithm.values());
  }

  @Override
  void checkArguments() {
    super.checkArguments();
    requireApart(emit);
    require(costBound == null || emit != null, "--cost-bound needs --emit");
    require(
        !hasCases() || (emit == null && observed.isEmpty()),
        "--observations excludes --observe and --emit");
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
    return hasCases()
        ? AbductionProblem.of(AbductionReader.readTheory(in, name, options), List.of())
        : AbductionReader.read(in, name, observed, options);
  }

  @Override
  Summary solve(AbductionProblem problem, Options options, Report report, ProgressLine progress)
      throws IOException {
    if (emit != null) {
      try (Destination destination = open(emit)) {
        FormulaWriter.writeQdimacs(problem, costBound, destination.stream);
        destination.commit();
      }
    }
    if (!hasCases()) {
      return answer(
          problem,
          () -> Abduction.cheapest(problem, algorithm(), options),
          options,
          report,
          progress);
    }
    Formula theory = problem.formula();
    CompiledAbduction compiled =
        all || algorithm() != Algorithm.AUTO ? null : CompiledAbduction.of(theory, options);
    FactNames names = FactNames.of(theory);
    return answerCases(
        options,
        report,
        line -> {
          int[] literals = names.literals(line);
          AbductionProblem one =
              AbductionProblem.of(
                  theory,
                  Arrays.stream(literals).mapToObj(literal -> new int[] {literal}).toList());
          return answer(
              one,
              () ->
                  compiled == null
                      ? Abduction.cheapest(one, algorithm(), options)
                      : compiled.cheapest(literals, options),
              options,
              report,
              progress);
        });
  }

  @Override
  Optional<Summary> showBest(AbductionProblem problem, Outcome<?> soFar, Report report) {
    return holding(Explanation.class, soFar)
        .filter(outcome -> !hasCases())
        .map(
            outcome -> {
              Explanation best = outcome.best().orElseThrow();
              report.items(KIND, best.hypotheses(), best.cost(), problem.formula());
              return Summary.ofCheapest(outcome, KIND.noun, Explanation::cost);
            });
  }

  private Summary answer(
      AbductionProblem problem,
      Supplier<Outcome<Explanation>> cheapest,
      Options options,
      Report report,
      ProgressLine progress) {
    Consumer<Explanation> print =
        found -> report.items(KIND, found.hypotheses(), found.cost(), problem.formula());
    Outcome<Explanation> outcome;
    Summary summary;
    if (all) {
      outcome = Abduction.all(problem, options, print.andThen(unused -> progress.found()));
      summary = Summary.ofListing(outcome, KIND.noun);
    } else {
      outcome = cheapest.get();
      outcome.best().ifPresent(print);
      summary = Summary.ofCheapest(outcome, KIND.noun, Explanation::cost);
    }
    boolean nothingNeeded = outcome.best().filter(best -> best.hypotheses().isEmpty()).isPresent();
    return nothingNeeded ? summary.withVerdict(KIND.whenEmpty) : summary;
  }
}
