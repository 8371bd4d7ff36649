package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.HornOracle;

/** Sets of items against the goal of some inferences, by incremental unit resolution. */
public final class HornItems {
  private final HornOracle oracle;
  private final Context context;

  /** In the oracle, atom a is variable a + 1, and the goal is a contradiction. */
  public HornItems(Inferences inferences, Context context) {
    this.context = context;
    oracle = new HornOracle(inferences.atoms, context.budget(), context.statistics());
    oracle.addClauses(inferences.clauses());
  }

  public boolean derives(int[] given) {
    return !oracle.isSatisfiable(IntArrays.map(given, item -> item + 1));
  }

  /** After a call that derived the goal: the items that it used. */
  int[] used() {
    return IntArrays.map(oracle.core(), variable -> variable - 1);
  }

  /**
   * Returns a minimal subset that derives the goal. This is insertion, as in HgMUS: the item that
   * completes a derivation is needed, and those after it are not.
   */
  public int[] shrink(int[] deriving) {
    IntList needed = new IntList();
    int end = deriving.length;
    oracle.undoTo(0);
    for (boolean open = oracle.isConsistent(); open; open = oracle.push(needed.last() + 1)) {
      context.checkBudget();
      int level = oracle.level();
      int last = 0;
      while (last < end - 1 && oracle.push(deriving[last] + 1)) {
        last++;
      }
      end = last;
      oracle.undoTo(level);
      needed.add(deriving[last]);
    }
    return needed.toArray();
  }

  /**
   * After a call that did not derive the goal: adds all candidates that keep it so, and returns the
   * rest.
   */
  public int[] leftOverByGrowing(int[] candidates) {
    IntList rest = new IntList();
    for (int item : candidates) {
      int level = oracle.level();
      if (!oracle.push(item + 1)) {
        oracle.undoTo(level);
        rest.add(item);
        context.checkBudget();
      }
    }
    return rest.toArray();
  }
}
