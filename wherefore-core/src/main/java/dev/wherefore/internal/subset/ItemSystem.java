package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Weighted items, counted from 0, some sets of which cannot hold together: what every search is
 * given. Immutable. A new kind implements the four abstract methods, and overrides others only for
 * speed.
 */
public interface ItemSystem {
  Weights weights();

  ItemSystem withWeights(Weights others);

  /** Returns the items at these places, renumbered from 0. */
  ItemSystem select(int[] places, Context context);

  SubsetOracle oracle(Context context);

  /** Returns an oracle with none of the search's shortcuts, for checking results. */
  default SubsetOracle checker(Context context) {
    return oracle(context);
  }

  /** Simplifies the items, and splits them as far as they go. */
  default List<? extends Part<?>> parts(Context context) {
    return List.of(Part.whole(this, context));
  }

  /** Runs the form of a search that suits this kind. */
  default void search(Search search, Context context, Consumer<int[]> each) {
    search.onOracle(this, context, each);
  }

  /** As {@link #search}, for one that offers ever cheaper repairs until it closes the bounds. */
  default void repair(Search search, Bounds<?> bounds, Context context, Consumer<int[]> offer) {
    search(search, context, offer);
  }

  /** Returns any one minimal conflict, or null if all items hold together. */
  default int @Nullable [] conflict(Context context) {
    List<? extends Part<?>> parts = parts(context);
    if (Part.anyConflictsAlone(parts)) {
      return new int[0];
    }
    for (Part<?> part : parts) {
      if (part.hasConflict()) {
        return part.placesOf(part.oracle().shrink(part.items()));
      }
    }
    return null;
  }

  /** Tells whether the items are clauses, and no clause has two positive literals. */
  default boolean isHorn() {
    return false;
  }

  /** Tells whether anything holds beside the items, so that even the empty set may conflict. */
  default boolean hasHardPart() {
    return true;
  }

  /** Returns what the reader assumed, as far as that may change a conflict. */
  default Optional<Assumption> assumption() {
    return Optional.empty();
  }

  default Optional<SourceCheck> sourceCheck() {
    return Optional.empty();
  }
}
