package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/** All clauses of three or more literals in one array. A clause is the offset of its header. */
final class ClauseArena {
  /** The flags below, and above them the glue: the literal block distance, or 0 if given. */
  private static final int STATE = 0;

  /** Where the last search for a watch ended. Resuming there keeps long clauses linear. */
  static final int CURSOR = 1;

  static final int SIZE = 2;
  static final int HEADER = 3;

  /** Learned clauses up to this glue are the first tier, which is kept longest. */
  static final int TIER_ONE = 2;

  static final int TIER_TWO = 6;

  /** The number of reductions since the clause was last used. */
  private static final int AGE = 15;

  private static final int DELETED = 16;
  private static final int VIVIFIED = 32;
  private static final int GLUE_SHIFT = 6;
  private static final int MAX_GLUE = 1 << 14;
  private static final int MAX_TIGHT_SIZE = 30;
  private static final int DELETED_PERCENT = 75;
  private static final int TIER_TWO_AGE = 1;

  int[] data = new int[32];
  int end;

  /** No learned clause before this one is deleted. */
  int firstDeleted = Integer.MAX_VALUE;

  int firstDeletedGiven = Integer.MAX_VALUE;

  static int[] withRoom(int[] data, long needed) {
    if (needed <= data.length) {
      return data;
    }
    if (needed > Integer.MAX_VALUE / 3 * 2) {
      throw new OutOfMemoryError("the clause arena is full");
    }
    return Arrays.copyOf(data, (int) (needed + needed / 2));
  }

  int add(IntList literals, int glue) {
    int size = literals.size();
    data = withRoom(data, (long) end + HEADER + size);
    int clause = end;
    data[clause + STATE] = Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
    data[clause + CURSOR] = 2;
    data[clause + SIZE] = size;
    for (int i = 0; i < size; i++) {
      data[clause + HEADER + i] = literals.get(i);
    }
    end += HEADER + size;
    return clause;
  }

  /** Empties this arena, and returns its learned clauses in another. */
  ClauseArena takeLearned() {
    ClauseArena learned = new ClauseArena();
    IntList literals = new IntList();
    for (int clause = 0; clause < end; clause = next(clause)) {
      if (glue(clause) > 0 && !isDeleted(clause)) {
        copy(clause, literals);
        learned.setState(learned.add(literals, 0), state(clause));
      }
    }
    end = 0;
    forgetDeletions(0);
    return learned;
  }

  void setState(int clause, int state) {
    data[clause + STATE] = state;
  }

  int state(int clause) {
    return data[clause + STATE];
  }

  int size(int clause) {
    return data[clause + SIZE];
  }

  int next(int clause) {
    return clause + HEADER + data[clause + SIZE];
  }

  void copy(int clause, IntList into) {
    into.clear();
    for (int k = clause + HEADER, stop = next(clause); k < stop; k++) {
      into.add(data[k]);
    }
  }

  int glue(int clause) {
    return data[clause + STATE] >>> GLUE_SHIFT;
  }

  void lowerGlue(int clause, int glue) {
    data[clause + STATE] -= Math.max(0, glue(clause) - glue) << GLUE_SHIFT;
  }

  void markUsed(int clause) {
    data[clause + STATE] &= ~AGE;
  }

  boolean isVivified(int clause) {
    return (data[clause + STATE] & VIVIFIED) != 0;
  }

  void setVivified(int clause, boolean vivified) {
    data[clause + STATE] = (data[clause + STATE] & ~VIVIFIED) | (vivified ? VIVIFIED : 0);
  }

  boolean isDeleted(int clause) {
    return (data[clause + STATE] & DELETED) != 0;
  }

  /** Marks a clause, which still propagates until it is swept away. */
  void delete(int clause) {
    data[clause + STATE] |= DELETED;
    if (glue(clause) == 0) {
      firstDeletedGiven = Math.min(firstDeletedGiven, clause);
    } else {
      firstDeleted = Math.min(firstDeleted, clause);
    }
  }

  /** Notes that the deleted clauses from one on, which include all learned ones, are going. */
  void forgetDeletions(int from) {
    firstDeleted = Integer.MAX_VALUE;
    firstDeletedGiven = firstDeletedGiven < from ? firstDeletedGiven : Integer.MAX_VALUE;
  }

  /** Deletes the worst of the learned clauses that their tier no longer protects. */
  void reduce() {
    Ranking ranking = new Ranking();
    for (int clause = 0; clause < end; clause = next(clause)) {
      int glue = glue(clause);
      if (glue == 0 || isDeleted(clause)) {
        continue;
      }
      int age = data[clause + STATE] & AGE;
      data[clause + STATE] += age < AGE ? 1 : 0;
      // Selectors count for no glue, so a tight clause can still be too long to keep for long.
      boolean tight = glue <= TIER_ONE && size(clause) <= MAX_TIGHT_SIZE;
      if (age >= (tight ? AGE : glue <= TIER_TWO ? TIER_TWO_AGE : 0)) {
        ranking.add(glue << 16 | Math.min(size(clause), 0xFFFF), clause);
      }
    }
    ranking.sort();
    for (int i = (int) ((long) ranking.size() * (100 - DELETED_PERCENT) / 100);
        i < ranking.size();
        i++) {
      delete(ranking.get(i));
    }
  }
}
