package dev.wherefore.internal.sat;

import static dev.wherefore.internal.sat.Propagator.FALSE;
import static dev.wherefore.internal.sat.Propagator.TRUE;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.logic.Budget;
import java.util.Arrays;

/** Clauses with full occurrence lists, as simplification needs them. A clause is an offset. */
final class IndexedClauses {
  private static final int ROOM = 1;
  static final int HEADER = 2;
  private static final int WORK_PER_CHECK = 50_000;

  final int variables;
  final Proof proof;
  final byte[] values;

  /** By literal: how many clauses hold it. */
  final int[] counts;

  final IntList units = new IntList();

  /** The clauses that are new or shorter since subsumption last looked. */
  final IntList fresh = new IntList();

  /** The variables that have lost an occurrence since elimination last looked. */
  final IntList touched = new IntList();

  final boolean[] isTouched;

  /** Each clause as its size (0 once removed), the size it was made with, and its literals. */
  int[] data = new int[1024];

  int end;
  boolean contradictory;

  /** About the number of memory accesses so far. */
  long work;

  /** By literal: pairs of a clause, which may be removed, and a superset of its signature. */
  private final IntLists occurrences;

  private final Budget budget;
  private final boolean[] inClause;
  private final IntList scratch = new IntList();
  private int propagated;
  private long nextCheck;
  private boolean stopped;

  IndexedClauses(int variables, Budget budget, Proof proof) {
    this.variables = variables;
    this.budget = budget;
    this.proof = proof;
    values = new byte[2 * variables + 2];
    counts = new int[values.length];
    inClause = new boolean[values.length];
    occurrences = new IntLists(values.length);
    isTouched = new boolean[variables + 1];
  }

  /** Tells whether simplification must end. Units may then be left unpropagated. */
  boolean isOver() {
    if (work >= nextCheck) {
      nextCheck = work + WORK_PER_CHECK;
      stopped = budget.isSpent();
    }
    return stopped || contradictory;
  }

  int size(int clause) {
    return data[clause];
  }

  int literal(int clause, int place) {
    return data[clause + HEADER + place];
  }

  int next(int clause) {
    return clause + HEADER + data[clause + ROOM];
  }

  void copy(int clause, IntList into) {
    into.clear();
    for (int k = clause + HEADER, stop = k + data[clause]; k < stop; k++) {
      into.add(data[k]);
    }
  }

  /** Returns a bit for each variable, so that most clauses are seen to be no superset at once. */
  int signature(int clause) {
    int signature = 0;
    for (int k = clause + HEADER, stop = k + data[clause]; k < stop; k++) {
      signature |= 1 << (((data[k] >> 1) * 0x9E3779B1) >>> 27);
    }
    return signature;
  }

  /** Returns the pairs of a literal in the form of {@link IntLists}, with removed clauses. */
  int[] row(int literal) {
    return occurrences.row(literal);
  }

  /** Returns the same without removed clauses. */
  int[] liveRow(int literal) {
    int[] row = occurrences.row(literal);
    if (row[0] > 2 * counts[literal] + 1) {
      int kept = 1;
      for (int i = 1; i < row[0]; i += 2) {
        if (data[row[i]] != 0) {
          row[kept++] = row[i];
          row[kept++] = row[i + 1];
        }
      }
      work += row[0] / 2;
      row[0] = kept;
    }
    return row;
  }

  /** Adds a clause that follows from the others. */
  void derive(IntList literals) {
    proof.add(literals);
    add(literals);
  }

  /** Adds a clause, which may repeat literals or always hold. */
  void add(IntList literals) {
    scratch.clear();
    boolean holds = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      holds |= values[literal] == TRUE || inClause[literal ^ 1];
      if (values[literal] == 0 && !inClause[literal]) {
        inClause[literal] = true;
        scratch.add(literal);
      }
    }
    int size = scratch.size();
    for (int i = 0; i < size; i++) {
      inClause[scratch.get(i)] = false;
    }
    work += literals.size();
    if (holds) {
      return;
    }
    if (size == 0) {
      contradictory = true;
    } else if (size == 1) {
      assign(scratch.get(0));
    } else {
      store(size);
    }
  }

  private void store(int size) {
    data = ClauseArena.withRoom(data, (long) end + HEADER + size);
    int clause = end;
    end += HEADER + size;
    data[clause] = size;
    data[clause + ROOM] = size;
    for (int i = 0; i < size; i++) {
      data[clause + HEADER + i] = scratch.get(i);
    }
    int signature = signature(clause);
    for (int i = 0; i < size; i++) {
      occurrences.add(scratch.get(i), clause, signature);
      counts[scratch.get(i)]++;
    }
    fresh.add(clause);
  }

  private void assign(int literal) {
    if (values[literal] == FALSE) {
      contradictory = true;
    } else if (values[literal] == 0) {
      values[literal] = TRUE;
      values[literal ^ 1] = FALSE;
      units.add(literal);
    }
  }

  void remove(int clause) {
    for (int k = clause + HEADER, stop = k + data[clause]; k < stop; k++) {
      uncount(data[k]);
    }
    work += data[clause];
    data[clause] = 0;
  }

  private void uncount(int literal) {
    counts[literal]--;
    touch(literal >> 1);
  }

  void touch(int variable) {
    if (!isTouched[variable]) {
      isTouched[variable] = true;
      touched.add(variable);
    }
  }

  /** Drops a literal from a clause that follows without it. */
  void strengthen(int clause, int literal) {
    int[] row = occurrences.row(literal);
    int at = row[0] - 2;
    while (row[at] != clause) {
      at -= 2;
    }
    work += (row[0] - at) / 16;
    row[0] -= 2;
    row[at] = row[row[0]];
    row[at + 1] = row[row[0] + 1];
    int last = clause + HEADER + --data[clause];
    int k = last;
    while (data[k] != literal) {
      k--;
    }
    work += last - k;
    data[k] = data[last];
    uncount(literal);
    if (proof.reader != null) {
      proof.add(Arrays.copyOfRange(data, clause + HEADER, last));
    }
    if (data[clause] == 1) {
      assign(data[clause + HEADER]);
      remove(clause);
    } else {
      fresh.add(clause);
    }
  }

  /** Takes the variables that have a value out of all clauses. */
  void propagate() {
    while (propagated < units.size() && !isOver()) {
      int unit = units.get(propagated++);
      int[] row = occurrences.row(unit);
      for (int i = 1; i < row[0]; i += 2) {
        remove(row[i]);
      }
      row = liveRow(unit ^ 1);
      while (row[0] > 1) {
        strengthen(row[row[0] - 2], unit ^ 1);
      }
    }
  }
}
