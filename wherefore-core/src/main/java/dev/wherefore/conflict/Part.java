package dev.wherefore.conflict;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.HornSubsetOracle;
import dev.wherefore.internal.subset.ModelSubsetOracle;
import dev.wherefore.internal.subset.PredicateOracle;
import dev.wherefore.internal.subset.Simplifier;
import dev.wherefore.internal.subset.SubsetOracle;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A connected component: some of the items, numbered from 0, with all the clauses that bear on
 * them. Parts share no variable, so a MUS lies within one part, and an MCS is one MCS from each.
 */
final class Part {
  /** By item: its place among the caller's items. */
  final int[] places;

  final Weights weights;

  /** Null if consistency is the caller's predicate, or that of a constraint model. */
  final @Nullable Instance instance;

  private final Supplier<SubsetOracle> oracles;
  private @Nullable SubsetOracle oracle;

  private Part(
      int[] places, Weights weights, @Nullable Instance instance, Supplier<SubsetOracle> oracles) {
    this.places = places;
    this.weights = weights;
    this.instance = instance;
    this.oracles = oracles;
  }

  static Part of(int[] places, Instance instance, Context context) {
    return new Part(
        places,
        instance.weights(),
        instance,
        () ->
            instance.isHorn()
                ? new HornSubsetOracle(instance, context)
                : new ClauseOracle(instance, context));
  }

  /** Simplifies constraints, and splits them as far as they go. */
  static List<Part> split(Constraints<?> constraints, Context context) {
    if (constraints.formula == null) {
      return List.of(whole(constraints, context));
    }
    Instance instance = constraints.instance();
    List<Component> components =
        Components.of(instance, new Simplifier(instance, context)::forEach);
    context.statistics().counter("independent parts").set(components.size());
    return components.stream().map(one -> of(one.places(), one.instance(), context)).toList();
  }

  /** Returns the items at some places as one part, with nothing simplified. */
  static <T> Part whole(Constraints<T> constraints, int[] places, Context context) {
    ModelClauses model = constraints.beyondClauses();
    if (model != null) {
      return new Part(
          places,
          constraints.weights.select(places),
          null,
          () -> new ModelSubsetOracle(model.network().select(places), context));
    }
    if (constraints.formula == null) {
      Weights weights = constraints.weights.select(places);
      Predicate<int[]> consistent =
          items ->
              requireNonNull(constraints.consistent)
                  .test(constraints.select(IntArrays.select(places, items)));
      return new Part(
          places, weights, null, () -> new PredicateOracle(places.length, consistent, context));
    }
    return of(places, constraints.instance().select(places), context);
  }

  static Part whole(Constraints<?> constraints, Context context) {
    return whole(constraints, IntArrays.range(constraints.items.size()), context);
  }

  SubsetOracle oracle() {
    if (oracle == null) {
      oracle = oracles.get();
    }
    return oracle;
  }

  int[] items() {
    return IntArrays.range(places.length);
  }

  int[] placesOf(int[] items) {
    return IntArrays.select(places, items);
  }

  boolean isHorn() {
    return instance != null && instance.isHorn();
  }

  boolean hardClausesConflict() {
    return !oracle().isConsistent(new int[0]);
  }

  boolean hasConflict() {
    return !oracle().isConsistent(items());
  }
}
