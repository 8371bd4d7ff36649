package dev.wherefore.cli.run;

import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.report.Summary;
import java.util.function.Consumer;

/**
 * A report that a search writes to while another thread may end it. Each result is written whole,
 * and none after the summary. Its monitor holds the summary back.
 *
 * @param <R> what the format can write
 */
public final class SharedReport<R extends Report> {
  private final R report;
  private long results;
  private boolean ended;

  SharedReport(R report) {
    this.report = report;
  }

  /** Returns how many results were written or counted. */
  synchronized long results() {
    return results;
  }

  /** Writes one result. */
  public void result(Consumer<R> writing) {
    write(1, writing);
  }

  /** Writes what is no result. */
  public void note(Consumer<R> writing) {
    write(0, writing);
  }

  /** Writes what stands for so many results. */
  public synchronized void write(long count, Consumer<R> writing) {
    if (!ended) {
      writing.accept(report);
      results += count;
    }
  }

  synchronized int end(Summary summary) {
    ended = true;
    return report.end(summary);
  }
}
