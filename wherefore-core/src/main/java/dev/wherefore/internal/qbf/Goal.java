package dev.wherefore.internal.qbf;

/** What is asked of a two-level formula: the public questions, under the same names. */
public enum Goal {
  HOLDS,
  MIN_UNSAT,
  MAX_MINSAT
}
