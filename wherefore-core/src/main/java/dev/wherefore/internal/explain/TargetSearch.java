package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the cheapest reasons that give one target, up to a limit. It branches on
 * countermodels, and asks the oracle only for a choice that hits them all.
 *
 * <p>It finds implicit hitting sets, but not by {@code ImplicitHittingSets}. The sets are tiny and
 * the rounds many, so one search tree takes in new sets as it goes, and no solver starts over.
 */
final class TargetSearch {
  /** The cheapest reasons found, or null if none are within the limit. */
  int @Nullable [] best;

  /** No reasons cost less than this. */
  long lowerBound = Long.MAX_VALUE;

  /** The bound holds until one of these reasons becomes available. */
  final long[] support;

  /** The places of the sets that ended the last branch. */
  int[] witnesses = new int[0];

  private final Countermodels.SetsToHit models;
  private final List<long[]> sets;
  private final long[] weights;

  private final Budget budget;
  private final IntList chosen = new IntList();
  private long limit;
  private int nodes;

  TargetSearch(Countermodels.SetsToHit models, long[] weights, long limit, Budget budget) {
    this.models = models;
    this.weights = weights;

    this.limit = limit;
    this.budget = budget;
    sets = models.sets;
    support = Bits.empty(weights.length);
  }

  void run(long[] available) {
    search(new int[0], 0, available.clone(), 0);
  }

  /** Tells whether these sets alone, with no branching, show that the limit cannot be met. */
  boolean isRefutedBy(int[] places, long[] available) {
    long[] allowed = available.clone();
    dropTooHeavy(allowed, 0);
    return places.length > 0 && branches(places, allowed, 0) == null;
  }

  /**
   * Tries all ways to extend the choice by allowed reasons.
   *
   * @param inherited with the sets from place {@code seen} on, all that the choice may miss
   */
  private void search(int[] inherited, int seen, long[] allowed, long costBefore) {
    int depth = chosen.size();
    long cost = costBefore;
    int[] missed = inherited;
    for (int known = seen; ; ) {
      if (cost > limit) {
        lowerBound = Math.min(lowerBound, cost);
        break;
      }
      if ((++nodes & 255) == 0) {
        Stopped.check(budget);
      }
      dropTooHeavy(allowed, cost);
      missed = stillMissed(missed, known);
      known = sets.size();
      if (missed.length == 0) {
        accept(models.check(chosen.toArray(), allowed, budget));
        continue;
      }
      long[] branches = branches(missed, allowed, cost);
      if (branches == null) {
        break;
      }
      int[] members = Bits.members(branches);
      int member = members[0];
      Bits.remove(allowed, member);
      chosen.add(member);
      if (members.length == 1) {
        cost += weights[member];
      } else {
        search(missed, known, allowed.clone(), cost + weights[member]);
        chosen.pop();
      }
    }
    chosen.truncate(depth);
  }

  private void accept(int @Nullable [] sufficient) {
    if (sufficient != null) {
      best = sufficient;
      long cost = Arrays.stream(sufficient).mapToLong(reason -> weights[reason]).sum();
      lowerBound = Math.min(lowerBound, cost);
      limit = cost - 1;
    }
  }

  private void dropTooHeavy(long[] allowed, long cost) {
    for (int word = allowed.length - 1; word >= 0; word--) {
      int lightest = (word << 6) + Long.numberOfTrailingZeros(allowed[word]);
      if (allowed[word] != 0 && cost + weights[lightest] > limit) {
        lowerBound = Math.min(lowerBound, cost + weights[lightest]);
        allowed[word] = 0;
      }
      while (allowed[word] != 0) {
        int heaviest = (word << 6) + 63 - Long.numberOfLeadingZeros(allowed[word]);
        if (cost + weights[heaviest] <= limit) {
          return;
        }
        lowerBound = Math.min(lowerBound, cost + weights[heaviest]);
        Bits.remove(allowed, heaviest);
      }
    }
  }

  private int[] stillMissed(int[] missed, int known) {
    int[] kept = new int[missed.length + sets.size() - known];
    int size = 0;
    for (int i = 0; i < kept.length; i++) {
      int set = i < missed.length ? missed[i] : known + i - missed.length;
      if (!isHit(sets.get(set))) {
        kept[size++] = set;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private boolean isHit(long[] set) {
    for (int i = chosen.size() - 1; i >= 0; i--) {
      if (Bits.has(set, chosen.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the allowed members of the set to branch on, or null if the limit cannot be met. */
  private long @Nullable [] branches(int[] missed, long[] allowed, long cost) {
    // Costliest first, and then smallest first. The order is only a heuristic, so keys may
    // saturate.
    long[] ranked = new long[missed.length];
    for (int i = 0; i < missed.length; i++) {
      long[] set = sets.get(missed[i]);
      int lightest = Bits.firstCommon(set, allowed);
      if (lightest < 0) {
        Bits.addAll(support, set);
        witnesses = new int[] {missed[i]};
        return null;
      }
      long costRank = Float.floatToIntBits((float) weights[lightest]) >> 16;
      ranked[i] =
          (-costRank << 48)
              + ((long) Math.min(Bits.countCommon(set, allowed), 0xffff) << 32)
              + missed[i];
    }
    Arrays.sort(ranked);
    long bound = cost;
    IntList disjoint = new IntList();
    long[] taken = Bits.empty(weights.length);
    long[] used = Bits.empty(weights.length);
    for (long key : ranked) {
      long[] set = sets.get((int) key);
      if (Bits.firstCommon(set, taken) < 0) {
        bound += weights[Bits.firstCommon(set, allowed)];
        Bits.addAll(used, set);
        disjoint.add((int) key);
        taken = Bits.common(used, allowed);
        if (bound > limit) {
          lowerBound = Math.min(lowerBound, bound);
          Bits.addAll(support, used);
          witnesses = disjoint.toArray();
          return null;
        }
      }
    }
    long[] first = sets.get((int) ranked[0]);
    Bits.addAll(support, first);
    return Bits.common(first, allowed);
  }
}
