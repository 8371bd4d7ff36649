package dev.wherefore.bench;

import java.util.Locale;

/** A question on which Wherefore meets native solvers. */
enum Track {
  SAT,
  MUS,
  MUSES,
  MAXSAT,
  QBF;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
