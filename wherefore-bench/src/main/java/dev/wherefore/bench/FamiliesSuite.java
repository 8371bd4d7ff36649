package dev.wherefore.bench;

import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.reduction.Problem;
import dev.wherefore.reduction.Solution;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The two generated families of the Horn MaxSAT paper. */
final class FamiliesSuite implements Bench.Suite {
  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Path file = Files.createTempFile("benchmark", ".txt");
    Table.header(
        "k",
        "Pigeonhole with k holes (s)",
        "The paper's bound",
        "Iterations, m = k",
        "Cores",
        "Iterations, m = 2k",
        "Cores");
    for (int k = 10; k <= 100; k += 10) {
      Known known = new Known("k = " + k, file, List.of());
      Files.writeString(file, k + "\n");
      Run run = Run.wherefore(bench.seconds, "solve pigeonhole", file);
      bench.check(!run.fromEnd(0).path("satisfiable").asBoolean(true), known, "is not refuted");
      List<Object> row = new ArrayList<>(List.of(k, run.seconds(), k * (k - 1) / 2 + 2 * k));
      for (int leaves : new int[] {k, 2 * k}) {
        Outcome<Solution> outcome =
            cliqueWithLeaves(k, leaves).solve(MaxSat.Algorithm.HMAXHS_UNSEEDED, Options.defaults());
        bench.check(
            outcome.best().orElseThrow().value().intValue() == k, known, "the cover is wrong");
        row.add(outcome.statistics().getOrDefault("iterations", 0L));
        row.add(outcome.statistics().getOrDefault("cores", 0L));
      }
      Table.row(row.toArray());
    }
    Files.delete(file);
  }

  private static Problem cliqueWithLeaves(int k, int leaves) {
    List<int[]> edges = new ArrayList<>();
    for (int vertex = 1; vertex <= k; vertex++) {
      for (int other = 1; other < vertex; other++) {
        edges.add(new int[] {other, vertex});
      }
      for (int leaf = 1; leaf <= leaves; leaf++) {
        edges.add(new int[] {vertex, k + (vertex - 1) * leaves + leaf});
      }
    }
    return Problem.vertexCover(Collections.nCopies(k + k * leaves, BigDecimal.ONE), edges);
  }
}
