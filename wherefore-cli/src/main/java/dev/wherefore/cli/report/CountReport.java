package dev.wherefore.cli.report;

import dev.wherefore.owl.Answer;

/** Writes how many justifications or repairs an entailment has. */
public interface CountReport extends Report {
  void count(String noun, Answer answer);
}
