package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Cheapest MUSes among changing selections of items. Each call starts from the satisfiable sets of
 * those before.
 */
public final class IncrementalOmus {
  private final ItemSystem system;
  private final Between between;
  private final Set<BitSet> consistent = new LinkedHashSet<>();

  public IncrementalOmus(ItemSystem system, Between between) {
    this.system = system;
    this.between = between;
  }

  public void search(int[] places, Bounds<?> bounds, Context context, Consumer<int[]> offer) {
    Part<?> part = new Part<>(places, system.select(places, context), context);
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
