package dev.wherefore.cli.axioms;

import dev.wherefore.cli.report.Report;
import dev.wherefore.owl.Answer;

/** Writes how many justifications or repairs an entailment has. */
public interface CountReport extends Report {
  void count(String noun, Answer answer);
}
