package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Progress;
import java.util.function.Consumer;

/** All MCSes, by rising cost. */
public final class McsByCost implements Search {
  @Override
  public void onOracle(ItemSystem system, Context context, Consumer<int[]> each) {
    Weights weights = system.weights();
    HittingSetDualization search =
        new HittingSetDualization(
            new Side(system.oracle(context), false),
            weights,
            Between.DISJOINT_SETS,
            new Bounds<>(weights, new Progress() {}),
            context);
    for (int[] next = search.next(set -> {}); next != null; next = search.next(set -> {})) {
      each.accept(next);
    }
  }

  @Override
  public void onClauses(ClauseSystem system, Context context, Consumer<int[]> each) {
    Instance instance = system.instance;
    Side side = new Side(system.oracle(context), false);
    Bounds<Void> bounds = new Bounds<>(system.weights(), new Progress() {});
    Minimizer minimizer = new RestartingMinimizer(context, instance.variables());
    int[] selectors = minimizer.addSoftly(instance);
    for (Model model = minimizer.minimize(bounds, m -> {});
        model != null;
        model = minimizer.minimize(bounds, m -> {})) {
      int[] repair = instance.violated(IntArrays.range(selectors.length), model);
      if (IntArrays.any(repair, item -> system.weights().of(item).signum() == 0)) {
        repair = OptimalMcs.minimal(side, repair);
      }
      each.accept(repair);
      minimizer.addClause(IntArrays.select(selectors, repair));
    }
  }
}
