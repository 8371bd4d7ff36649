package dev.wherefore.cli.report;

import dev.wherefore.logic.Formula;
import dev.wherefore.steps.Step;
import dev.wherefore.steps.StepProblem;

/** Writes the steps of an explanation. */
public interface StepReport extends Report {
  /** Hears of the problem before its steps. */
  default void begin(StepProblem problem) {}

  void step(int number, Step step, Formula formula);
}
