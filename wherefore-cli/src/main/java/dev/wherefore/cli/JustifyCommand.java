package dev.wherefore.cli;

import dev.wherefore.format.InputException;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wherefore justify}. */
@Command(
    description = "Finds the axioms behind what an OWL EL ontology entails, or those to remove.")
final class JustifyCommand extends SearchCommand<JustifyCommand.Input> {
  /** An ontology, and the entailments that the user spelled out. */
  record Input(Ontology ontology, List<Node> questions) {}

  @Option(
      names = "--axiom",
      paramLabel = "TEXT",
      description = "An entailment in Manchester syntax, such as \"Oak SubClassOf Tree\".")
  private @Nullable String axiom;

  @Option(names = "--unsatisfiable", description = "Ask why each unsatisfiable class is so.")
  private boolean unsatisfiable;

  @Option(names = "--inconsistent", description = "Ask why the ontology is inconsistent.")
  private boolean inconsistent;

  @Option(
      names = "--queries",
      paramLabel = "TSV",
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

  @Option(names = "--allow-network", description = "Fetch imports that are not found locally.")
  private boolean allowNetwork;

  @Option(
      names = "--skip-missing-imports",
      description = "Go on without missing imports; the result is uncertain.")
  private boolean skipMissingImports;

  @Option(names = "--fail-on-finding", description = "Exit with code 1 if an entailment holds.")
  private boolean failOnFinding;

  @Option(names = "--algorithm", paramLabel = "NAME", description = "auto, the only one.")
  private String algorithm = "auto";

  private boolean found;

  JustifyCommand(Console console) {
    super(console);
  }

  @Override
  void checkArguments() {
    require(
        Stream.of(axiom != null, unsatisfiable, inconsistent, queries != null, allSubsumptions)
                .filter(given -> given)
                .count()
            == 1,
        "justify needs exactly one of --axiom, --unsatisfiable, --inconsistent, --queries and --all-subsumptions");
    require(
        emit == null || axiom != null || inconsistent, "--emit needs --axiom or --inconsistent");
    require(
        algorithm.equalsIgnoreCase("auto"), "--algorithm must be auto, not '" + algorithm + "'");
  }

  @Override
  boolean isListing() {
    return all || count;
  }

  @Override
  List<Path> furtherInputs() {
    return queries == null ? List.of() : List.of(queries);
  }

  @Override
  List<String> formats() {
    return List.of("text", "jsonl");
  }

  @Override
  Report report(String format, Output out) throws IOException {
    return format.equals("jsonl") ? new AxiomJsonlReport(out) : new AxiomTextReport(out);
  }

  @Override
  Input read(Path path, Options options) throws IOException {
    return withQuestions(new OntologyLoader(allowNetwork, skipMissingImports).load(path));
  }

  @Override
  Input read(InputStream in, String name, Options options) throws IOException {
    return withQuestions(new OntologyLoader(allowNetwork, skipMissingImports).load(in, name));
  }

  private Input withQuestions(Ontology ontology) throws IOException {
    Terms terms = ontology.terms;
    if (axiom != null) {
      try {
        return new Input(ontology, List.of(QuestionParser.parse(axiom, ontology)));
      } catch (IllegalArgumentException wrong) {
        throw new InputException("--axiom", 0, String.valueOf(wrong.getMessage()));
      }
    }
    if (queries != null) {
      return new Input(ontology, QuestionParser.table(queries, ontology));
    }
    return new Input(
        ontology,
        inconsistent ? List.of(terms.of(Op.SUB_CLASS, terms.thing, terms.nothing)) : List.of());
  }

  @Override
  Summary solve(Input input, Options options, Report report, ProgressLine progress)
      throws IOException {
    Ontology ontology = input.ontology();
    Terms terms = ontology.terms;
    List<Node> axioms = List.copyOf(ontology.axioms.keySet());
    boolean single = axiom != null || inconsistent;
    Prover prover =
        new Prover(
            terms,
            axioms,
            single ? List.of() : terms.classes(),
            single ? input.questions() : List.of());
    JustifyRun run =
        new JustifyRun(ontology, prover, (AxiomReport) report, progress, repairs, count);
    Context context = new Context(options);
    List<Node> questions = new ArrayList<>(input.questions());
    List<Cone> cones = new ArrayList<>();
    Status status =
        context.run(
            own -> {
              if (!inconsistent && !prover.isConsistent(own.budget())) {
                progress.warn(
                    "the ontology is inconsistent, so it entails everything; see --inconsistent");
              }
              if (unsatisfiable) {
                questions.addAll(Entailments.unsatisfiable(prover, terms, own.budget()));
              } else if (allSubsumptions) {
                questions.addAll(Entailments.strictSubsumptions(prover, terms, own.budget()));
              } else if (emit != null) {
                cones.add(prover.cone(questions, own.budget()));
              }
            });
    for (Cone cone : cones) {
      try (Destination destination = open(emit)) {
        Emitter.write(cone, destination);
      }
    }
    if (status == Status.COMPLETE) {
      Goal goal =
          new Goal(
              repairs,
              !isListing()
                  && (options.maxResults() == Long.MAX_VALUE || options.maxResults() == 1));
      status = Bulk.answer(new Answerer(prover, goal, terms, axioms), questions, context, run);
    }
    found = run.foundAny();
    String nothing =
        unsatisfiable
            ? "No class is unsatisfiable"
            : inconsistent
                ? "The ontology is consistent"
                : single ? "It is not entailed" : "Nothing that was asked for is entailed";
    return run.summary(status, nothing, context.statistics().snapshot());
  }

  @Override
  int exitCode(int ofReport) {
    return failOnFinding && found ? ExitCode.FINDING : ofReport;
  }
}
