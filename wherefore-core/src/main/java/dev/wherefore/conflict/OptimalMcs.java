package dev.wherefore.conflict;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.internal.cp.solve.Growth;
import dev.wherefore.internal.cp.solve.Handover;
import dev.wherefore.internal.cp.solve.ModelOracle;
import dev.wherefore.internal.mus.HittingSetDualization;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.optimise.Minimizer;
import dev.wherefore.internal.optimise.RestartingMinimizer;
import dev.wherefore.internal.optimise.portfolio.Portfolio;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.PartByPart;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.function.Consumer;

/** Minimum-cost MCSes: by MaxSAT for clauses, and by hitting sets of MUSes for a predicate. */
final class OptimalMcs {
  private OptimalMcs() {}

  static Status find(
      Constraints<?> constraints, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    ModelClauses model = constraints.beyondClauses();
    if (model != null) {
      return context.run(own -> onModel(constraints, model, bounds, offer, own));
    }
    if (constraints.formula == null) {
      return context.run(own -> byPredicate(Part.whole(constraints, own), bounds, offer, own));
    }
    Instance whole = constraints.instance();
    List<Component> components = Components.of(whole, List.of());
    if (!PartByPart.pays(components)) {
      return race(whole, bounds, offer, context);
    }
    return PartByPart.minimize(
        components,
        bounds,
        offer,
        context,
        (part, own, within) ->
            race(
                part.instance(), own, set -> own.offer(own.weights().sum(set), () -> set), within));
  }

  /** What a cheapest solution violates is minimal, unless some of it costs nothing. */
  private static void onModel(
      Constraints<?> constraints,
      ModelClauses model,
      Bounds<?> bounds,
      Consumer<int[]> offer,
      Context context) {
    Network network = model.network();
    new Handover(model, context)
        .minimize(
            bounds,
            (encoding, own) ->
                Stopped.unlessComplete(find(constraints.as(encoding), bounds, offer, own)),
            onTheWay -> {},
            (cheapest, own) -> {
              int[] repair = network.violated(cheapest);
              offer.accept(
                  IntArrays.any(repair, item -> constraints.weights.of(item).signum() == 0)
                      ? Growth.minimalRepair(new ModelOracle(network, own), new int[0], cheapest)
                      : repair);
            });
  }

  private static Status race(
      Instance instance, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    return Portfolio.withListeners(instance, bounds, own -> shrinking(instance, bounds, offer, own))
        .coresAgainstProgram(context);
  }

  /** Returns a listener that shrinks what a better model violates to an MCS. */
  private static Consumer<Model> shrinking(
      Instance instance, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    int[] items = IntArrays.range(instance.itemCount());
    Side side = new Side(Part.of(items, instance, context).oracle(), false);
    return model -> {
      int[] violated = instance.violated(items, model);
      if (instance.weights().sum(violated).compareTo(bounds.upper()) < 0) {
        offer.accept(minimal(side, violated));
      }
    };
  }

  private static void byPredicate(
      Part whole, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    Side side = new Side(whole.oracle(), false);
    int[] cheapest =
        new HittingSetDualization(side, whole.weights, Between.DISJOINT_SETS, bounds, context)
            .next(repair -> offer.accept(side.minimize(repair)));
    if (cheapest != null) {
      offer.accept(cheapest);
    }
  }

  static void list(Part whole, Context context, Consumer<int[]> each) {
    Side side = new Side(whole.oracle(), false);
    Bounds<Void> bounds = new Bounds<>(whole.weights, new Progress() {});
    Instance instance = whole.instance;
    if (instance == null) {
      HittingSetDualization search =
          new HittingSetDualization(side, whole.weights, Between.DISJOINT_SETS, bounds, context);
      for (int[] next = search.next(set -> {}); next != null; next = search.next(set -> {})) {
        each.accept(next);
      }
      return;
    }
    Minimizer minimizer = new RestartingMinimizer(context, instance.variables());
    int[] selectors = minimizer.addSoftly(instance);
    for (Model model = minimizer.minimize(bounds, m -> {});
        model != null;
        model = minimizer.minimize(bounds, m -> {})) {
      int[] repair = instance.violated(whole.items(), model);
      if (IntArrays.any(repair, item -> whole.weights.of(item).signum() == 0)) {
        repair = minimal(side, repair);
      }
      each.accept(repair);
      minimizer.addClause(IntArrays.select(selectors, repair));
    }
  }

  private static int[] minimal(Side side, int[] repair) {
    if (!side.holds(repair)) {
      throw new IllegalStateException("what a model satisfies is inconsistent");
    }
    return side.minimize(repair);
  }
}
