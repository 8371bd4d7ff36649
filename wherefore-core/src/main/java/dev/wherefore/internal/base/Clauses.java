package dev.wherefore.internal.base;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Facts about clauses, which are arrays of DIMACS literals. */
public final class Clauses {
  private Clauses() {}

  /** Returns a literal's place in arrays: 2v for v and 2v + 1 for its negation. */
  public static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  /** The inverse of {@link #index}. */
  public static int literal(int index) {
    return (index & 1) == 0 ? index >> 1 : -(index >> 1);
  }

  /** Returns the clause without repeated literals, or null if it always holds. */
  public static int @Nullable [] normalized(int[] clause) {
    int[] distinct = IntArrays.distinct(clause);
    for (int i = 0; i < distinct.length && distinct[i] < 0; i++) {
      if (IntArrays.contains(distinct, -distinct[i])) {
        return null;
      }
    }
    return distinct;
  }

  /** Tells whether no clause has two different positive literals. */
  public static boolean areHorn(List<int[]> clauses) {
    for (int[] clause : clauses) {
      int head = 0;
      for (int literal : clause) {
        if (literal > 0) {
          if (head != 0 && head != literal) {
            return false;
          }
          head = literal;
        }
      }
    }
    return true;
  }

  /** Returns a unit clause for each literal. */
  public static List<int[]> units(int[] literals) {
    return Arrays.stream(literals).mapToObj(literal -> new int[] {literal}).toList();
  }
}
