package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import java.util.function.Predicate;

/** An oracle that knows nothing but the caller's yes or no, so it asks as rarely as it can. */
public final class PredicateOracle implements SubsetOracle {
  private final int size;
  private final Predicate<int[]> consistent;
  private final Context context;

  public PredicateOracle(int size, Predicate<int[]> consistent, Context context) {
    this.size = size;
    this.consistent = consistent;
    this.context = context;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isConsistent(int[] items) {
    context.checkBudget();
    context.statistics().count("predicate calls");
    return consistent.test(items);
  }

  @Override
  public int[] shrink(int[] conflict) {
    return QuickXplain.minimal(conflict, items -> !isConsistent(items));
  }

  @Override
  public int[] repair(int[] kept) {
    return QuickXplain.minimal(
        IntArrays.complement(kept, size),
        removed -> isConsistent(IntArrays.complement(removed, size)));
  }
}
