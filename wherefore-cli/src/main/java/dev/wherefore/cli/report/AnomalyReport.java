package dev.wherefore.cli.report;

import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.logic.Formula;

/** Writes the anomalies of a model. */
public interface AnomalyReport extends Report {
  /** Hears of the model before its anomalies. */
  default void begin(Formula model) {}

  void anomaly(Anomaly anomaly);
}
