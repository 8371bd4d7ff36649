package dev.wherefore.quantified;

import dev.wherefore.logic.Options;

/** The three problems of Remshagen and Truemper, "Algorithms for Logic-Based Abduction". */
public final class QAll {
  /** What to ask. */
  public enum Question {
    /** Q-ALL SAT: whether the formula holds, with a counterexample if not. */
    HOLDS,
    /** Q-MIN UNSAT: the counterexample whose model of R costs the least. */
    MIN_UNSAT,
    /** Q-MAX MINSAT: the assignment whose cheapest model of S costs the most. */
    MAX_MINSAT
  }

  /** How to search. Later releases may add constants. */
  public enum Algorithm {
    /** Expansion beside incremental determinisation, on each independent part. */
    AUTO,
    /** Solve Q-ALL SAT as published. */
    CLAUSES
  }

  private QAll() {}

  /** Answers a question with the default algorithm. */
  public static Verdict solve(QAllProblem problem, Question question, Options options) {
    return solve(problem, question, Algorithm.AUTO, options);
  }

  /** Decides whether the formula holds, and then answers the question if its premise is met. */
  public static Verdict solve(
      QAllProblem problem, Question question, Algorithm algorithm, Options options) {
    QAllCall call = new QAllCall(problem, problem.dense, question, options);
    return call.end(
        algorithm == Algorithm.CLAUSES
            ? call.context.run(call.search::answerByClauses)
            : call.search.run(call.context));
  }
}
