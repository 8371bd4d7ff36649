package dev.wherefore.internal.cp.encode;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.List;

/**
 * Swaps variables with their negations so that clauses become Horn. That is 2-SAT (Lewis 1978), and
 * needs only one level of backtracking (Even, Itai and Shamir 1976).
 */
final class HornRenaming {
  private final Occurrences index;
  private final Budget budget;

  /** By {@link Clauses#index}: the literals that are positive afterwards. */
  private final boolean[] positive;

  /** Takes clauses without repeated literals. */
  HornRenaming(int variables, List<int[]> clauses, Budget budget) {
    this.budget = budget;
    index = new Occurrences(variables);
    clauses.forEach(clause -> index.add(clause, Occurrences.HARD));
    positive = new boolean[2 * variables + 2];
  }

  /**
   * Makes a literal positive, with all that follows. Returns false, and does nothing, at a clash.
   */
  boolean makePositive(int literal) {
    Stopped.check(budget);
    IntList trail = new IntList();
    boolean fits = set(literal, trail);
    for (int next = 0; fits && next < trail.size(); next++) {
      int head = trail.get(next);
      int[] row = index.clausesWith.row(Clauses.index(head));
      for (int i = 1; fits && i < row[0]; i++) {
        for (int other : index.clauses.get(row[i])) {
          fits &= other == head || set(-other, trail);
        }
      }
    }
    while (!fits && !trail.isEmpty()) {
      positive[Clauses.index(trail.pop())] = false;
    }
    return fits;
  }

  private boolean set(int literal, IntList trail) {
    if (positive[Clauses.index(-literal)]) {
      return false;
    }
    if (!positive[Clauses.index(literal)]) {
      positive[Clauses.index(literal)] = true;
      trail.add(literal);
    }
    return true;
  }

  /** Needs one literal of each variable to have been made positive. */
  List<int[]> apply(List<int[]> clauses) {
    return clauses.stream()
        .map(clause -> IntArrays.sorted(IntArrays.map(clause, this::renamed)))
        .toList();
  }

  private int renamed(int literal) {
    return positive[Clauses.index(literal)] ? Math.abs(literal) : -Math.abs(literal);
  }
}
