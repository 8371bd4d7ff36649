package dev.wherefore.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Logic grid puzzles beside our own CSP-Explain-Incremental, and Sudokus. */
final class StepsSuite implements Bench.Suite {
  private static final int LIMIT_SECONDS = 60;
  private static final int FIRST_COST = 2;

  /** The published algorithm takes hours, so it gets this multiple of our time. */
  private static final int HANDICAP = 10;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Table.header(
        "Puzzle",
        "Steps",
        "First (s)",
        "All (s)",
        "Incremental: steps in 10 times that",
        "With `--no-mip`");
    for (Known file : bench.known("puzzles")) {
      Run first = Run.wherefore(LIMIT_SECONDS, "steps", file.file(), "--max", "1");
      Run all = Run.wherefore(LIMIT_SECONDS, "steps", file.file());
      bench.check(
          file.allows(FIRST_COST, first.cost()), file, "the first step costs " + first.cost());
      int facts = 0;
      for (int back = 1; back < all.lines().size(); back++) {
        facts += all.fromEnd(back).path("derived").size();
      }
      bench.check(file.allows(1, Integer.toString(facts)), file, facts + " facts are explained");
      List<Object> row =
          new ArrayList<>(
              List.of(
                  "`" + file.name() + "`", all.lines().size() - 1, first.seconds(), all.seconds()));
      for (String flag : List.of("--threads=2", "--no-mip")) {
        row.add(
            bench.runs("incremental")
                ? Run.wherefore(
                            HANDICAP * all.seconds(),
                            "steps",
                            file.file(),
                            "--algorithm=csp-explain-incremental",
                            flag)
                        .lines()
                        .size()
                    - 1
                : "");
      }
      Table.row(row.toArray());
    }
    System.out.println();
    Table.header("Sudokus", "Whole and proved in 60 s, of 10", "Median (s)", "Slowest (s)");
    for (String level : List.of("easy", "intermediate", "expert")) {
      double[] seconds = new double[10];
      int proved = 0;
      for (int i = 0; i < seconds.length; i++) {
        Run run =
            Run.wherefore(
                LIMIT_SECONDS,
                "steps",
                bench.data("puzzles/sudoku-" + level + ".csv"),
                "--puzzle=" + (i + 1));
        seconds[i] = run.seconds();
        proved += run.completeWithin(LIMIT_SECONDS) ? 1 : 0;
      }
      Arrays.sort(seconds);
      Table.row(level, proved, (seconds[4] + seconds[5]) / 2, seconds[9]);
    }
  }
}
