package dev.wherefore.cli.report;

/** What a run proved of all its constraints together. */
public enum Satisfiability {
  SATISFIABLE,
  UNSATISFIABLE,
  UNKNOWN
}
