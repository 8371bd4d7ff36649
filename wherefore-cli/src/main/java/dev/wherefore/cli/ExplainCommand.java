package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.OntologyWriter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wherefore explain}: the flags and the Markdown of {@code robot explain}. */
@Command(description = "Explains an ontology's entailments, with the flags of 'robot explain'.")
final class ExplainCommand extends SearchCommand<ExplainCommand.Input> {
  record Input(Ontology ontology, List<Node> questions) {}

  private enum Mode {
    ENTAILMENT,
    INCONSISTENCY,
    UNSATISFIABILITY
  }

  private static final Pattern SOME = Pattern.compile("(?:random:)?([1-9]\\d{0,8})");

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The same as --input.")
  private @Nullable Path file;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "The ontology, or - for standard input.")
  private @Nullable Path input;

  @Option(
      names = {"-I", "--input-iri"},
      paramLabel = "IRI",
      description = "The ontology, found as an import is.")
  private @Nullable String inputIri;

  @Option(
      names = {"-a", "--axiom"},
      paramLabel = "TEXT",
      description = "The entailment, in Manchester syntax.")
  private @Nullable String axiom;

  @Option(
      names = {"-m", "--max"},
      paramLabel = "N",
      description = "Justifications of each entailment. Default: 1.")
  private long max = 1;

  @Option(
      names = {"-M", "--mode"},
      paramLabel = "NAME",
      description = "entailment (default), inconsistency or unsatisfiability.")
  private @Nullable String mode;

  @Option(
      names = {"-u", "--unsatisfiable"},
      paramLabel = "WHICH",
      description = "all (default), root, most_general, random:N, or list for their names alone.")
  private @Nullable String which;

  @Option(
      names = {"-e", "--explanation"},
      paramLabel = "FILE",
      description = "Write the explanation to this file.")
  private @Nullable Path explanation;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Save the axioms involved as an ontology.")
  private @Nullable Path output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "NAME",
      description =
          "For the explanation: markdown (default), text, jsonl or html. For --output: owl, ofn, owx, omn, ttl or obo.")
  private String format = "markdown";

  @Mixin private ReasoningFlags reasoning = new ReasoningFlags();
  @Mixin private RobotFlags robot = new RobotFlags();

  private boolean found;

  ExplainCommand(Console console) {
    super(console);
  }

  private @Nullable String syntax() {
    String chosen = format.toLowerCase(Locale.ROOT);
    return OntologyWriter.SYNTAXES.contains(chosen)
        ? chosen
        : output == null ? null : OntologyFiles.syntaxOf(output);
  }

  @Override
  Request request() {
    require(
        Stream.of(file, input, inputIri).filter(Objects::nonNull).count() == 1,
        "explain needs exactly one of --input, --input-iri and FILE");
    boolean ofOntology = OntologyWriter.SYNTAXES.contains(format.toLowerCase(Locale.ROOT));
    Path source = input != null ? input : file != null ? file : Path.of("ontology");
    return new Request(source, explanation, ofOntology ? "markdown" : format, max);
  }

  private Mode mode() {
    return mode != null
        ? choice("--mode", mode, Mode.values())
        : which != null && axiom == null ? Mode.UNSATISFIABILITY : Mode.ENTAILMENT;
  }

  private String which() {
    return which == null || mode() != Mode.UNSATISFIABILITY
        ? "all"
        : which.toLowerCase(Locale.ROOT);
  }

  @Override
  void checkArguments() {
    require(mode() != Mode.ENTAILMENT || axiom != null, "explain needs --axiom, or another --mode");
    require(
        which().matches("all|root|most_general|list") || SOME.matcher(which()).matches(),
        "--unsatisfiable must be all, root, most_general, random:N or list, not '" + which + "'");
    require(
        !which().equals("list") || request().format().matches("(?i)markdown|text"),
        "--unsatisfiable list writes plain names, and takes no --format " + format);
    require(
        output == null
            || explanation == null
            || !output
                .toAbsolutePath()
                .normalize()
                .equals(explanation.toAbsolutePath().normalize()),
        "--output and --explanation name the same file");
    syntax();
    reasoning.check();
  }

  @Override
  boolean isListing() {
    return true;
  }

  @Override
  List<Path> furtherInputs() {
    return Stream.concat(Stream.ofNullable(reasoning.catalog), robot.prefixFiles.stream()).toList();
  }

  @Override
  List<String> formats() {
    return List.of("markdown", "text", "jsonl", "html");
  }

  @Override
  Report report(String chosen, Output out) throws IOException {
    return which().equals("list")
        ? new NameListReport(out)
        : AxiomReport.of(chosen, out, request().title());
  }

  @Override
  Input read(Path path, Options options) throws IOException {
    OntologyLoader loader = reasoning.loader(output != null);
    return withQuestions(inputIri != null ? loader.load(inputIri) : loader.load(path));
  }

  @Override
  Input read(InputStream in, String name, Options options) throws IOException {
    return withQuestions(reasoning.loader(output != null).load(in, name));
  }

  private Input withQuestions(Ontology ontology) throws IOException {
    robot.applyTo(ontology);
    return new Input(
        ontology,
        switch (mode()) {
          case ENTAILMENT -> List.of(reasoning.question(requireNonNull(axiom), ontology));
          case INCONSISTENCY -> List.of(Entailments.inconsistency(ontology.terms));
          case UNSATISFIABILITY -> Entailments.emptyClasses(ontology.terms);
        });
  }

  @Override
  Summary solve(Input problem, Options options, Report report, ProgressLine progress)
      throws IOException {
    Ontology ontology = problem.ontology();
    alsoRead(OntologyFiles.of(ontology));
    try (Destination saved = open(output)) {
      JustifyRun run =
          new JustifyRun(
              ontology,
              problem.questions(),
              reasoning,
              (AxiomReport) report,
              progress,
              new Context(options));
      if (mode() == Mode.UNSATISFIABILITY) {
        run.keepFaults(which().equals("root") || isPage());
        run.select((faults, roots) -> select(faults, roots, ontology));
      } else if (mode() == Mode.ENTAILMENT) {
        run.checkConsistency();
      }
      if (report.isFormat(NameListReport.class)) {
        report.ifFormat(NameListReport.class, list -> list.names(run.faults(), ontology));
      } else {
        run.countImpact();
        if (max == 1) {
          run.explainOnce();
        } else {
          run.explain(Goal.ALL_JUSTIFICATIONS, false);
        }
      }
      if (output != null) {
        reasoning
            .writer(ontology)
            .writeOnly(
                run.axiomsInvolved(), Objects.requireNonNullElse(syntax(), "owl"), saved.stream);
        saved.commit();
      }
      found = run.foundAny();
      Summary summary = run.summary("No explanations found");
      boolean fallsShort =
          summary.status() != Status.COMPLETE && summary.status() != Status.RESULT_LIMIT;
      if ((fallsShort || run.hasDoubts()) && request().format().matches("(?i)markdown")) {
        progress.warn(summary.verdict());
      }
      return summary;
    }
  }

  private List<Node> select(List<Node> faults, @Nullable Roots roots, Ontology ontology) {
    Matcher some = SOME.matcher(which());
    if (some.matches()) {
      return faults.stream().limit(Integer.parseInt(some.group(1))).toList();
    } else if (which().equals("root") && roots != null) {
      return faults.stream().filter(roots::isRoot).toList();
    }
    return which().equals("most_general")
        ? Entailments.mostGeneral(faults, ontology.axioms.keySet())
        : faults;
  }

  @Override
  int exitCode(int ofReport) {
    return reasoning.failOnFinding && found ? ExitCode.FINDING : ofReport;
  }
}
