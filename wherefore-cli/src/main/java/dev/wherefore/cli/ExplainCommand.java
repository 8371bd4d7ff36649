package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Findings;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.LoadedOntology;
import dev.wherefore.owl.OntologySource;
import dev.wherefore.owl.Query;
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
  record Input(Justifier justifier, Query query) {}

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
    return LoadedOntology.syntaxes().contains(chosen)
        ? chosen
        : output == null ? null : OntologyFiles.syntaxOf(output);
  }

  @Override
  Request request() {
    require(
        Stream.of(file, input, inputIri).filter(Objects::nonNull).count() == 1,
        "explain needs exactly one of --input, --input-iri and FILE");
    boolean ofOntology = LoadedOntology.syntaxes().contains(format.toLowerCase(Locale.ROOT));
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
    return load(inputIri != null ? OntologySource.ofIri(inputIri) : OntologySource.of(path));
  }

  @Override
  Input read(InputStream in, String name, Options options) throws IOException {
    return load(OntologySource.of(in, name));
  }

  private Input load(OntologySource source) throws IOException {
    Justifier justifier =
        reasoning.load(source.withAnnotations(output != null).withPrefixes(robot.prefixes()));
    robot.checkStrict(justifier.ontology());
    return new Input(
        justifier,
        switch (mode()) {
          case ENTAILMENT -> ReasoningFlags.question(requireNonNull(axiom), justifier);
          case INCONSISTENCY -> Query.inconsistency();
          case UNSATISFIABILITY -> Query.unsatisfiableClasses().selecting(this::select);
        });
  }

  @Override
  Summary solve(Input problem, Options options, Report report, ProgressLine progress)
      throws IOException {
    LoadedOntology ontology = problem.justifier().ontology();
    alsoRead(OntologyFiles.of(ontology));
    try (Destination saved = open(output)) {
      Query.Goal goal =
          which().equals("list")
              ? Query.Goal.NONE
              : max == 1 ? Query.Goal.ANY_JUSTIFICATION : Query.Goal.ALL_JUSTIFICATIONS;
      QueryReporter reporter =
          new QueryReporter((AxiomReport) report, progress, reasoning.isHermit(), goal, false);
      boolean rootCauses = mode() == Mode.UNSATISFIABILITY && (which().equals("root") || isPage());
      Findings findings =
          reporter.ask(problem.justifier(), problem.query().withImpact(true), rootCauses, options);
      report.ifFormat(NameListReport.class, list -> list.names(findings.faults()));
      if (output != null) {
        List<Axiom> involved = findings.impact().stream().map(Findings.Impact::axiom).toList();
        ontology.writeOnly(involved, Objects.requireNonNullElse(syntax(), "owl"), saved.stream);
        saved.commit();
      }
      found = findings.entailed() > 0;
      Summary summary = reporter.summary(findings, "No explanations found");
      boolean fallsShort =
          summary.status() != Status.COMPLETE && summary.status() != Status.RESULT_LIMIT;
      if ((fallsShort || !findings.incompleteness().isEmpty())
          && request().format().matches("(?i)markdown")) {
        progress.warn(summary.verdict());
      }
      return summary;
    }
  }

  private List<Fault> select(List<Fault> faults) {
    Matcher some = SOME.matcher(which());
    if (some.matches()) {
      return faults.stream().limit(Integer.parseInt(some.group(1))).toList();
    } else if (which().equals("root")) {
      // An inconsistent ontology has no roots, and then every fault is shown.
      return faults.stream()
          .filter(
              fault ->
                  fault.origin() == Fault.Origin.ROOT || fault.origin() == Fault.Origin.UNKNOWN)
          .toList();
    }
    return which().equals("most_general")
        ? faults.stream().filter(Fault::isMostGeneral).toList()
        : faults;
  }

  @Override
  int exitCode(int ofReport) {
    return reasoning.failOnFinding && found ? ExitCode.FINDING : ofReport;
  }
}
