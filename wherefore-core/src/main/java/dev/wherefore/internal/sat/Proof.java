package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports each derived clause. All follow by unit propagation from the given clauses and those
 * reported before, so they make a DRAT proof without deletions.
 */
final class Proof {
  @Nullable Consumer<int[]> reader;

  void add(IntList literals) {
    if (reader != null) {
      add(literals.toArray());
    }
  }

  void add(int... literals) {
    if (reader != null) {
      int[] clause = new int[literals.length];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = Clauses.literal(literals[i]);
      }
      reader.accept(clause);
    }
  }
}
