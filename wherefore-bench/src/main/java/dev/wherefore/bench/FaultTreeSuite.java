package dev.wherefore.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wherefore.format.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Counts, probabilities and the most probable cut sets of fault trees, beside SCRAM. */
final class FaultTreeSuite implements Bench.Suite {
  private static final int BEST = 100;

  /** The known probabilities have six digits. */
  private static final double TOLERANCE = 1e-5;

  /** A time that is infinite stands for a run that did not finish. */
  private record Times(double figures, double best, double scram) {}

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Bench.root().resolve("target/benchmark"));
    Path plain = folder.resolve("tree.xml");
    Table.header(
        "Tree",
        "Minimal cut sets",
        "Probability",
        "Count and probability (s)",
        "Memory (MB)",
        "The " + BEST + " most probable (s)",
        "SCRAM, writing all (s)");
    List<Times> all = new ArrayList<>();
    for (Known tree : bench.known("faulttrees")) {
      try (InputStream packed = TextInput.open(tree.file())) {
        Files.copy(TextInput.decode(packed), plain, StandardCopyOption.REPLACE_EXISTING);
      }
      Run figures = cutSets(bench, tree, plain);
      List<JsonNode> families = lines(figures, "family");
      boolean done = figures.completeWithin(bench.seconds);
      bench.check(!lines(figures, "summary").isEmpty(), tree, "the analysis failed");
      if (done) {
        check(bench, tree, families.get(0));
      }
      Times times =
          new Times(
              done ? figures.seconds() : Double.POSITIVE_INFINITY,
              mostProbable(bench, tree, plain),
              bench.runs("scram") ? scram(bench, plain) : Double.POSITIVE_INFINITY);
      all.add(times);
      Table.row(
          "`" + tree.name().replace(".xml.xz", "") + "`",
          done ? families.get(0).path("count").asText() : "-",
          done ? Float.toString(families.get(0).path("probability").floatValue()) : "-",
          cell(times.figures()),
          figures.peakMegabytes(),
          cell(times.best()),
          cell(times.scram()));
    }
    if (bench.runs("scram")) {
      totals(all, bench.seconds);
    }
  }

  private static Object cell(double seconds) {
    return Double.isFinite(seconds) ? seconds : "-";
  }

  private static Run cutSets(Bench bench, Known tree, Path file, String... flags)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(flags));
    String top = tree.columns().get(1);
    if (!top.equals("-")) {
      words.addAll(List.of("--top", top));
    }
    return Run.wherefore(bench.seconds, "cutsets", file, words.toArray(String[]::new));
  }

  private static List<JsonNode> lines(Run run, String kind) throws IOException {
    List<JsonNode> found = new ArrayList<>();
    for (int back = run.lines().size() - 1; back >= 0; back--) {
      JsonNode line = run.fromEnd(back);
      if (line.path("kind").asText().equals(kind)) {
        found.add(line);
      }
    }
    return found;
  }

  private static void check(Bench bench, Known tree, JsonNode family) {
    String count = family.path("count").asText();
    bench.check(tree.allows(2, count), tree, "it has no " + count + " cut sets");
    double probability = family.path("probability").asDouble();
    String known = tree.columns().get(3);
    bench.check(
        known.equals("?") || Math.abs(probability / Double.parseDouble(known) - 1) < TOLERANCE,
        tree,
        "its probability is not " + probability);
  }

  /** Returns the time of the whole process, which goes on to the figures after the listing. */
  private static double mostProbable(Bench bench, Known tree, Path file)
      throws IOException, InterruptedException {
    Run run = cutSets(bench, tree, file, "--max", Integer.toString(BEST), "--verify");
    bench.check(!lines(run, "summary").isEmpty(), tree, "the listing failed");
    List<JsonNode> sets = lines(run, "cutset");
    bench.check(
        sets.stream().map(set -> set.path("names")).distinct().count() == sets.size(),
        tree,
        "a cut set is listed twice");
    for (int i = 1; i < sets.size(); i++) {
      double before = sets.get(i - 1).path("probability").asDouble();
      bench.check(
          sets.get(i).path("probability").asDouble() <= before * (1 + 1e-9),
          tree,
          "cut set " + (i + 1) + " is more probable than the one before");
    }
    boolean complete = run.completeWithin(bench.seconds);
    bench.check(!complete || tree.allows(2, "" + sets.size()), tree, "cut sets are missing");
    boolean inTime = (complete || sets.size() == BEST) && run.seconds() <= bench.seconds;
    return inTime ? run.seconds() : Double.POSITIVE_INFINITY;
  }

  private static double scram(Bench bench, Path file) throws IOException, InterruptedException {
    Path report = file.resolveSibling("scram.xml");
    List<String> command =
        List.of("scram", "--bdd", "--probability", "true", "-l", "1000", file.toString());
    try {
      Run run = Run.into(report, 2, bench.seconds, command);
      try (Stream<String> lines = Files.lines(report)) {
        boolean done =
            run.seconds() < bench.seconds && lines.anyMatch(line -> line.contains("</report>"));
        return done ? run.seconds() : Double.POSITIVE_INFINITY;
      }
    } finally {
      Files.deleteIfExists(report);
    }
  }

  private static void totals(List<Times> all, double limit) {
    System.out.println();
    Table.header("Of " + all.size() + " trees", "Wherefore", "SCRAM");
    Table.row(
        "count and probability",
        all.stream().filter(times -> Double.isFinite(times.figures())).count(),
        all.stream().filter(times -> Double.isFinite(times.scram())).count());
    Table.row(
        "the " + BEST + " most probable",
        all.stream().filter(times -> Double.isFinite(times.best())).count(),
        "");
    Table.row(
        "seconds in all, with the limit for an unfinished tree",
        all.stream().mapToDouble(times -> Math.min(times.figures(), limit)).sum(),
        all.stream().mapToDouble(times -> Math.min(times.scram(), limit)).sum());
    List<Times> hard = all.stream().filter(times -> times.scram() >= 1).toList();
    Table.row(
        "faster, on the " + hard.size() + " where SCRAM needs a second or more",
        hard.stream().filter(times -> times.figures() < times.scram()).count(),
        hard.stream().filter(times -> times.scram() < times.figures()).count());
  }
}
