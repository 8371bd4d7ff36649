package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.IndexedClauses.HEADER;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;

/** Backward subsumption and self-subsuming resolution (Eén and Biere, 2005). */
final class Subsumption {
  private static final int MAX_SIZE = 100;

  private final int maxOccurrences = Threshold.SAT_SUBSUME_OCCURRENCES.get();
  private final IndexedClauses clauses;
  private final boolean[] marked;
  private final IntList literals = new IntList();

  /** Pairs of a clause and the literal that it can lose. */
  private final IntList weakened = new IntList();

  Subsumption(IndexedClauses clauses) {
    this.clauses = clauses;
    marked = new boolean[clauses.values.length];
  }

  /** Tries each fresh clause against all others, until the work reaches a limit. */
  void run(long limit) {
    clauses.propagate();
    for (int i = 0; i < clauses.fresh.size() && clauses.work < limit && !clauses.isOver(); i++) {
      int clause = clauses.fresh.get(i);
      if (clauses.size(clause) > 0 && clauses.size(clause) <= MAX_SIZE) {
        subsumeWith(clause);
        clauses.propagate();
      }
    }
    clauses.fresh.clear();
  }

  private void subsumeWith(int clause) {
    clauses.copy(clause, literals);
    int rarest = 0;
    int fewest = maxOccurrences;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      marked[literal] = true;
      int count = clauses.counts[literal] + clauses.counts[literal ^ 1];
      if (count < fewest) {
        fewest = count;
        rarest = literal;
      }
    }
    if (rarest != 0) {
      int signature = clauses.signature(clause);
      scan(clause, signature, rarest);
      scan(clause, signature, rarest ^ 1);
    }
    for (int i = 0; i < literals.size(); i++) {
      marked[literals.get(i)] = false;
    }
    while (!weakened.isEmpty()) {
      int literal = weakened.pop();
      clauses.strengthen(weakened.pop(), literal);
    }
  }

  private void scan(int clause, int signature, int literal) {
    int[] row = clauses.row(literal);
    if (row[0] > 4 * clauses.counts[literal] + 16) {
      row = clauses.liveRow(literal);
    }
    clauses.work += 2 + row[0] / 16;
    for (int i = 1, end = row[0]; i < end; i += 2) {
      if ((signature & ~row[i + 1]) == 0 && row[i] != clause) {
        compare(row[i]);
      }
    }
  }

  private void compare(int other) {
    int[] data = clauses.data;
    int size = data[other];
    clauses.work += 1 + size / 4;
    int missing = literals.size();
    int negated = 0;
    for (int k = other + HEADER, stop = k + size; k < stop; k++) {
      int literal = data[k];
      if (marked[literal]) {
        missing--;
      } else if (marked[literal ^ 1]) {
        if (negated != 0) {
          return;
        }
        negated = literal;
        missing--;
      }
    }
    if (missing == 0 && negated == 0) {
      clauses.remove(other);
    } else if (missing == 0) {
      weakened.add(other);
      weakened.add(negated);
    }
  }
}
