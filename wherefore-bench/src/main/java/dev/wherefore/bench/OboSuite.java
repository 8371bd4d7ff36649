package dev.wherefore.bench;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Justifier;
import dev.wherefore.owl.LoadedOntology;
import dev.wherefore.owl.OntologySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finding and explaining the unsatisfiable classes of OBO ontologies, beside ROBOT and Konclude.
 */
final class OboSuite implements Bench.Suite {
  private static final int LIMIT_SECONDS = 60;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path folder = unpacked(bench.data("obo"));
    List<String> names =
        Files.readAllLines(bench.data("obo/questions.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.substring(0, line.indexOf('\t')))
            .distinct()
            .toList();
    Robot robot = new Robot();
    Table.header(
        "File", "Status", "Unsatisfiable", "Ours (s)", "ROBOT with ELK (s)", "Konclude (s)");
    double[] sums = new double[3];
    for (String name : names) {
      Path file = folder.resolve(name);
      // With no time limit, as a user would run it.
      Run ours =
          Run.of(
              LIMIT_SECONDS,
              List.of(
                  Bench.launcher(),
                  "justify",
                  file.toString(),
                  "--unsatisfiable",
                  "--format",
                  "jsonl"));
      LoadedOntology ontology = Justifier.load(OntologySource.of(file)).ontology();
      double[] seconds = {ours.seconds(), explain(robot, file, ontology), classify(file, ontology)};
      Arrays.setAll(sums, i -> sums[i] + seconds[i]);
      Table.row(
          "`" + name + "`",
          ours.fromEnd(0).path("status").asText(),
          ours.fromEnd(0).path("count").asText(),
          seconds[0],
          seconds[1],
          seconds[2]);
    }
    Table.row("all", "", "", sums[0], sums[1], sums[2]);
    System.out.println("\nA peer is stopped after " + LIMIT_SECONDS + " s.\n");
  }

  static Path unpacked(Path data) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Bench.root().resolve("target/benchmark/obo"));
    try (Stream<Path> files = Files.list(data)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".xz")).toList()) {
        if (file.toString().endsWith(".tar.xz")) {
          Run.of(LIMIT_SECONDS, List.of("tar", "-xf", file.toString(), "-C", folder.toString()));
        } else {
          Path plain = folder.resolve(file.getFileName().toString().replace(".xz", ""));
          Run.into(plain, 1, LIMIT_SECONDS, List.of("xz", "-dc", file.toString()));
        }
      }
    }
    return folder;
  }

  private static double explain(Robot robot, Path file, LoadedOntology ontology)
      throws IOException, InterruptedException {
    Path answer = file.resolveSibling("answer.md");
    Files.deleteIfExists(answer);
    List<String> command = new ArrayList<>(robot.command(2));
    command.addAll(
        List.of(
            "explain",
            "-i",
            file.toString(),
            "-r",
            "elk",
            "-M",
            "unsatisfiability",
            "-u",
            "all",
            "-e",
            answer.toString()));
    Path catalog = file.resolveSibling("catalog-v001.xml");
    if (Files.exists(catalog)) {
      // ROBOT would go to the network for an import that the catalog lacks, though it lies here.
      String entries =
          ontology.documents().stream()
              .filter(document -> !document.iri().isEmpty())
              .map(
                  document ->
                      "<uri name='"
                          + document.iri()
                          + "' uri='"
                          + Path.of(document.file()).toUri()
                          + "'/>")
              .collect(Collectors.joining());
      Path whole =
          Files.writeString(
              file.resolveSibling("whole.xml"),
              Files.readString(catalog).replace("</catalog>", entries + "</catalog>"));
      command.addAll(List.of("--catalog", whole.toString()));
    }
    Run run = Run.killedAfter(LIMIT_SECONDS, command);
    if (!Files.exists(answer) && run.seconds() < LIMIT_SECONDS) {
      throw new IOException("ROBOT failed on " + file + ": " + run.lines());
    }
    return run.seconds();
  }

  /** Konclude reads neither OBO nor rules, so it gets the other logical axioms in one file. */
  private static double classify(Path file, LoadedOntology ontology)
      throws IOException, InterruptedException {
    String axioms =
        ontology.axioms().stream()
            .filter(axiom -> !axiom.kind().equals("DLSafeRule"))
            .map(Axiom::toString)
            .collect(Collectors.joining("\n"));
    Path merged =
        Files.writeString(
            file.resolveSibling("merged.ofn"),
            "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\nPrefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)\nOntology(<urn:merged>\n"
                + axioms
                + "\n)\n");
    Path classes = file.resolveSibling("classes.xml");
    return Run.killedAfter(
            LIMIT_SECONDS,
            List.of(
                "Konclude",
                "classification",
                "-w",
                "2",
                "-i",
                merged.toString(),
                "-o",
                classes.toString()))
        .seconds();
  }
}
