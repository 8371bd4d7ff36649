package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import dev.wherefore.internal.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Two-level formulas beside DepQBF. */
final class QbfSuite implements Bench.Suite {
  private static final int SECONDS = 5;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("qbf");
    Map<String, Scores> all = new LinkedHashMap<>();
    all.put("auto", Scores.of(bench, "qbf", "auto", files, file -> solve(SECONDS, file)));
    all.put("DepQBF", Scores.of(bench, "qbf", "depqbf", files, QbfSuite::depQbf));
    Table.header("Solver", "Solved", "Seconds in all");
    all.forEach(
        (name, scores) -> {
          scores.check(bench, name, files, 1);
          Table.row(name, scores.solvedCount(), scores.totalSeconds());
        });
    Cactus.write("qbf", files, all, SECONDS);
  }

  static Score solve(double limit, Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(limit, "qall", file.file());
    return new Score(
        run.completeWithin(limit) ? run.fromEnd(0).path("holds").asText() : Scores.UNSOLVED,
        run.seconds());
  }

  private static Score depQbf(Known file) throws IOException, InterruptedException {
    Path plain = Files.createTempFile("benchmark", ".qdimacs");
    try (InputStream in = Decoding.text(Files.newInputStream(file.file()))) {
      Files.write(plain, in.readAllBytes());
      Run run = Run.killedAfter(SECONDS, List.of("depqbf", plain.toString()));
      return new Score(
          run.lines().contains("SAT")
              ? "true"
              : run.lines().contains("UNSAT") ? "false" : Scores.UNSOLVED,
          run.seconds());
    } finally {
      Files.delete(plain);
    }
  }
}
