package dev.wherefore.cli.report;

import dev.wherefore.reduction.Solution;

/** Writes the solution of a classic problem. */
public interface SolutionReport extends Report {
  void solution(Solution solution);
}
