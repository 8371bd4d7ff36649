package dev.wherefore.cli.report;

import dev.wherefore.format.QAllFile;
import dev.wherefore.logic.Formula;
import dev.wherefore.quantified.Valuation;

/** Writes the assignment that decides a quantified formula. */
public interface ValuationReport extends Report {
  /** Hears of the file before the search. */
  default void begin(QAllFile file) {}

  void valuation(Valuation valuation, Formula names);
}
