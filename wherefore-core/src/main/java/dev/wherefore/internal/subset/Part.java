package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A connected component: some of the items, numbered from 0, with all that bears on them. Parts
 * share no variable, so a MUS lies within one part, and an MCS is one MCS from each.
 *
 * @param <S> the kind of its items
 */
public final class Part<S extends ItemSystem> {
  public final S system;
  public final Weights weights;

  /** By item: its place among the caller's items. */
  private final int[] places;

  private final Context context;
  private @Nullable SubsetOracle oracle;

  public Part(int[] places, S system, Context context) {
    this.places = places;
    this.system = system;
    this.context = context;
    weights = system.weights();
  }

  public static <S extends ItemSystem> Part<S> whole(S system, Context context) {
    return new Part<>(IntArrays.range(system.weights().size()), system, context);
  }

  /** Tells whether the empty set is a conflict. Then no other is minimal. */
  public static boolean anyConflictsAlone(List<? extends Part<?>> parts) {
    return parts.stream().anyMatch(part -> part.system.hasHardPart() && part.conflictsAlone());
  }

  public SubsetOracle oracle() {
    if (oracle == null) {
      oracle = system.oracle(context);
    }
    return oracle;
  }

  public int[] items() {
    return IntArrays.range(places.length);
  }

  public int[] placesOf(int[] items) {
    return IntArrays.select(places, items);
  }

  /** If it does not, the oracle is left with a solution to grow. */
  public boolean conflictsAlone() {
    return !oracle().isConsistent(new int[0]);
  }

  public boolean hasConflict() {
    return !oracle().isConsistent(items());
  }
}
