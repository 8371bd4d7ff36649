package dev.wherefore.bench;

import java.io.IOException;
import java.math.BigDecimal;

/**
 * Cyclic Horn abduction on metabolic networks: how soon there is an answer, and how good it gets.
 */
final class GapFillSuite implements Bench.Suite {
  private static final int LOWER_BOUND = 1;
  private static final int BEST_COST = 2;
  private static final double EARLY_SECONDS = 2;

  /** The time in which the recorded bounds were found. */
  private static final double SECONDS = 15;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    Table.header(
        "File",
        "Cost at 2 s",
        "Seconds",
        "Bounds at 15 s",
        "Recorded",
        "At least as good",
        "Seconds");
    for (Known file : bench.known("gapfill")) {
      BigDecimal knownLower = new BigDecimal(file.columns().get(LOWER_BOUND));
      BigDecimal knownCost = new BigDecimal(file.columns().get(BEST_COST));
      Run early = Run.wherefore(EARLY_SECONDS, "abduce", file.file(), "--verify");
      Run run = Run.wherefore(SECONDS, "abduce", file.file(), "--verify");
      if (run.cost().equals("none")) {
        bench.check(false, file, "no explanation");
        continue;
      }
      BigDecimal cost = new BigDecimal(run.cost());
      BigDecimal lower = run.fromEnd(0).required("lowerBound").decimalValue();
      bench.check(cost.compareTo(knownLower) >= 0, file, "a cost below the recorded bound");
      bench.check(lower.compareTo(knownCost) <= 0, file, "a bound above the recorded cost");
      bench.check(lower.compareTo(cost) <= 0, file, "a bound above the cost");
      bench.check(
          early.cost().equals("none") || new BigDecimal(early.cost()).compareTo(lower) >= 0,
          file,
          "an early cost below the bound");
      boolean asGood = lower.compareTo(knownLower) >= 0 && cost.compareTo(knownCost) <= 0;
      Table.row(
          "`" + file.name() + "`",
          early.cost(),
          early.seconds(),
          lower + " to " + cost,
          knownLower + " to " + knownCost,
          asGood ? "yes" : "no",
          run.seconds());
    }
  }
}
