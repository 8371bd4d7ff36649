package dev.wherefore.cli;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.read.OntologyWriter;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wherefore justify}. */
@Command(description = "Finds the axioms behind what an ontology entails, or those to remove.")
final class JustifyCommand extends FileCommand<JustifyCommand.Input> {
  /** An ontology, the entailments that may hold, and the cost of each axiom that a fix may take. */
  record Input(Ontology ontology, List<Node> questions, Map<Node, BigDecimal> costs) {}

  @Option(
      names = "--axiom",
      paramLabel = "TEXT",
      description = "An entailment in Manchester syntax, such as \"Oak SubClassOf Tree\".")
  private @Nullable String axiom;

  @Option(
      names = "--unsatisfiable",
      description = "Ask why each unsatisfiable class is so, root causes first.")
  private boolean unsatisfiable;

  @Option(
      names = "--properties",
      description = "With --unsatisfiable or --fix: object properties too.")
  private boolean properties;

  @Option(names = "--inconsistent", description = "Ask why the ontology is inconsistent.")
  private boolean inconsistent;

  @Option(
      names = "--queries",
      paramLabel = "TABLE",
      description = "Ask for the subclass and superclass on each line.")
  private @Nullable Path queries;

  @Option(
      names = "--all-subsumptions",
      description = "Ask for every strict subsumption between named classes.")
  private boolean allSubsumptions;

  @Option(names = "--all", description = "List all results, and not one smallest.")
  private boolean all;

  @Option(names = "--repairs", description = "Find minimal sets to remove, and not justifications.")
  private boolean repairs;

  @Option(names = "--count", description = "Find all results, and print only how many there are.")
  private boolean count;

  @Option(
      names = "--emit",
      paramLabel = "FILE",
      description = "Also write the Horn formula: a WCNF if FILE ends in .wcnf, else a group CNF.")
  private @Nullable Path emit;

  @Mixin private FixFlags fix = new FixFlags();
  @Mixin private ReasoningFlags reasoning = new ReasoningFlags();

  private boolean found;
  private volatile @Nullable JustifyRun fixing;

  JustifyCommand(Console console) {
    super(console);
  }

  @Override
  void checkArguments() {
    long asked =
        Stream.of(axiom != null, unsatisfiable, inconsistent, queries != null, allSubsumptions)
            .filter(given -> given)
            .count();
    unsatisfiable |= asked == 0 && fix.wanted;
    require(
        asked == 1 || (asked == 0 && fix.wanted),
        "justify needs exactly one of --axiom, --unsatisfiable, --inconsistent, --queries and --all-subsumptions");
    require(
        emit == null || axiom != null || inconsistent, "--emit needs --axiom or --inconsistent");
    require(
        emit == null || !reasoning.isHermit(),
        "--emit writes the EL engine's formula; leave out --reasoner hermit");
    require(!properties || unsatisfiable, "--properties needs --unsatisfiable");
    require(
        !fix.wanted || !(allSubsumptions || count || repairs),
        "--fix takes none of --all-subsumptions, --count and --repairs");
    require(
        !fix.wanted || !all || isPage(),
        "--fix finds one cheapest fix; --all goes with it only on an html page");
    require(!count || !isPage(), "--count has no html page");
    reasoning.check();
    fix.check(showsFix());
  }

  private boolean showsFix() {
    return fix.wanted || (isPage() && !repairs && (unsatisfiable || inconsistent));
  }

  @Override
  boolean isListing() {
    return all || count;
  }

  @Override
  List<Path> furtherInputs() {
    return Stream.concat(
            Stream.of(queries, reasoning.catalog).filter(Objects::nonNull), fix.inputs().stream())
        .toList();
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl", "html");
  }

  @Override
  Report report(String format, Output out) throws IOException {
    return AxiomReport.of(format, out, request().title());
  }

  @Override
  Input read(Path path, Options options) throws IOException {
    return withQuestions(reasoning.loader(fix.repaired != null).load(path), options);
  }

  @Override
  Input read(InputStream in, String name, Options options) throws IOException {
    return withQuestions(reasoning.loader(fix.repaired != null).load(in, name), options);
  }

  private Input withQuestions(Ontology ontology, Options options) throws IOException {
    Terms terms = ontology.terms;
    List<Node> questions = new ArrayList<>();
    if (axiom != null) {
      questions.add(reasoning.question(axiom, ontology));
    } else if (queries != null) {
      questions.addAll(QuestionParser.table(queries, ontology, options.warnings()));
    } else if (inconsistent) {
      questions.add(Entailments.inconsistency(terms));
    } else if (unsatisfiable) {
      questions.addAll(Entailments.emptyClasses(terms));
      questions.addAll(properties ? Entailments.emptyProperties(terms) : List.of());
    }
    return new Input(
        ontology,
        questions,
        showsFix() ? fix.costs(ontology, reasoning, options.warnings()) : Map.of());
  }

  @Override
  Summary solve(Input input, Options options, Report report, ProgressLine progress)
      throws IOException {
    Ontology ontology = input.ontology();
    alsoRead(OntologyFiles.of(ontology));
    Context context = new Context(options);
    JustifyRun run =
        new JustifyRun(
            ontology, input.questions(), reasoning, (AxiomReport) report, progress, context);
    if (unsatisfiable) {
      boolean justifies = !count && !repairs && (isPage() || !fix.wanted);
      run.keepFaults(justifies);
      if (justifies) {
        run.countImpact();
      }
    } else if (allSubsumptions) {
      run.askAllSubsumptions();
    } else if (!inconsistent) {
      run.checkConsistency();
    }
    Optional<Cone> cone = emit == null ? Optional.empty() : run.findCone();
    if (cone.isPresent()) {
      try (Destination destination = open(emit)) {
        Emitter.write(cone.get(), destination);
      }
    }
    String nothing =
        unsatisfiable
            ? properties ? "No class or property is unsatisfiable" : "No class is unsatisfiable"
            : inconsistent
                ? "The ontology is consistent"
                : axiom != null ? "It is not entailed" : "Nothing that was asked for is entailed";
    if (!fix.wanted || isPage()) {
      long max = options.maxResults();
      run.explain(new Goal(repairs, !isListing() && (max == Long.MAX_VALUE || max == 1)), count);
    }
    if (showsFix()) {
      fixing = run;
      Optional<List<Node>> removed = run.fix(input.costs());
      if (fix.repaired != null && removed.isPresent()) {
        // A fix that was reported is also written, even if time is up.
        synchronized (report) {
          writeRepaired(ontology, removed.get(), fix.repaired, progress);
        }
      }
    }
    found = run.foundAny();
    return run.summary(nothing);
  }

  @Override
  Optional<Summary> showBest(Input input, Outcome<?> soFar, Report report) {
    JustifyRun run = fixing;
    Optional<Outcome<List<Node>>> best = holding(List.class, soFar);
    if (run == null || best.isEmpty()) {
      return Optional.empty();
    }
    run.showFix(best.get(), input.costs());
    found = true;
    Summary summary = run.summary("");
    // The search that was left behind may still be using the ontology.
    return Optional.of(
        fix.repaired == null
            ? summary
            : summary.withVerdict(summary.verdict() + " " + fix.repaired + " was not written."));
  }

  private void writeRepaired(
      Ontology ontology, List<Node> removed, Path file, ProgressLine progress) throws IOException {
    OntologyWriter writer = reasoning.writer(ontology);
    if (writer.needsMerging(removed)) {
      progress.warn(
          "the fix takes axioms from imports, so "
              + file
              + " has the imports merged in (see --protect-imports)");
    }
    try (Destination destination = open(file)) {
      writer.writeWithout(removed, OntologyFiles.syntaxOf(file), destination.stream);
      destination.commit();
    }
  }

  @Override
  int exitCode(int ofReport) {
    return reasoning.failOnFinding && found ? ExitCode.FINDING : ofReport;
  }
}
