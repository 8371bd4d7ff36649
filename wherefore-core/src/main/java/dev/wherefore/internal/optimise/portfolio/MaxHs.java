package dev.wherefore.internal.optimise.portfolio;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Cores;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * HMaxHS, Algorithm 1 of Marques-Silva, Ignatiev and Morgado (2017): what a cheapest hitting set of
 * the cores leaves is either satisfiable, and then optimal, or holds a new core. The oracle is LTUR
 * for a Horn formula; with a general one this is MaxHS (Davies and Bacchus 2011).
 *
 * <p>It does not use {@code ImplicitHittingSets}, which picks among items. Here the choice is among
 * literals, so that hard clauses can seed it and items with opposite literals share a variable.
 */
public final class MaxHs {

  private final Context context;
  private final Bounds<?> bounds;
  private final Consumer<Model> onModel;
  private final SatOracle oracle;
  private final Minimizer hittingSets;
  private final int[] selectors;

  /** By variable of the oracle: its number among the hitting sets, or 0. */
  private final int[] picks;

  /** By variable of the oracle: how many cores hold it. */
  private final int[] uses;

  public MaxHs(
      Context context,
      SatOracle oracle,
      Instance instance,
      Bounds<?> bounds,
      Consumer<Model> onModel) {
    this.context = context;
    this.bounds = bounds;
    this.onModel = onModel;
    this.oracle = oracle;
    int[] ofItems = instance.load(oracle);
    Minimizer mip = MipProvider.find(context, 0, instance.weights());
    hittingSets = mip != null ? mip : new RestartingMinimizer(context, 0);
    picks =
        new int[Arrays.stream(ofItems).map(Math::abs).reduce(instance.variables(), Math::max) + 1];
    for (int item = 0; item < ofItems.length; item++) {
      if (pick(ofItems[item]) == 0) {
        picks[Math.abs(ofItems[item])] = hittingSets.newVariable();
      }
      hittingSets.addCost(-pick(ofItems[item]), instance.weights().of(item));
    }
    uses = new int[picks.length];
    selectors = Arrays.stream(ofItems).distinct().toArray();
  }

  private int pick(int literal) {
    return Integer.signum(literal) * picks[Math.abs(literal)];
  }

  /** Hands over the clauses that speak of selectors alone, which would come back as cores. */
  void seed(List<int[]> clauses) {
    for (int[] clause : clauses) {
      if (!IntArrays.any(clause, literal -> pick(literal) == 0)) {
        hittingSets.addClause(IntArrays.map(clause, this::pick));
        context.statistics().count("seeds");
      }
    }
  }

  public void run() {
    addDisjointCores(selectors);
    while (!bounds.isClosed()) {
      context.statistics().count("iterations");
      Model cheapest = hittingSets.minimize(bounds, unused -> {});
      if (cheapest != null) {
        addDisjointCores(IntArrays.filter(selectors, selector -> cheapest.isTrue(pick(selector))));
      }
    }
  }

  /** Drops minimal cores until the rest has a model, which is an upper bound. */
  private void addDisjointCores(int[] start) {
    // Cores on fresh items raise the bound; those among the same few only make the MIP hard.
    int[] kept = IntArrays.sorted(start, Comparator.comparingInt(one -> uses[Math.abs(one)]));
    while (!oracle.isSatisfiable(kept)) {
      int[] core =
          IntArrays.sorted(
              Cores.minimize(oracle, oracle.core(), Threshold.MAXHS_SIDE_CONFLICTS.get()));
      if (core.length == 0) {
        bounds.close();
        return;
      }
      context.statistics().count("cores");
      Arrays.stream(core).forEach(selector -> uses[Math.abs(selector)]++);
      hittingSets.addClause(IntArrays.map(core, selector -> -pick(selector)));
      kept = IntArrays.filter(kept, selector -> !IntArrays.contains(core, selector));
    }
    onModel.accept(oracle);
    Arrays.stream(selectors).forEach(oracle::setPhase);
    if (oracle.solve(kept, Threshold.MAXHS_SIDE_CONFLICTS.get()) == SatOracle.Answer.SATISFIABLE) {
      onModel.accept(oracle);
    }
  }
}
