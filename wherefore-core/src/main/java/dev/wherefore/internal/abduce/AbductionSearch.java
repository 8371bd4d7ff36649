package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.hitting.ImplicitHittingSets;
import dev.wherefore.internal.hitting.IrredundantHittingSets;
import dev.wherefore.internal.hitting.OptimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.internal.subset.SubsetOracle;
import dev.wherefore.logic.Progress;
import java.util.function.Consumer;

/** The default searches for explanations: by cuts on clauses, and by AbHS+ on any other oracle. */
public final class AbductionSearch implements Search {
  private enum Mode {
    CHEAPEST,
    ALL,
    BY_COST
  }

  private final FormulaSystem system;
  private final Bounds<int[]> bounds;
  private final Mode mode;

  private AbductionSearch(FormulaSystem system, Bounds<int[]> bounds, Mode mode) {
    this.system = system;
    this.bounds = bounds;
    this.mode = mode;
  }

  /** Returns a search that closes the bounds. */
  public static Search cheapest(FormulaSystem system, Bounds<int[]> bounds) {
    return new AbductionSearch(system, bounds, Mode.CHEAPEST);
  }

  public static Search all(FormulaSystem system) {
    return new AbductionSearch(system, new Bounds<>(system.weights(), new Progress() {}), Mode.ALL);
  }

  public static Search byCost(FormulaSystem system) {
    return new AbductionSearch(
        system, new Bounds<>(system.weights(), new Progress() {}), Mode.BY_COST);
  }

  @Override
  public void onClauses(ClauseSystem clauses, Context context, Consumer<int[]> each) {
    if (mode == Mode.ALL) {
      AllExplanations.list(new Task(clauses), context, each);
    } else if (mode == Mode.BY_COST) {
      RankedExplanations.list(clauses, context, each);
    } else {
      Stopped.unlessComplete(CutSearch.solve(new Task(clauses, bounds), context));
    }
  }

  /** Finds the minimal explanations by rising cost, until the bounds are closed. */
  @Override
  public void onOracle(ItemSystem items, Context context, Consumer<int[]> each) {
    SubsetOracle observed = system.withObserved(context.budget()).oracle(context);
    SubsetOracle denied = system.withDenied(context.budget()).oracle(context);
    Weights weights = items.weights();
    IrredundantHittingSets sets =
        new IrredundantHittingSets(OptimalHittingSets.byCores(weights, bounds, context), weights);
    ImplicitHittingSets.search(
        sets,
        context,
        candidate -> {
          if (denied.isConsistent(candidate)) {
            sets.add(denied.repairToHit(candidate));
          } else if (observed.isConsistent(candidate)) {
            sets.forbid(candidate);
            each.accept(candidate);
          } else {
            sets.forbid(observed.shrink(candidate));
          }
          return false;
        });
  }
}
