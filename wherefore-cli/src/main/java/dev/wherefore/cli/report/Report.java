package dev.wherefore.cli.report;

import java.math.BigDecimal;

/** Writes results in one format. Each kind of result has an interface that extends this one. */
public interface Report {
  /** Hears that a cheaper result was found. The result itself comes at the end. */
  default void improved(BigDecimal cost) {}

  /** Writes the summary, and returns the exit code. */
  int end(Summary summary);
}
