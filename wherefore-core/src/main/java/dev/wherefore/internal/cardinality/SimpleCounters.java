package dev.wherefore.internal.cardinality;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntArrays;

/** The encodings of at-most-k that are a loop or two. Each needs 0 &lt; k &lt; n. */
public final class SimpleCounters {
  private SimpleCounters() {}

  /** Forbids every k + 1 of the literals. */
  public static void pairwise(ClauseSink sink, int bound, int[] literals) {
    int[] places = IntArrays.range(bound + 1);
    while (true) {
      sink.addClause(IntArrays.map(places, place -> -literals[place]));
      int moved = bound;
      while (moved >= 0 && places[moved] == literals.length - 1 - bound + moved) {
        moved--;
      }
      if (moved < 0) {
        return;
      }
      places[moved]++;
      for (int i = moved + 1; i <= bound; i++) {
        places[i] = places[i - 1] + 1;
      }
    }
  }

  /** At most one: each literal writes its place into the same bits. */
  public static void bitwise(ClauseSink sink, int[] literals) {
    for (int bit = 0; (literals.length - 1) >> bit != 0; bit++) {
      int variable = sink.newVariable();
      for (int place = 0; place < literals.length; place++) {
        sink.addClause(-literals[place], (place >> bit & 1) == 1 ? variable : -variable);
      }
    }
  }

  /** Sinz's counter. Place j says that more than j of the literals so far are true. */
  public static void sequential(ClauseSink sink, int bound, int[] literals) {
    int[] more = new int[bound];
    for (int i = 0; i < literals.length; i++) {
      if (i >= bound) {
        sink.addClause(-literals[i], -more[bound - 1]);
      }
      for (int j = Math.min(i, bound - 1); j >= 0 && i < literals.length - 1; j--) {
        int next = sink.newVariable();
        sink.addClause(
            j == 0 ? new int[] {-literals[i], next} : new int[] {-literals[i], -more[j - 1], next});
        if (j < i) {
          sink.addClause(-more[j], next);
        }
        more[j] = next;
      }
    }
  }
}
