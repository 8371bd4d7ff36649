package dev.wherefore.cli.report;

/** The kinds of sets that commands report. */
public enum Kind {
  EXPLANATION(
      "explanation", "The observations already follow from the theory: no hypothesis is needed."),
  MUS("conflict", "The hard part conflicts on its own: no soft constraint is to blame."),
  MCS("repair", "The constraints are satisfiable: nothing needs to be given up.");

  public final String noun;

  /** The verdict when the set is empty, and so is the only one. */
  public final String whenEmpty;

  Kind(String noun, String whenEmpty) {
    this.noun = noun;
    this.whenEmpty = whenEmpty;
  }
}
