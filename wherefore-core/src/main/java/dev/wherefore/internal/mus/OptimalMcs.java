package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.PartByPart;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.function.Consumer;

/**
 * A minimum-cost MCS: by MaxSAT on clauses, and else by hitting sets of MUSes. It closes the
 * bounds.
 */
public record OptimalMcs(Bounds<?> bounds) implements Search {
  @Override
  public void onOracle(ItemSystem system, Context context, Consumer<int[]> offer) {
    Side side = new Side(system.oracle(context), false);
    int[] cheapest =
        new HittingSetDualization(side, system.weights(), Between.DISJOINT_SETS, bounds, context)
            .next(repair -> offer.accept(side.minimize(repair)));
    if (cheapest != null) {
      offer.accept(cheapest);
    }
  }

  @Override
  public void onClauses(ClauseSystem system, Context context, Consumer<int[]> offer) {
    List<Component> components = Components.of(system.instance, List.of());
    Stopped.unlessComplete(
        PartByPart.pays(components)
            ? PartByPart.minimize(
                components,
                bounds,
                offer,
                context,
                (part, own, within) ->
                    race(
                        new ClauseSystem(part),
                        own,
                        set -> own.offer(own.weights().sum(set), () -> set),
                        within))
            : race(system, bounds, offer, context));
  }

  private static Status race(
      ClauseSystem system, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    return Portfolio.withListeners(
            system.instance, bounds, own -> shrinking(system, bounds, offer, own))
        .coresAgainstProgram(context);
  }

  /** Returns a listener that shrinks what a better model violates to an MCS. */
  private static Consumer<Model> shrinking(
      ClauseSystem system, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    int[] items = IntArrays.range(system.instance.itemCount());
    Side side = new Side(system.oracle(context), false);
    return model -> {
      int[] violated = system.instance.violated(items, model);
      if (system.weights().sum(violated).compareTo(bounds.upper()) < 0) {
        offer.accept(minimal(side, violated));
      }
    };
  }

  static int[] minimal(Side side, int[] repair) {
    if (!side.holds(repair)) {
      throw new IllegalStateException("what a model satisfies is inconsistent");
    }
    return side.minimize(repair);
  }
}
