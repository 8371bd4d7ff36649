package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Bits;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.oracle.Context;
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
  private static final int[] NONE = {};
  private static final int MAX_FAILURES = 10;

  private final MusPool pool;
  private final Context context;
  private final Predicate<long[]> isNew;
  private final Consumer<int[]> each;
  private final ClauseOracle oracle;
  private final CorrectionSets corrections;
  private final Marco marco;
  private final Random random = new Random(0);

  /** Sets of items to do without. */
  private final Deque<int[]> avoided;

  /** The number of MUSes in the pool that MARCO knows of. */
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
    oracle = new ClauseOracle(instance, context);
    corrections = new CorrectionSets(instance.itemCount());
    marco = new Marco(new Side(oracle, true), context);
  }

  /** Tells whether no swap is left, and MARCO has long found nothing new. */
  boolean isUsedUp() {
    return failures >= MAX_FAILURES;
  }

  void step() {
    context.checkBudget();
    long[] swapped = pool.nextSwapped();
    if (swapped != null) {
      int[] items = Bits.members(swapped);
      if (!isNew.test(swapped) || (isConflict(items) && keep(pool.bits(shrink(items))))) {
        pool.reward();
      }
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

  /** Looks for a MUS without some items that is like a known one with the first of them. */
  private void doWithout(int[] items) {
    long[] base = pool.bits(NONE);
    for (int i = 0, start = random.nextInt(pool.size() + 1); i < pool.size(); i++) {
      base = pool.get((start + i) % pool.size());
      if (Bits.has(base, items[0])) {
        break;
      }
    }
    long[] like = base;
    int[] others = IntArrays.complement(items, oracle.size());
    int[] seed =
        IntArrays.concat(
            IntArrays.filter(others, item -> Bits.has(like, item)),
            IntArrays.filter(others, item -> !Bits.has(like, item)));
    if (isConflict(seed)) {
      long[] found = pool.bits(shrink(seed));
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
    excluded++;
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

  private boolean isConflict(int[] items) {
    if (corrections.provesSatisfiable(items)) {
      return false;
    }
    oracle.preferAll();
    if (oracle.isConsistent(items)) {
      learn(oracle.model(), IntArrays.range(oracle.size()));
      return false;
    }
    return true;
  }

  /** Deletion from the last item to the first, which asks only what no correction set tells. */
  private int[] shrink(int[] seed) {
    int[] conflict = oracle.withinCore(seed);
    int[] open = corrections.unproved(conflict);
    while (open.length > 0) {
      int candidate = open[open.length - 1];
      int[] rest = IntArrays.filter(conflict, item -> item != candidate);
      int[] negation = oracle.negation(candidate);
      boolean[] critical = new boolean[oracle.size()];
      for (int item : IntArrays.without(conflict, open)) {
        critical[item] = true;
      }
      oracle.preferAll();
      if (oracle.isConsistent(NONE, rest, negation)) {
        int[] outside = IntArrays.complement(conflict, oracle.size());
        ModelRotation rotation = oracle.rotation();
        rotation.restrictTo(conflict);
        rotation.explore(
            oracle.model(),
            critical,
            0,
            item -> {
              critical[item] = true;
              learn(rotation.model(), IntArrays.concat(outside, item));
            });
      } else {
        conflict = oracle.coreHasAny(negation) ? rest : oracle.withinCore(rest);
      }
      open = IntArrays.filter(corrections.unproved(conflict), item -> !critical[item]);
    }
    return conflict;
  }

  private void learn(Model model, int[] items) {
    corrections.add(oracle.instance().violated(items, model));
  }

  @Override
  public void close() {
    oracle.close();
    marco.close();
  }
}
