package dev.wherefore.internal.base;

import java.util.List;

/** A truth value for every variable. */
@FunctionalInterface
public interface Model {
  boolean isTrue(int literal);

  default boolean satisfies(int[] clause) {
    for (int literal : clause) {
      if (isTrue(literal)) {
        return true;
      }
    }
    return false;
  }

  default boolean satisfiesAll(List<int[]> clauses) {
    for (int i = 0; i < clauses.size(); i++) {
      if (!satisfies(clauses.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a copy of the first variables that outlives the solver's next call. */
  default Model snapshot(int variables) {
    boolean[] values = new boolean[variables + 1];
    for (int variable = 1; variable <= variables; variable++) {
      values[variable] = isTrue(variable);
    }
    return literal -> literal > 0 ? values[literal] : !values[-literal];
  }
}
