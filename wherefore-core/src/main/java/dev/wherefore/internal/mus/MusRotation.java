package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.mus.MusPool.Candidate;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Side;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes new MUSes of known ones, after MUS rotation in UNIMUS (Bendík and Černá 2020). A swap from
 * the pool gives a candidate, one call shows it unsatisfiable, and known correction sets mostly
 * show it minimal. New swaps come from doing without an item, and at last from MARCO.
 */
final class MusRotation implements AutoCloseable {

  private final MusPool pool;
  private final Context context;
  private final Predicate<long[]> isNew;
  private final Consumer<int[]> each;
  private final SeedShrinker shrinker;
  private final ShrinkingHelper helper;
  private final Marco marco;
  private final Random random = new Random(0);

  /** Sets of items to do without. */
  private final Deque<int[]> avoided;

  /** The number of MUSes in the pool that MARCO was told of. */
  private int excluded;

  /** How many of MARCO's seeds in a row gave no new MUS. */
  private int failures;

  /** Reports the MUSes that are not in the pool and pass {@code isNew}, and adds them there. */
  MusRotation(
      Instance instance,
      MusPool pool,
      List<int[]> avoided,
      Predicate<long[]> isNew,
      Consumer<int[]> each,
      Context context) {
    this.pool = pool;
    this.avoided = new ArrayDeque<>(avoided);
    this.isNew = isNew;
    this.each = each;
    this.context = context;
    shrinker = new SeedShrinker(instance, context);
    helper = new ShrinkingHelper(instance, context);
    marco = new Marco(new Side(shrinker.oracle, true), context);
  }

  /** Tells whether no swap is left, and MARCO has long found nothing new. */
  boolean isUsedUp() {
    return failures >= Threshold.MUS_ROTATION_FAILURES.get();
  }

  void step() {
    context.checkBudget();
    for (Candidate shrunk = helper.poll(); shrunk != null; shrunk = helper.poll()) {
      keepSwapped(shrunk);
    }
    Candidate swapped = pool.nextSwapped();
    if (swapped != null) {
      tryOut(swapped);
    } else if (!avoided.isEmpty()) {
      doWithout(avoided.remove());
    } else {
      while (excluded < pool.size()) {
        marco.exclude(Bits.members(pool.get(excluded++)));
      }
      failures++;
      marco.step(this::keepOfMarco);
    }
  }

  private void tryOut(Candidate swapped) {
    long[] bits = pool.bits(swapped.items());
    if (!isNew.test(bits)) {
      pool.reward(swapped);
    } else if (!shrinker.corrections.provesSatisfiable(swapped.items())
        && (shrinker.corrections.unproved(swapped.items()).length == 0
            || !pool.includesRecent(bits))
        && !helper.takes(swapped)) {
      int[] conflict = shrinker.musWithin(swapped.items());
      if (conflict != null) {
        keepSwapped(new Candidate(conflict, swapped.swap()));
      }
    }
  }

  private void keepSwapped(Candidate shrunk) {
    if (keep(pool.bits(shrunk.items()))) {
      pool.reward(shrunk);
    }
  }

  /** Looks for a MUS without some items that is like a known one with the first of them. */
  private void doWithout(int[] items) {
    long[] base = pool.bits(new int[0]);
    for (int i = 0, start = random.nextInt(pool.size() + 1); i < pool.size(); i++) {
      base = pool.get((start + i) % pool.size());
      if (Bits.has(base, items[0])) {
        break;
      }
    }
    long[] like = base;
    int[] others = IntArrays.complement(items, shrinker.oracle.size());
    int[] seed =
        IntArrays.concat(
            IntArrays.filter(others, item -> Bits.has(like, item)),
            IntArrays.filter(others, item -> !Bits.has(like, item)));
    int[] conflict = shrinker.musWithin(seed);
    if (conflict != null) {
      long[] found = pool.bits(conflict);
      if (pool.size() > 0) {
        pool.relate(like, found);
      }
      keep(found);
    }
  }

  private void keepOfMarco(int[] conflict) {
    long[] found = pool.bits(conflict);
    if (pool.size() > 0) {
      pool.relate(pool.nearest(found), found);
    }
    if (keep(found)) {
      failures = 0;
    }
  }

  private boolean keep(long[] conflict) {
    boolean reported = pool.add(conflict) && isNew.test(conflict);
    if (reported) {
      each.accept(Bits.members(conflict));
    }
    return reported;
  }

  @Override
  public void close() {
    helper.close();
    shrinker.oracle.close();
    marco.close();
  }
}
