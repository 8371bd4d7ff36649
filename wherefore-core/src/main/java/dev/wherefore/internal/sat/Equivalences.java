package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;

/**
 * Equivalent-literal substitution: the literals on a cycle of binary clauses, found by Tarjan's
 * algorithm, give way to one of them.
 */
final class Equivalences {
  private static final int DONE = Integer.MAX_VALUE;

  private final IndexedClauses clauses;
  private final Reconstruction reconstruction;

  /** By variable: the literal that took the place of its positive literal, or 0. */
  private final int[] replacements;

  private final IntList replaced = new IntList();
  private final IntList literals = new IntList();
  private int count;

  Equivalences(IndexedClauses clauses, Reconstruction reconstruction) {
    this.clauses = clauses;
    this.reconstruction = reconstruction;
    replacements = new int[clauses.variables + 1];
  }

  int representative(int literal) {
    int found = literal;
    while (replacements[found >> 1] != 0) {
      found = replacements[found >> 1] ^ (found & 1);
    }
    return found;
  }

  /** Returns how many variables were replaced so far. */
  int count() {
    return count;
  }

  /**
   * Replaces each variable that is not frozen and equals another.
   *
   * @param learned further binary clauses, as pairs
   */
  void substitute(IntList learned) {
    clauses.propagate();
    if (clauses.isOver()) {
      return;
    }
    replaced.clear();
    findCycles(implications(learned));
    for (int i = 0; i < replaced.size(); i++) {
      replace(replaced.get(i));
    }
    clauses.propagate();
  }

  /** Lets one of two literals give way to the other, if it can. The clauses must equate them. */
  void substitute(int one, int other) {
    clauses.propagate();
    int kept = representative(one);
    int lost = representative(other);
    if (staysRatherThan(lost, kept)) {
      lost = kept;
      kept = representative(other);
    }
    if (kept >> 1 != lost >> 1
        && isOpen(kept)
        && isOpen(lost)
        && !reconstruction.frozen[lost >> 1]
        && !clauses.isOver()) {
      replacements[lost >> 1] = kept ^ (lost & 1);
      replace(lost >> 1);
    }
  }

  private boolean staysRatherThan(int one, int other) {
    boolean[] frozen = reconstruction.frozen;
    return frozen[one >> 1] == frozen[other >> 1] ? one < other : frozen[one >> 1];
  }

  private void replace(int variable) {
    count++;
    reconstruction.eliminate(variable);
    for (int literal = 2 * variable; literal <= 2 * variable + 1; literal++) {
      reconstruction.keep(literal, IntList.of(literal, representative(literal) ^ 1));
      int[] row = clauses.row(literal);
      for (int k = 1; k < row[0]; k += 2) {
        rewrite(row[k]);
      }
    }
  }

  private void rewrite(int clause) {
    if (clauses.size(clause) > 0) {
      clauses.copy(clause, literals);
      for (int i = 0; i < literals.size(); i++) {
        literals.set(i, representative(literals.get(i)));
      }
      clauses.remove(clause);
      clauses.derive(literals);
    }
  }

  private IntLists implications(IntList learned) {
    IntLists implied = new IntLists(clauses.values.length);
    for (int clause = 0; clause < clauses.end; clause = clauses.next(clause)) {
      if (clauses.size(clause) == 2) {
        link(implied, clauses.literal(clause, 0), clauses.literal(clause, 1));
      }
    }
    for (int i = 0; i < learned.size(); i += 2) {
      link(implied, representative(learned.get(i)), representative(learned.get(i + 1)));
    }
    clauses.work += clauses.end / 4 + learned.size();
    return implied;
  }

  private void link(IntLists implied, int first, int second) {
    if (isOpen(first) && isOpen(second)) {
      implied.add(first ^ 1, second);
      implied.add(second ^ 1, first);
    }
  }

  private boolean isOpen(int literal) {
    return clauses.values[literal] == 0 && !reconstruction.eliminated[literal >> 1];
  }

  private void findCycles(IntLists implied) {
    int[] low = new int[clauses.values.length];
    IntList open = new IntList();
    // Triples of a literal, its place among the open ones, and its next edge.
    IntList path = new IntList();
    for (int root = 2; root < low.length; root++) {
      if (low[root] == 0 && implied.size(root) > 0) {
        enter(root, low, open, path);
      }
      while (!path.isEmpty()) {
        int top = path.size() - 3;
        int literal = path.get(top);
        int[] row = implied.row(literal);
        int edge = path.get(top + 2);
        while (edge < row[0] && low[row[edge]] != 0) {
          low[literal] = Math.min(low[literal], low[row[edge++]]);
        }
        if (edge < row[0]) {
          path.set(top + 2, edge);
          enter(row[edge], low, open, path);
          continue;
        }
        int place = path.get(top + 1);
        path.truncate(top);
        if (low[literal] == place + 1) {
          merge(open, place);
          while (open.size() > place) {
            low[open.pop()] = DONE;
          }
        }
      }
    }
  }

  private static void enter(int literal, int[] low, IntList open, IntList path) {
    path.add(literal);
    path.add(open.size());
    path.add(1);
    open.add(literal);
    low[literal] = open.size();
  }

  private void merge(IntList open, int from) {
    boolean[] frozen = reconstruction.frozen;
    int best = open.get(from);
    for (int i = from + 1; i < open.size(); i++) {
      int other = open.get(i);
      if (staysRatherThan(other, best)) {
        best = other;
      }
    }
    for (int i = from; i < open.size(); i++) {
      if (open.get(i) == (best ^ 1)) {
        clauses.derive(IntList.of(best));
        clauses.derive(IntList.of(best ^ 1));
        return;
      }
    }
    // Each cycle has a mirror image, which settles the negations.
    for (int i = from; i < open.size() && (best & 1) == 0; i++) {
      int literal = open.get(i);
      if (literal != best && !frozen[literal >> 1]) {
        replacements[literal >> 1] = best ^ (literal & 1);
        replaced.add(literal >> 1);
        clauses.proof.add(literal, best ^ 1);
        clauses.proof.add(literal ^ 1, best);
      }
    }
  }
}
