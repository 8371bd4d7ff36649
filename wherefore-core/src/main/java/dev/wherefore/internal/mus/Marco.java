package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.subset.Side;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * MARCO, or eMUS (Liffiton, Previti, Malik and Marques-Silva 2016). A map of clauses rules out the
 * supersets of each minimal set and the sets that miss one of the other side. A maximal set that it
 * still allows either holds, and is minimised, or has a minimal set of the other side as
 * complement.
 */
public final class Marco {
  private final Side side;
  private final Context context;
  private final SatOracle map;

  /** The items in some set that was found. All others are pure, and in every maximal model. */
  private final IntList contested = new IntList();

  private final boolean[] isContested;

  public Marco(Side side, Context context) {
    this.side = side;
    this.context = context;
    isContested = new boolean[side.oracle().size()];
    map = context.newOracle(isContested.length);
  }

  public void list(Consumer<int[]> each) {
    while (step(each)) {
      // Each step reports for itself.
    }
  }

  /** Finds a new minimal set of either side, or returns false if there is none. */
  boolean step(Consumer<int[]> each) {
    int[] seed = maximalUnexplored();
    if (seed == null) {
      return false;
    }
    context.statistics().count("iterations");
    if (side.holds(seed)) {
      int[] minimal = side.minimize(seed);
      exclude(minimal);
      each.accept(minimal);
    } else {
      map.addClause(IntArrays.map(side.complement(seed), item -> -item - 1));
    }
    return true;
  }

  /** Rules out the supersets of a minimal set. */
  void exclude(int[] minimal) {
    for (int item : minimal) {
      if (!isContested[item]) {
        isContested[item] = true;
        contested.add(item);
      }
    }
    map.addClause(IntArrays.map(minimal, item -> item + 1));
  }

  void close() {
    map.close();
  }

  /**
   * A variable of the map is true if its item is left out, so pure items cost the solver nothing.
   */
  private int @Nullable [] maximalUnexplored() {
    if (!map.isSatisfiable()) {
      return null;
    }
    IntList decided = new IntList();
    IntList out = new IntList();
    IntList open = stillOut(IntList.of(contested.toArray()), decided);
    while (!open.isEmpty()) {
      int item = open.pop();
      decided.add(-item - 1);
      if (map.isSatisfiable(decided.toArray())) {
        open = stillOut(open, decided);
      } else {
        decided.set(decided.size() - 1, item + 1);
        out.add(item);
      }
    }
    return side.complement(out.toArray());
  }

  private IntList stillOut(IntList items, IntList decided) {
    IntList out = new IntList();
    for (int i = 0; i < items.size(); i++) {
      if (map.isTrue(items.get(i) + 1)) {
        out.add(items.get(i));
      } else {
        decided.add(-items.get(i) - 1);
      }
    }
    return out;
  }
}
