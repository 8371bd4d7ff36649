package dev.wherefore.internal.read;

import dev.wherefore.quantified.QAllProblem;

/**
 * A Q-ALL SAT problem as a file states it.
 *
 * @param negated whether the file asks for a counterexample of the problem
 */
public record TwoTheories(QAllProblem problem, boolean negated, int variables, long clauses) {}
