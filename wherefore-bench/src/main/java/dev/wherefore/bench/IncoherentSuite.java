package dev.wherefore.bench;

import dev.wherefore.internal.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Explaining all unsatisfiable classes, beside ROBOT with the same flags. */
final class IncoherentSuite implements Bench.Suite {
  private static final int LIMIT_SECONDS = 300;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("owl/incoherent");
    Robot robot = new Robot();
    List<String> ours = List.of(Bench.launcher());
    Table.header("Reasoner", "Files that ROBOT finishes", "Ours (s)", "ROBOT (s)", "Lead");
    for (String reasoner : List.of("elk", "hermit")) {
      Scores our =
          Scores.of(
              bench,
              "incoherent",
              "ours-" + reasoner,
              files,
              file -> explain(ours, reasoner, file));
      Scores their =
          Scores.of(
              bench,
              "incoherent",
              "robot-" + reasoner,
              files,
              file -> explain(robot.command(2), reasoner, file));
      List<Known> both = files.stream().filter(their::solved).toList();
      for (Known file : files) {
        bench.check(our.solved(file), file, "not explained with " + reasoner);
        bench.check(
            !our.solved(file)
                || !their.solved(file)
                || Integer.parseInt(our.on(file).answer())
                    >= Integer.parseInt(their.on(file).answer()),
            file,
            "fewer classes than ROBOT with " + reasoner);
      }
      row(reasoner, both.size() + " of " + files.size(), both, our, their);
      both.stream()
          .max(Comparator.comparingDouble(file -> their.on(file).seconds()))
          .ifPresent(
              file ->
                  row(reasoner, "its slowest, `" + file.name() + "`", List.of(file), our, their));
    }
    Scores fixes = Scores.of(bench, "incoherent", "fix", files, IncoherentSuite::fix);
    double slowest = files.stream().mapToDouble(file -> fixes.on(file).seconds()).max().orElse(0);
    Table.row("`--fix`, EL", "the slowest of " + fixes.solvedCount(), slowest, "", "");
  }

  private static void row(
      String reasoner, String title, List<Known> files, Scores our, Scores their) {
    double ours = files.stream().mapToDouble(file -> our.on(file).seconds()).sum();
    double theirs = files.stream().mapToDouble(file -> their.on(file).seconds()).sum();
    Table.row(reasoner, title, ours, theirs, theirs / ours);
  }

  private static Scores.Score fix(Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(LIMIT_SECONDS, "justify", file.file(), "--fix", "--reasoner", "el");
    return new Scores.Score(
        run.fromEnd(0).path("status").asText().equals("stopped") ? Scores.UNSOLVED : run.cost(),
        run.seconds());
  }

  /** ROBOT reads no xz, so both get the plain file. */
  static Path unpacked(Known file) throws IOException {
    Path folder = Files.createDirectories(Bench.root().resolve("target/benchmark/incoherent"));
    Path plain = folder.resolve(file.name().replace(".xz", ""));
    try (InputStream in = Files.newInputStream(file.file())) {
      Files.copy(Decoding.text(in), plain, StandardCopyOption.REPLACE_EXISTING);
    }
    return plain;
  }

  /** Counts the entailments that a Markdown report explains. */
  static long headings(Path report) throws IOException {
    return Files.readAllLines(report).stream().filter(line -> line.endsWith(" ##")).count();
  }

  private static Scores.Score explain(List<String> program, String reasoner, Known file)
      throws IOException, InterruptedException {
    Path plain = unpacked(file);
    Path answer = plain.resolveSibling("answer.md");
    Files.deleteIfExists(answer);
    List<String> command = new ArrayList<>(program);
    command.addAll(
        List.of(
            "explain",
            "-i",
            plain.toString(),
            "-r",
            reasoner,
            "-M",
            "unsatisfiability",
            "-u",
            "all",
            "-e",
            answer.toString()));
    Run run = Run.of(LIMIT_SECONDS, command);
    return new Scores.Score(
        Files.exists(answer) ? Long.toString(headings(answer)) : Scores.UNSOLVED, run.seconds());
  }
}
