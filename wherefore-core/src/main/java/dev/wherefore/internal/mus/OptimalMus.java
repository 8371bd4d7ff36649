package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.mus.HittingSetDualization.Between;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Optimal MUSes, which with unit weights are smallest MUSes (SMUS), over all parts. Results are
 * places among the caller's items.
 */
public final class OptimalMus {
  private static final Progress SILENT = new Progress() {};

  private OptimalMus() {}

  public static void find(
      List<? extends Part<?>> parts,
      Between between,
      Bounds<?> bounds,
      Consumer<int[]> offer,
      Context context) {
    if (MusSearch.reportsEmpty(parts, offer)) {
      return;
    }
    List<Part<?>> conflicting = new ArrayList<>();
    for (Part<?> part : parts) {
      // An oracle stops at the first items that conflict, and shrinks from the last.
      int[] items = part.weights.cheapestFirst(part.items());
      if (!part.oracle().isConsistent(items)) {
        conflicting.add(part);
        offer.accept(part.placesOf(part.oracle().shrink(items)));
      }
    }
    for (int i = 0; i < conflicting.size(); i++) {
      Part<?> part = conflicting.get(i);
      // A part's lower bound holds for the whole only when all other parts are done.
      Bounds<?> own = i == conflicting.size() - 1 ? bounds : below(bounds);
      Side side = new Side(part.oracle(), true);
      improve(
          new HittingSetDualization(side, part.weights, between, own, context),
          part,
          bounds,
          offer);
    }
    bounds.close();
  }

  private static Bounds<?> below(Bounds<?> bounds) {
    Bounds<Boolean> copy = new Bounds<>(bounds.weights(), SILENT);
    copy.offer(bounds.upper(), () -> true);
    return copy;
  }

  /** Offers the part's cheapest conflict, if that beats the bounds, and good ones before it. */
  static void improve(
      HittingSetDualization search, Part<?> part, Bounds<?> bounds, Consumer<int[]> offer) {
    long[] rounds = {0};
    int[] cheapest =
        search.next(
            conflict -> {
              // Shrinking is costly, and only serves a run that is stopped early.
              if (Long.bitCount(++rounds[0]) == 1
                  || part.weights.sum(conflict).compareTo(bounds.upper()) < 0) {
                offer.accept(part.placesOf(part.oracle().shrink(conflict)));
              }
            });
    if (cheapest != null) {
      offer.accept(part.placesOf(cheapest));
    }
  }

  /** Merges the parts' own listings by cost. */
  public static void list(
      List<? extends Part<?>> parts, Between between, Context context, Consumer<int[]> each) {
    if (MusSearch.reportsEmpty(parts, each)) {
      return;
    }
    PriorityQueue<Source> sources =
        new PriorityQueue<>(Comparator.comparing(source -> source.cost));
    for (Part<?> part : parts) {
      if (part.hasConflict()) {
        new Source(part, between, context).advance(sources);
      }
    }
    while (!sources.isEmpty()) {
      Source source = sources.remove();
      each.accept(source.part.placesOf(source.conflict));
      source.advance(sources);
    }
  }

  private static final class Source {
    final Part<?> part;
    final HittingSetDualization search;
    int[] conflict = {};
    BigInteger cost = BigInteger.ZERO;

    Source(Part<?> part, Between between, Context context) {
      this.part = part;
      Side side = new Side(part.oracle(), true);
      search =
          new HittingSetDualization(
              side, part.weights, between, new Bounds<>(part.weights, SILENT), context);
    }

    void advance(Queue<Source> sources) {
      int[] next = search.next(unused -> {});
      if (next != null) {
        conflict = next;
        cost = part.weights.sum(next);
        sources.add(this);
      }
    }
  }
}
