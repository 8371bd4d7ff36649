package dev.wherefore.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Justifications, as whole processes, beside ELK with PULi and ROBOT. */
final class OwlSuite implements Bench.Suite {
  private static final int LIMIT_SECONDS = 600;
  private static final int SAMPLE = 3;
  private static final String HARD = "SepticaemicShock SubClassOf SecondaryPathologicalProcess";

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path galen = bench.data("owl/galen.ofn");
    List<String> rows = rows(bench.data("owl/galen.tsv"));
    Robot robot = new Robot();
    elk(bench, bench.data("owl/incoherent/koala.owl"), List.of());
    Table.header("Task", "Ours (s)", "Peer", "Peer (s)", "Lead");
    List<Double> ours = new ArrayList<>();
    List<Double> byElk = new ArrayList<>();
    List<Double> byRobot = new ArrayList<>();
    for (String row : rows.subList(0, SAMPLE)) {
      String[] cells = row.replaceAll("\\S*#", "").split("\t", -1);
      String axiom = cells[0] + " SubClassOf " + cells[1];
      ours.add(justify(galen, "--axiom", axiom).seconds());
      byElk.add(elk(bench, galen, List.of(row)));
      byRobot.add(robot.explain(galen, axiom));
    }
    String task = "one question on GALEN, median of " + SAMPLE;
    row(task, median(ours), "ELK with PULi", median(byElk));
    row(task, median(ours), "ROBOT", median(byRobot));
    row(
        "`" + HARD + "`",
        justify(galen, "--axiom", HARD).seconds(),
        "ROBOT",
        robot.explain(galen, HARD));
    double peer = elk(bench, galen, rows);
    row(
        "count all justifications of " + rows.size() + " questions",
        count(bench, galen, rows),
        "ELK with PULi",
        peer);
    Run all = justify(galen, "--all-subsumptions", "--count");
    row(
        "the same for all " + (all.lines().size() - 1) + " subsumptions",
        all.seconds(),
        "its run above",
        peer);
    Path eye = bench.data("owl/cl-eye.owl");
    Map<Boolean, List<String>> open =
        rows(bench.data("owl/cl-eye.tsv")).stream()
            .collect(Collectors.partitioningBy(row -> row.contains(">=")));
    List<String> easy = requireNonNull(open.get(false));
    row(
        "the " + easy.size() + " questions of `cl-eye.tsv` that ELK finishes",
        count(bench, eye, easy),
        "ELK with PULi",
        elk(bench, eye, easy));
    hardOnes(bench, eye, requireNonNull(open.get(true)));
    copies(galen);
  }

  private static void hardOnes(Bench bench, Path eye, List<String> rows)
      throws IOException, InterruptedException {
    int finished = 0;
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      Run run =
          Run.wherefore(
              bench.seconds,
              "justify",
              eye,
              "--reasoner",
              "el",
              "--count",
              "--axiom",
              "<" + cells[0] + "> SubClassOf <" + cells[1] + ">");
      finished += run.fromEnd(0).path("status").asText().equals("stopped") ? 0 : 1;
    }
    System.out.println(
        "\nOf the other " + rows.size() + " questions, finished in time: " + finished + "\n");
  }

  private static void copies(Path galen) throws IOException, InterruptedException {
    List<String> axioms =
        Files.readAllLines(galen).stream()
            .filter(line -> line.matches("(?!Prefix|Ontology)[A-Z].*"))
            .toList();
    Table.header("Copies of GALEN", "Seconds to count for all subsumptions", "Peak memory (MB)");
    for (int copies : new int[] {1, 5, 10}) {
      List<String> lines = new ArrayList<>();
      IntStream.range(0, copies)
          .forEach(copy -> lines.add("Prefix(c" + copy + ":=<urn:copy" + copy + "#>)"));
      lines.add("Ontology(");
      IntStream.range(0, copies)
          .forEach(
              copy -> axioms.forEach(a -> lines.add(a.replaceAll("(?<=[( ]):", "c" + copy + ":"))));
      lines.add(")");
      Path file = Files.write(Files.createTempFile("copies", ".ofn"), lines);
      try {
        Run run =
            Run.withHeap(
                copies + 1,
                LIMIT_SECONDS,
                List.of(
                    Bench.launcher(), "justify", file.toString(), "--all-subsumptions", "--count"));
        Table.row(
            copies,
            run.lines().get(run.lines().size() - 1).startsWith("Found")
                ? run.seconds()
                : "not finished",
            run.peakMegabytes());
      } finally {
        Files.delete(file);
      }
    }
  }

  /** A count may exceed the table's, which misses some justifications through disjoint unions. */
  private static double count(Bench bench, Path ontology, List<String> rows)
      throws IOException, InterruptedException {
    Run run = justify(ontology, "--queries", table(rows).toString(), "--count", "--reasoner", "el");
    Known known = new Known(ontology.toString(), ontology, List.of());
    boolean hasUnions = Files.readString(ontology).contains("isjointUnion");
    Map<String, Long> counts = new HashMap<>();
    for (int back = 1; back < run.lines().size(); back++) {
      JsonNode line = run.fromEnd(back);
      counts.put(
          line.path("sub").asText() + line.path("super").asText(), line.path("count").asLong());
    }
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      long surplus = counts.getOrDefault(cells[0] + cells[1], 0L) - Long.parseLong(cells[2]);
      bench.check(surplus == 0 || (surplus > 0 && hasUnions), known, row);
    }
    return run.seconds();
  }

  private static Run justify(Path ontology, String... flags)
      throws IOException, InterruptedException {
    return Run.wherefore(LIMIT_SECONDS, "justify", ontology, flags);
  }

  private static double elk(Bench bench, Path ontology, List<String> rows)
      throws IOException, InterruptedException {
    Run run =
        Run.of(
            LIMIT_SECONDS,
            List.of(
                "bash",
                bench.peer("elk/run").toString(),
                "justify",
                ontology.toString(),
                table(rows).toString(),
                "10000"));
    if (run.lines().stream().filter(line -> line.contains("\t")).count() != rows.size()) {
      throw new IOException("the ELK driver did not answer every question");
    }
    return run.seconds();
  }

  private static Path table(List<String> rows) throws IOException {
    return Files.write(Bench.root().resolve("target/benchmark/questions.tsv"), rows);
  }

  private static List<String> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().filter(line -> !line.startsWith("#")).toList();
  }

  private static void row(String task, double ours, String peer, double theirs) {
    Table.row(task, ours, peer, theirs, theirs / ours);
  }

  private static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
