package dev.wherefore.internal.subset;

import dev.wherefore.internal.oracle.Context;
import java.util.function.Consumer;

/**
 * A search for sets of items, in a form for any oracle and, if it has one, a faster form for
 * clauses.
 */
public interface Search {
  void onOracle(ItemSystem system, Context context, Consumer<int[]> each);

  default void onClauses(ClauseSystem system, Context context, Consumer<int[]> each) {
    onOracle(system, context, each);
  }
}
