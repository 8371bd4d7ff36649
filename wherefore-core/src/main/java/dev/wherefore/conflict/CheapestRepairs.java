package dev.wherefore.conflict;

import dev.wherefore.conflict.CheapestSets.Between;
import dev.wherefore.internal.logic.Bounds;
import dev.wherefore.internal.logic.Components;
import dev.wherefore.internal.logic.Components.Component;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.maxsat.CoreGuidedMinimizer;
import dev.wherefore.internal.maxsat.Minimizer;
import dev.wherefore.internal.maxsat.MipProvider;
import dev.wherefore.internal.maxsat.RestartingMinimizer;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.PartByPart;
import dev.wherefore.internal.oracle.Race;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest repairs: by MaxSAT for clauses, and by hitting sets of conflicts for a predicate.
 */
final class CheapestRepairs {
  private CheapestRepairs() {}

  static Status find(
      Constraints<?> constraints, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    if (constraints.formula == null) {
      return context.run(own -> minimize(Part.whole(constraints, own), null, bounds, offer, own));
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

  private static Status race(
      Instance instance, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    int[] items = IntArrays.range(instance.itemCount());
    return Race.run(
        context,
        own -> minimize(Part.of(items, instance, own), null, bounds, offer, own),
        MipProvider.START_DELAY,
        own -> {
          Minimizer mip = MipProvider.find(own, instance.variables(), instance.weights());
          if (mip != null) {
            minimize(Part.of(items, instance, own), mip, bounds, offer, own);
          }
          return mip != null;
        });
  }

  private static void minimize(
      Part whole,
      @Nullable Minimizer given,
      Bounds<?> bounds,
      Consumer<int[]> offer,
      Context context) {
    Side side = new Side(whole.oracle(), false);
    Instance instance = whole.instance;
    if (instance == null) {
      int[] cheapest =
          new CheapestSets(side, whole.weights, Between.DISJOINT_SETS, bounds, context)
              .next(repair -> offer.accept(side.minimize(repair)));
      if (cheapest != null) {
        offer.accept(cheapest);
      }
      return;
    }
    Minimizer minimizer =
        given != null ? given : new CoreGuidedMinimizer(context, instance.variables());
    int[] unused = minimizer.addSoftly(instance);
    Consumer<Model> onModel =
        model -> {
          int[] violated = instance.violated(whole.items(), model);
          if (whole.weights.sum(violated).compareTo(bounds.upper()) < 0) {
            offer.accept(minimal(side, violated));
          }
        };
    Model cheapest = minimizer.minimize(bounds, onModel);
    if (cheapest != null) {
      onModel.accept(cheapest);
    }
  }

  static void list(Part whole, Context context, Consumer<int[]> each) {
    Side side = new Side(whole.oracle(), false);
    Bounds<Void> bounds = new Bounds<>(whole.weights, new Progress() {});
    Instance instance = whole.instance;
    if (instance == null) {
      CheapestSets search =
          new CheapestSets(side, whole.weights, Between.DISJOINT_SETS, bounds, context);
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
