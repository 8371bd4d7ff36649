package dev.wherefore.internal.hitting;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.MipProvider;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Cheapest hitting sets, by MaxSAT or by MIP: whichever its minimizer does. An item enters the
 * minimizer when a set first holds it, as most items of a large problem never matter.
 */
public final class OptimalHittingSets implements HittingSets {
  private final Minimizer minimizer;
  private final Weights weights;
  private final Bounds<?> bounds;
  private final IntFunction<List<int[]>> clausesOf;
  private final int[] picks;
  private final IntList used = new IntList();

  /** Filled only where assertions are on. */
  private final List<int[]> sets = new ArrayList<>();

  /** Finds only sets that beat the best result in {@code bounds}, and raises their lower bound. */
  public OptimalHittingSets(Minimizer minimizer, Weights weights, Bounds<?> bounds) {
    this(minimizer, weights, bounds, item -> List.of());
  }

  /** Finds only sets whose items' clauses hold together with those of the minimizer. */
  public OptimalHittingSets(
      Minimizer minimizer, Weights weights, Bounds<?> bounds, IntFunction<List<int[]>> clausesOf) {
    this.minimizer = minimizer;
    this.weights = weights;
    this.bounds = bounds;
    this.clausesOf = clausesOf;
    picks = new int[weights.size()];
  }

  public static OptimalHittingSets byCores(Weights weights, Bounds<?> bounds, Context context) {
    return new OptimalHittingSets(new RestartingMinimizer(context, 0), weights, bounds);
  }

  /** Falls back on cores where no exact MIP solver is at hand. */
  public static OptimalHittingSets byMip(Weights weights, Bounds<?> bounds, Context context) {
    Minimizer mip = MipProvider.find(context, 0, bounds.weights());
    return mip == null
        ? byCores(weights, bounds, context)
        : new OptimalHittingSets(mip, weights, bounds);
  }

  /** Returns the minimizer's variable that picks an item. */
  public int pick(int item) {
    if (picks[item] == 0) {
      picks[item] = minimizer.newVariable();
      minimizer.addCost(picks[item], weights.of(item));
      minimizer.addGuarded(picks[item], clausesOf.apply(item));
      used.add(item);
    }
    return picks[item];
  }

  @Override
  public void add(int[] set) {
    assert sets.add(set.clone());
    minimizer.addClause(IntArrays.map(set, this::pick));
  }

  /** Rules out every set that holds all these items. */
  public void forbid(int[] items) {
    minimizer.addClause(IntArrays.map(items, item -> -pick(item)));
  }

  @Override
  public int @Nullable [] find() {
    Model model = minimizer.minimize(bounds, unused -> {});
    assert model == null || hitsAll(model);
    return model == null
        ? null
        : IntArrays.sorted(IntArrays.filter(used.toArray(), item -> model.isTrue(picks[item])));
  }

  private boolean hitsAll(Model model) {
    return sets.stream().allMatch(set -> IntArrays.any(set, item -> model.isTrue(picks[item])));
  }
}
