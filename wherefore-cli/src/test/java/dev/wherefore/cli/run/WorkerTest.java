package dev.wherefore.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.ItemReport;
import dev.wherefore.cli.report.Kind;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private final List<String> written = new ArrayList<>();
  private final Budget budget = Budget.unlimited();
  private final SharedReport<ItemReport> report =
      new SharedReport<>(
          new ItemReport() {
            @Override
            public void items(
                Kind kind,
                List<Item> items,
                BigDecimal cost,
                Optional<BigDecimal> probability,
                Formula formula) {
              written.add("result");
            }

            @Override
            public int end(Summary summary) {
              written.add(summary.verdict());
              return ExitCode.of(summary.status());
            }
          });

  @Test
  void aSearchThatIgnoresItsBudgetIsLeftBehind() throws IOException, InterruptedException {
    Semaphore release = new Semaphore(0);
    Semaphore done = new Semaphore(0);
    Worker.Job stuck =
        worker -> {
          worker.startSearch();
          writeResult();
          budget.cancel();
          release.acquireUninterruptibly();
          writeResult();
          done.release();
          return new Summary(Status.COMPLETE, 2, null, "late", Map.of());
        };
    assertEquals(3, new Worker(stuck, budget).finish(report, report::end));
    release.release();
    done.acquire();
    assertEquals(List.of("result", "Stopped early after 1 result."), written);
  }

  @Test
  void aFullHeapStillGivesASummary() throws IOException, InterruptedException {
    Worker.Job greedy =
        worker -> {
          throw new OutOfMemoryError();
        };
    assertEquals(3, new Worker(greedy, budget).finish(report, report::end));
    assertEquals(List.of("Out of memory while reading the input."), written);
  }

  private void writeResult() {
    report.result(
        format ->
            format.items(
                Kind.MUS, List.of(), BigDecimal.ZERO, Optional.empty(), Formula.builder().build()));
  }
}
