package dev.wherefore.cli.command;

import static dev.wherefore.cli.flags.Choices.choice;
import static dev.wherefore.cli.run.UsageException.require;

import dev.wherefore.cli.axioms.AxiomReport;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.Flag;
import dev.wherefore.cli.flags.Flags;
import dev.wherefore.cli.flags.OntologyFiles;
import dev.wherefore.cli.flags.ReasoningFlags;
import dev.wherefore.cli.flags.RobotFlags;
import dev.wherefore.cli.flags.SearchFlags;
import dev.wherefore.cli.query.QueryReporter;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.html.AxiomPageReport;
import dev.wherefore.cli.report.jsonl.AxiomJsonlReport;
import dev.wherefore.cli.report.markdown.MarkdownReport;
import dev.wherefore.cli.report.text.AxiomTextReport;
import dev.wherefore.cli.report.text.NameListReport;
import dev.wherefore.cli.run.Destination;
import dev.wherefore.cli.run.Request;
import dev.wherefore.cli.run.Run;
import dev.wherefore.cli.run.SharedReport;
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

/** {@code wherefore explain}: the flags and the Markdown of {@code robot explain}. */
final class ExplainCommand implements Command<ExplainCommand.Input, AxiomReport> {
  record Input(Justifier justifier, Query query) {}

  private enum Mode {
    ENTAILMENT,
    INCONSISTENCY,
    UNSATISFIABILITY
  }

  private static final Pattern SOME = Pattern.compile("(?:random:)?([1-9]\\d{0,8})");

  private final Flags flags =
      new Flags("Explains an ontology's entailments, with the flags of 'robot explain'.");
  private final SearchFlags search = new SearchFlags(flags);

  private final Flag<Path> file =
      flags.optionalParameter("FILE", Path.class, "The same as --input.");
  private final Flag<Path> input =
      flags.option("-i --input", "FILE", Path.class, "The ontology, or - for standard input.");
  private final Flag<String> inputIri =
      flags.option("-I --input-iri", "IRI", String.class, "The ontology, found as an import is.");
  private final Flag<String> axiom =
      flags.option("-a --axiom", "TEXT", String.class, "The entailment, in Manchester syntax.");
  private final Flag<Long> max =
      flags
          .option("-m --max", "N", Long.class, "Justifications of each entailment. Default: 1.")
          .byDefault(1L);
  private final Flag<String> mode =
      flags.option(
          "-M --mode",
          "NAME",
          String.class,
          "entailment (default), inconsistency or unsatisfiability.");
  private final Flag<String> which =
      flags.option(
          "-u --unsatisfiable",
          "WHICH",
          String.class,
          "all (default), root, most_general, random:N, or list for their names alone.");
  private final Flag<Path> explanation =
      flags.option("-e --explanation", "FILE", Path.class, "Write the explanation to this file.");
  private final Flag<Path> output =
      flags.option("-o --output", "FILE", Path.class, "Save the axioms involved as an ontology.");
  private final Flag<String> format =
      flags
          .option(
              "-f --format",
              "NAME",
              String.class,
              "For the explanation: markdown (default), text, jsonl or html. For --output: owl, ofn, owx, omn, ttl or obo.")
          .byDefault("markdown");
  final ReasoningFlags reasoning = new ReasoningFlags(flags);
  private final RobotFlags robot = new RobotFlags(flags);

  private boolean found;

  @Override
  public Flags flags() {
    return flags;
  }

  private @Nullable String syntax() {
    String chosen = format.get().toLowerCase(Locale.ROOT);
    return LoadedOntology.syntaxes().contains(chosen)
        ? chosen
        : !output.isPresent() ? null : OntologyFiles.syntaxOf(output.get());
  }

  @Override
  public Request request() {
    require(
        Stream.of(file, input, inputIri).filter(Flag::isPresent).count() == 1,
        "explain needs exactly one of --input, --input-iri and FILE");
    boolean ofOntology = LoadedOntology.syntaxes().contains(format.get().toLowerCase(Locale.ROOT));
    Path source =
        input.isPresent() ? input.get() : file.isPresent() ? file.get() : Path.of("ontology");
    return new Request(
        source,
        explanation.orNull(),
        ofOntology ? "markdown" : format.get(),
        max.get(),
        search.settings());
  }

  private Mode mode() {
    return mode.isPresent()
        ? choice("--mode", mode.get(), Mode.values())
        : which.isPresent() && !axiom.isPresent() ? Mode.UNSATISFIABILITY : Mode.ENTAILMENT;
  }

  private String which() {
    return !which.isPresent() || mode() != Mode.UNSATISFIABILITY
        ? "all"
        : which.get().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Path> furtherOutputs() {
    return Stream.ofNullable(output.orNull()).toList();
  }

  @Override
  public void checkArguments() {
    require(
        mode() != Mode.ENTAILMENT || axiom.isPresent(), "explain needs --axiom, or another --mode");
    require(
        List.of("all", "root", "most_general", "list").contains(which())
            || SOME.matcher(which()).matches(),
        "--unsatisfiable must be all, root, most_general, random:N or list, not '"
            + which.orNull()
            + "'");
    require(
        !which().equals("list") || List.of("markdown", "text").contains(request().formatName()),
        "--unsatisfiable list writes plain names, and takes no --format " + format.get());

    syntax();
    reasoning.check();
  }

  @Override
  public boolean isListing() {
    return true;
  }

  @Override
  public List<Path> furtherInputs() {
    return Stream.concat(
            Stream.ofNullable(reasoning.catalog.orNull()), robot.prefixFiles.get().stream())
        .toList();
  }

  @Override
  public List<String> formats() {
    return List.of("markdown", "text", "jsonl", "html");
  }

  @Override
  public Input read(Path path, Options options) throws IOException {
    return load(
        inputIri.isPresent() ? OntologySource.ofIri(inputIri.get()) : reasoning.source(path));
  }

  @Override
  public Input read(InputStream in, String name, Options options) throws IOException {
    return load(OntologySource.of(in, name));
  }

  private Input load(OntologySource source) throws IOException {
    Justifier justifier = reasoning.load(source.withPrefixes(robot.prefixes()));
    robot.checkStrict(justifier.ontology());
    return new Input(
        justifier,
        switch (mode()) {
          case ENTAILMENT -> ReasoningFlags.question(axiom.get(), justifier);
          case INCONSISTENCY -> Query.inconsistency();
          case UNSATISFIABILITY -> Query.unsatisfiableClasses().selecting(this::select);
        });
  }

  @Override
  public boolean searchesWithSat() {
    return false;
  }

  @Override
  public AxiomReport report(String chosen, Output out) throws IOException {
    if (which().equals("list")) {
      return new NameListReport(out);
    }
    return switch (chosen) {
      case "jsonl" -> new AxiomJsonlReport(out);
      case "markdown" -> new MarkdownReport(out);
      case "html" -> new AxiomPageReport(out, request().title());
      default -> new AxiomTextReport(out);
    };
  }

  @Override
  public Summary solve(Input problem, Options options, SharedReport<AxiomReport> report, Run run)
      throws IOException {
    LoadedOntology ontology = problem.justifier().ontology();
    run.alsoRead(OntologyFiles.of(ontology));
    try (Destination saved = run.open(output.orNull())) {
      Query.Goal goal =
          which().equals("list")
              ? Query.Goal.NONE
              : max.get() == 1 ? Query.Goal.ANY_JUSTIFICATION : Query.Goal.ALL_JUSTIFICATIONS;
      QueryReporter reporter =
          new QueryReporter(report, run.progress(), reasoning.isHermit(), goal, null);
      boolean rootCauses =
          mode() == Mode.UNSATISFIABILITY && (which().equals("root") || request().isPage());
      Findings findings =
          reporter.ask(
              problem.justifier(),
              search.allowing(problem.query()).withImpact(true),
              rootCauses,
              options);

      if (output.isPresent()) {
        List<Axiom> involved = findings.impact().stream().map(Findings.Impact::axiom).toList();
        ontology.writeOnly(involved, Objects.requireNonNullElse(syntax(), "owl"), saved.stream);
        saved.commit();
      }
      found = findings.entailed() > 0;
      Summary summary = reporter.summary(findings, "No explanations found");
      boolean fallsShort =
          summary.status() != Status.COMPLETE && summary.status() != Status.RESULT_LIMIT;
      if ((fallsShort || !findings.incompleteness().isEmpty())
          && request().formatName().equals("markdown")) {
        run.progress().warn(summary.verdict());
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
  public int exitCode(int ofReport) {
    return reasoning.failOnFinding.get() && found ? ExitCode.FINDING : ofReport;
  }
}
