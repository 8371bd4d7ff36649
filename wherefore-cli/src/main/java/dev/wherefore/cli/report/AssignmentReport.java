package dev.wherefore.cli.report;

import dev.wherefore.logic.Formula;
import dev.wherefore.maxsat.Assignment;

/** Writes the assignment that MaxSAT finds. */
public interface AssignmentReport extends Report {
  void assignment(Assignment assignment, Formula formula);
}
