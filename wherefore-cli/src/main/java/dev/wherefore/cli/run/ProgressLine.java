package dev.wherefore.cli.run;

import dev.wherefore.cli.report.Printable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows the time and the bounds of a long run. */
public final class ProgressLine {
  private static final double QUIET_SECONDS = 1;
  private static final String ERASE = "\r\033[K";

  private final Console console;
  private final long start = System.nanoTime();
  private @Nullable BigDecimal best;
  private BigDecimal lowerBound = BigDecimal.ZERO;
  private long found;
  private String shown = "";

  ProgressLine(Console console) {
    this.console = console;
  }

  synchronized void improved(BigDecimal cost) {
    best = cost;
  }

  synchronized void lowerBound(BigDecimal bound) {
    lowerBound = bound;
  }

  public synchronized void found() {
    found++;
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  synchronized void draw() {
    if (console.terminal() && seconds() >= QUIET_SECONDS) {
      String text = describe(seconds());
      if (!text.equals(shown)) {
        shown = text;
        console.err().print(ERASE + text);
      }
    }
  }

  synchronized String describe(double seconds) {
    String time = (long) seconds + " s: ";
    if (found > 0) {
      return time + found + " found";
    }
    String upper = best == null ? "no result yet" : "best cost " + best.toPlainString();
    return time + upper + ", lower bound " + lowerBound.toPlainString();
  }

  synchronized void erase() {
    if (!shown.isEmpty()) {
      shown = "";
      console.err().print(ERASE);
    }
  }

  public synchronized void warn(String warning) {
    erase();
    console.err().println("wherefore: warning: " + Printable.line(warning));
  }
}
