package dev.wherefore.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.configuration.Session;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.format.FactNames;
import dev.wherefore.format.FaultTreeReader;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.format.ProblemReader;
import dev.wherefore.format.ProblemReader.Kind;
import dev.wherefore.format.QAllFile;
import dev.wherefore.format.StepReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.models.internal.minizinc.MiniZincFormat;
import dev.wherefore.owl.internal.read.AxiomWeights;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.QuestionParser;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Gives any bytes to one reader. It may refuse them as bad input, and must do nothing worse. */
public final class FuzzTarget {
  private static final Options OPTIONS = Options.defaults();
  private static final String NAMES =
      """
      Prefix(:=<urn:t#>) Ontology(SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ClassAssertion(:A :i)
      SubClassOf(:A :B) DataPropertyAssertion(:d :i "1") AnnotationAssertion(rdfs:label :B "a bee"))
      """;

  private FuzzTarget() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    boolean unused = accepts(System.getProperty("reader"), bytes);
  }

  static boolean accepts(String reader, byte[] bytes) throws IOException {
    return switch (reader) {
      case "dimacs", "why" -> any(formula(bytes), steps(bytes), abduction(bytes), qall(bytes));
      case "flatzinc" ->
          reads(bytes, in -> FormulaReader.read(ModelSource.of(in, "in.fzn"), OPTIONS));
      case "minizinc" -> reads(bytes, MiniZincFormat::guarded);
      case "atms" -> abduction(bytes);
      case "sudoku" -> steps(bytes);
      case "xcsp", "opb" -> any(formula(bytes), problem(bytes, Kind.CSP));
      case "qall" -> qall(bytes);
      case "uvl", "featureide" -> formula(bytes);
      case "openpsa", "galileo" ->
          reads(
              bytes,
              in ->
                  FaultTreeReader.read(
                      List.of(ModelSource.of(in, "in")), OptionalDouble.empty(), OPTIONS));
      case "condition" -> condition(bytes);
      case "graph" -> problem(bytes, Kind.DOMINATING_SET, Kind.HITTING_SET);
      case "sets" ->
          problem(
              bytes, Kind.SET_COVER, Kind.AUCTION, Kind.COALITIONS, Kind.KNAPSACK, Kind.PIGEONHOLE);
      case "functional", "krss", "rdfxml", "turtle", "obo", "obographs" ->
          reads(bytes, in -> new OntologyLoader(false, true).load(in, "in"));
      case "question" -> any(question(bytes), facts(bytes));
      case "table" -> table(bytes);
      default -> throw new IllegalStateException("there is no reader " + reader);
    };
  }

  /** Unlike {@code ||}, this lets every reader run. */
  private static boolean any(Boolean... accepted) {
    return List.of(accepted).contains(true);
  }

  private interface Reader {
    Object read(InputStream in) throws IOException;
  }

  private static boolean reads(byte[] bytes, Reader reader) throws IOException {
    try {
      return reader.read(new ByteArrayInputStream(bytes)) != null;
    } catch (InputException refused) {
      return false;
    }
  }

  private static boolean formula(byte[] bytes) throws IOException {
    return reads(bytes, in -> FormulaReader.read(in, "in", OPTIONS));
  }

  private static boolean steps(byte[] bytes) throws IOException {
    return reads(bytes, in -> StepReader.read(in, "in", 0, OPTIONS));
  }

  private static boolean abduction(byte[] bytes) throws IOException {
    return reads(bytes, in -> AbductionReader.read(in, "in", List.of(), OPTIONS));
  }

  private static boolean qall(byte[] bytes) throws IOException {
    return reads(bytes, in -> QAllFile.read(in, "in", OPTIONS));
  }

  private static boolean problem(byte[] bytes, Kind... kinds) throws IOException {
    boolean any = false;
    for (Kind kind : kinds) {
      any |= reads(bytes, in -> ProblemReader.read(kind, in, "in", OPTIONS));
    }
    return any;
  }

  private static Ontology names() throws IOException {
    return new OntologyLoader(false, true)
        .load(new ByteArrayInputStream(NAMES.getBytes(UTF_8)), "names");
  }

  private static boolean question(byte[] bytes) throws IOException {
    try {
      return QuestionParser.parse(new String(bytes, UTF_8), names()) != null;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static boolean condition(byte[] bytes) {
    Variable size = Variable.integer("size", -1, 3);
    Variable[] others = {Variable.bool("rain"), Variable.integer("price", 0, 9000)};
    Formula model = ConstraintModel.builder().declare(size).declare(others).build().formula();
    try {
      return Session.of(model).add("", new String(bytes, UTF_8)) != null;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static boolean facts(byte[] bytes) {
    try {
      return FactNames.of(Formula.builder().name(1, "rain").name(2, "x = 3").variables(5).build())
              .literals(new String(bytes, UTF_8))
              .length
          > 0;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private static boolean table(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("wherefore-fuzz", ".tsv"), bytes);
    try {
      Ontology names = names();
      return any(
          reads(bytes, unused -> QuestionParser.table(file, names, warning -> {})),
          reads(bytes, unused -> AxiomWeights.read(file, names, warning -> {})));
    } finally {
      Files.delete(file);
    }
  }
}
