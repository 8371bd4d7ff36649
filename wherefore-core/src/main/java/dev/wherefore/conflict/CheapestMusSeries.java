package dev.wherefore.conflict;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.mus.IncrementalOmus;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.function.Predicate;

/**
 * Incremental OMUS: finds cheapest MUSes among changing selections of the same items. Each call
 * starts from the satisfiable sets that the calls before it found. For one thread at a time.
 *
 * @param <T> the type of the items
 */
public final class CheapestMusSeries<T> {
  private final Constraints<T> constraints;
  private final IncrementalOmus search;

  /** Takes {@code AUTO}, {@code OMUS} or {@code OMUS_DELAYED}. */
  public CheapestMusSeries(Constraints<T> constraints, Mus.Algorithm algorithm) {
    this.constraints = constraints;
    search = new IncrementalOmus(constraints.system, Mus.between(algorithm));
  }

  /** Finds a minimal conflict of the least cost among the selected items. */
  public Outcome<Subset<T>> cheapest(Predicate<? super T> selected, Options options) {
    int[] places =
        IntArrays.filter(
            IntArrays.range(constraints.items.size()),
            i -> selected.test(constraints.items.get(i)));
    return constraints
        .conflicts(options)
        .cheapest((bounds, context, offer) -> search.search(places, bounds, context, offer));
  }
}
