package dev.wherefore.conflict;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.mus.HittingSetDualization;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Incremental OMUS: finds cheapest MUSes among changing selections of the same items. Each call
 * starts from the satisfiable sets that the calls before it found. For one thread at a time.
 *
 * @param <T> the type of the items
 */
public final class CheapestMusSeries<T> {
  private final Constraints<T> constraints;
  private final Between between;
  private final Set<BitSet> consistent = new LinkedHashSet<>();

  /** Takes {@code AUTO}, {@code OMUS} or {@code OMUS_DELAYED}. */
  public CheapestMusSeries(Constraints<T> constraints, Mus.Algorithm algorithm) {
    this.constraints = constraints;
    between = Mus.between(algorithm);
  }

  /** Finds a minimal conflict of the least cost among the selected items. */
  public Outcome<Subset<T>> cheapest(Predicate<? super T> selected, Options options) {
    int[] places =
        IntArrays.filter(
            IntArrays.range(constraints.items.size()),
            i -> selected.test(constraints.items.get(i)));
    Question<T> question = new Question<>(constraints, options, true);
    return question.cheapest(
        (context, bounds) ->
            context.run(own -> search(places, bounds, set -> question.offer(bounds, set), own)));
  }

  private void search(int[] places, Bounds<?> bounds, Consumer<int[]> offer, Context context) {
    Part part = Part.whole(constraints, places, context);
    Side side = new Side(part.oracle(), true);
    HittingSetDualization search =
        new HittingSetDualization(side, part.weights, between, bounds, context);
    try {
      for (BitSet earlier : consistent) {
        IntPredicate kept = item -> earlier.get(places[item]);
        if (search.otherSide().stream().allMatch(r -> IntArrays.any(r, kept))) {
          context.statistics().count("sets reused");
          search.learnFrom(IntArrays.filter(part.items(), kept));
        }
      }
      OptimalMus.improve(search, part, bounds, offer);
    } finally {
      for (int[] repair : search.otherSide()) {
        BitSet kept = new BitSet();
        Arrays.stream(part.placesOf(side.complement(repair))).forEach(kept::set);
        consistent.add(kept);
      }
    }
  }
}
