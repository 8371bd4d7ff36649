package dev.wherefore.cli;

/** What a run proved of all its constraints together. */
enum Satisfiability {
  SATISFIABLE,
  UNSATISFIABLE,
  UNKNOWN
}
