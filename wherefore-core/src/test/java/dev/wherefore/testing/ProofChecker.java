package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Checks a DRAT proof as it is written, and accepts only steps by reverse unit propagation. It is
 * plain on purpose, and shares no code with the solver.
 */
public final class ProofChecker {
  private final int variables;
  private final List<List<int[]>> holding = new ArrayList<>();
  private final List<int[]> shortClauses = new ArrayList<>();

  public ProofChecker(int variables) {
    this.variables = variables;
    for (int literal = -variables; literal <= variables; literal++) {
      holding.add(new ArrayList<>());
    }
  }

  public synchronized void give(int... clause) {
    int[] distinct = Arrays.stream(clause).distinct().toArray();
    if (distinct.length < 2) {
      shortClauses.add(distinct);
    }
    for (int literal : distinct) {
      holding.get(variables + literal).add(distinct);
    }
  }

  public synchronized void derive(int... lemma) {
    assertTrue(follows(lemma), () -> Arrays.toString(lemma) + " does not follow");
    give(lemma);
  }

  /** Tells whether unit propagation runs into a conflict when the clause is false. */
  public synchronized boolean follows(int... clause) {
    boolean[] isFalse = new boolean[2 * variables + 1];
    List<Integer> queue = new ArrayList<>();
    for (int literal : clause) {
      if (isFalse[variables - literal]) {
        return true;
      }
      isFalse[variables + literal] = true;
      queue.add(literal);
    }
    boolean conflict = propagate(shortClauses, isFalse, queue);
    for (int i = 0; i < queue.size() && !conflict; i++) {
      conflict = propagate(holding.get(variables + queue.get(i)), isFalse, queue);
    }
    return conflict;
  }

  private boolean propagate(List<int[]> clauses, boolean[] isFalse, List<Integer> queue) {
    for (int[] clause : clauses) {
      int open = 0;
      int last = 0;
      for (int i = 0; i < clause.length && open < 2; i++) {
        if (!isFalse[variables + clause[i]]) {
          open++;
          last = clause[i];
        }
      }
      if (open == 0) {
        return true;
      }
      if (open == 1 && !isFalse[variables - last]) {
        isFalse[variables - last] = true;
        queue.add(-last);
      }
    }
    return false;
  }
}
