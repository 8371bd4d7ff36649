package dev.wherefore.internal.oracle;

import dev.wherefore.internal.logic.IntList;
import java.util.Arrays;

/** All clauses of three or more literals in one array. A clause is the offset of its header. */
final class ClauseArena {
  static final int SIZE = 0;

  /** The literal block distance of a learned clause, or 0 for a given one. */
  static final int GLUE = 1;

  /** The conflict at which the clause was last used, or {@link #DELETED}. */
  static final int USED = 2;

  /** Where the last search for a watch ended. Resuming there keeps long clauses linear. */
  static final int CURSOR = 3;

  static final int HEADER = 4;
  static final int DELETED = -1;

  int[] data = new int[1024];
  int end;

  int add(IntList literals, int glue, int now) {
    int size = literals.size();
    long needed = (long) end + HEADER + size;
    if (needed > data.length) {
      if (needed > Integer.MAX_VALUE / 3 * 2) {
        throw new OutOfMemoryError("the clause arena is full");
      }
      data = Arrays.copyOf(data, (int) (needed + needed / 2));
    }
    int clause = end;
    data[clause + SIZE] = size;
    data[clause + GLUE] = glue;
    data[clause + USED] = now;
    data[clause + CURSOR] = 2;
    for (int i = 0; i < size; i++) {
      data[clause + HEADER + i] = literals.get(i);
    }
    end = (int) needed;
    return clause;
  }

  int next(int clause) {
    return clause + HEADER + data[clause + SIZE];
  }

  /** Marks the worse half of the learned clauses that are neither tight nor in recent use. */
  void markWorseHalf(int recentSince) {
    long[] ranked = new long[64];
    int count = 0;
    for (int clause = 0; clause < end; clause = next(clause)) {
      int glue = data[clause + GLUE];
      boolean recent = data[clause + USED] >= recentSince;
      // Selectors count for no glue, so a tight clause can still be too long to keep for good.
      boolean tight = glue <= 2 && data[clause + SIZE] <= 30;
      if (glue == 0 || tight || (glue <= 6 && recent)) {
        continue;
      }
      if (count == ranked.length) {
        ranked = Arrays.copyOf(ranked, 2 * count);
      }
      ranked[count++] = (long) data[clause + USED] << 32 | clause;
    }
    Arrays.sort(ranked, 0, count);
    for (int i = 0; i < count / 2; i++) {
      data[(int) ranked[i] + USED] = DELETED;
    }
  }
}
