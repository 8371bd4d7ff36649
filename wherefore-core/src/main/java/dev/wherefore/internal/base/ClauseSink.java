package dev.wherefore.internal.base;

import java.util.List;

/** Takes clauses and hands out variables. It may keep the arrays, and never changes them. */
public interface ClauseSink {
  /** Returns a variable above all that are in use. */
  int newVariable();

  void addClause(int... literals);

  default void addClauses(List<int[]> clauses) {
    for (int[] clause : clauses) {
      addClause(clause);
    }
  }

  /** Returns a literal that implies the clauses: for a lone unit clause, its own literal. */
  default int selector(List<int[]> clauses) {
    if (clauses.size() == 1 && clauses.get(0).length == 1) {
      return clauses.get(0)[0];
    }
    int selector = newVariable();
    addGuarded(selector, clauses);
    return selector;
  }

  /** Adds clauses that hold when {@code guard} is true. */
  default void addGuarded(int guard, List<int[]> clauses) {
    for (int[] clause : clauses) {
      addClause(IntArrays.concat(clause, -guard));
    }
  }
}
