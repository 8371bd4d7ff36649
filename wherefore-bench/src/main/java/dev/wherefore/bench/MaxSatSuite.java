package dev.wherefore.bench;

import dev.wherefore.bench.Scores.Score;
import dev.wherefore.format.FormulaReader;
import dev.wherefore.internal.base.Model;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** MaxSAT, beside what RC2 is recorded to solve. */
final class MaxSatSuite implements Bench.Suite {
  private static final int OPTIMUM = 1;
  private static final int RC2_SECONDS = 3;

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("maxsat");
    Scores ours = Scores.of(bench, "maxsat", "auto", files, file -> solve(bench, file));
    ours.check(bench, "maxsat", files, OPTIMUM);
    List<Known> byRc2 = files.stream().filter(file -> file.finished(RC2_SECONDS)).toList();
    Table.header("Files", "Solved", "Seconds in all");
    long solved = byRc2.stream().filter(ours::solved).count();
    double seconds = byRc2.stream().mapToDouble(file -> ours.on(file).seconds()).sum();
    Table.row("those that RC2 solves", solved + " of " + byRc2.size(), seconds);
    for (Known file : files) {
      if (!byRc2.contains(file)) {
        Table.row(
            "`" + file.name() + "`", ours.solved(file) ? "yes" : "no", ours.on(file).seconds());
      }
    }
  }

  /** Checks the model of the last result, whether it is proved optimal or not. */
  static Score solve(Bench bench, Known file) throws IOException, InterruptedException {
    Run run = Run.wherefore(bench.seconds, "maxsat", file.file());
    if (run.lines().size() > 1) {
      Formula formula = FormulaReader.read(file.file(), Options.defaults());
      String bits = run.fromEnd(1).path("model").asText();
      Model model = literal -> (bits.charAt(Math.abs(literal) - 1) == '1') == (literal > 0);
      BigDecimal cost =
          formula.items().stream()
              .filter(item -> !model.satisfiesAll(item.clauses()))
              .map(Item::weight)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      bench.check(model.satisfiesAll(formula.hardClauses()), file, "a hard clause fails");
      bench.check(cost.compareTo(new BigDecimal(run.cost())) == 0, file, "the cost is " + cost);
    }
    return new Score(
        run.completeWithin(bench.seconds) ? run.cost() : Scores.UNSOLVED, run.seconds());
  }
}
