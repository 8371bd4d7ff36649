package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.family.Census;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Status;
import java.util.ArrayList;
import java.util.List;

/** Counts minimal sets part by part. Where time or memory runs out, a count is not exact. */
public final class PartCounts {
  /** Counts the minimal sets of clauses, by their items. */
  public interface Counter {
    Family<Integer> count(ClauseSystem system, Context context);
  }

  private PartCounts() {}

  /** Counts what a search lists. */
  public static Family<Integer> listed(ClauseSystem system, Search search, Context context) {
    return listed(system, search, /* onlyFirst= */ false, context);
  }

  private static Family<Integer> listed(
      ClauseSystem system, Search search, boolean onlyFirst, Context context) {
    Tally tally = new Tally(system.weights().size());
    Status status =
        context
            .fork(context.budget())
            .run(
                own -> {
                  own.checkBudget();
                  search.onClauses(
                      system,
                      own,
                      set -> {
                        tally.add(set);
                        if (onlyFirst) {
                          throw new Stopped();
                        }
                      });
                });
    return tally.family(item -> item, status == Status.COMPLETE);
  }

  /** For sets of which each lies within one part. */
  public static Family<Integer> union(
      List<Part<ClauseSystem>> parts, Counter counter, Context context) {
    List<Family<Integer>> families = new ArrayList<>();
    for (Part<ClauseSystem> part : smallestFirst(parts)) {
      families.add(placed(counter.count(part.system, context), part));
    }
    return Census.union(families);
  }

  /**
   * For sets that are one set from each part. The search first finds one of each, so that no time
   * goes into a product with 0, and a stop leaves a bound above 0.
   */
  public static Family<Integer> product(
      List<Part<ClauseSystem>> parts, Search search, Counter counter, Context context) {
    if (parts.size() == 1) {
      return union(parts, counter, context);
    }
    List<Part<ClauseSystem>> sorted = smallestFirst(parts);
    List<Family<Integer>> families = new ArrayList<>();
    for (Part<ClauseSystem> part : sorted) {
      Family<Integer> first = listed(part.system, search, /* onlyFirst= */ true, context);
      if (first.count().signum() == 0) {
        return first;
      }
      families.add(placed(first, part));
    }
    for (int i = 0; i < sorted.size(); i++) {
      Family<Integer> first = families.get(i);
      if (first.shares().isEmpty()) {
        // No other set is minimal beside the empty one.
        families.set(i, Census.product(List.of()));
      } else if (!context.budget().isSpent()) {
        Family<Integer> all = placed(counter.count(sorted.get(i).system, context), sorted.get(i));
        families.set(i, all.isExact() ? all : Census.higherBound(all, first));
      }
    }
    return Census.product(families);
  }

  private static List<Part<ClauseSystem>> smallestFirst(List<Part<ClauseSystem>> parts) {
    List<Part<ClauseSystem>> sorted = new ArrayList<>(parts);
    sorted.sort((a, b) -> a.weights.size() - b.weights.size());
    return sorted;
  }

  private static Family<Integer> placed(Family<Integer> family, Part<?> part) {
    int[] places = part.placesOf(part.items());
    return Census.renamed(family, item -> places[item]);
  }
}
