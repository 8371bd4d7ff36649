package dev.wherefore.cli.report;

import org.jspecify.annotations.Nullable;

/** Writes where the results of each case begin and end. */
public interface CaseReport extends Report {
  void beginCase(int line, String text);

  /** Ends a case with its summary or, if its line is bad, with the cause. */
  void endCase(@Nullable Summary summary, String cause);
}
