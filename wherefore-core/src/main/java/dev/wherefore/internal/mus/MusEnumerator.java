package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.hitting.MinimalHittingSets;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.MusExtraction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * The default MUS enumeration for general clauses: CAMUS (Liffiton and Sakallah 2008) on a growing
 * subset.
 *
 * <p>One MUS with a few detours, the region, often holds very many more and yet has few MCSes. Once
 * these are listed, the region's MUSes are their minimal hitting sets, which need no solver. If
 * each also corrects the whole formula, no other MUS exists; otherwise the region grows.
 *
 * <p>Where a region has many MCSes, MUS rotation takes turns with their listing. When it finds no
 * more, the region grows unfinished.
 */
public final class MusEnumerator {

  /** The work of MUS rotation for each unit of work on MCSes, until it is used up. */
  private static final int SHARE = 4;

  private final Instance instance;
  private final Context context;
  private final Consumer<int[]> each;
  private final RegionGrowth growth;

  /** The MUSes that were reported and reach beyond the finished region, by places in free. */
  private final MusPool pool = new MusPool();

  /** The items in every MUS of the region, in rising order. They are made hard. */
  private int[] critical;

  /** The region's other items. Later regions only append to them. */
  private int[] free = {};

  /** By place in free: the items outside the last region whose MUSes were all reported. */
  private long[] unfinished = {};

  private long reported;

  private MusEnumerator(Instance instance, int[] first, Context context, Consumer<int[]> each) {
    this.instance = instance;
    this.context = context;
    this.each = each;
    growth = new RegionGrowth(instance, first, context);
    critical = first;
  }

  public static void list(Instance instance, Context context, Consumer<int[]> each) {
    int[] first = MusExtraction.find(instance, context);
    if (first != null) {
      each.accept(first);
      new MusEnumerator(instance, first, context, each).run();
    }
  }

  private void run() {
    List<int[]> bypassed = grow(List.of());
    while (!bypassed.isEmpty()) {
      context.statistics().count("regions");

      enterRegion();
      bypassed = listRegion(avoided(bypassed));
    }
  }

  /** Adds detours around some of the region's MCSes, and returns those. */
  private List<int[]> grow(List<int[]> repairs) {
    List<int[]> all = new ArrayList<>();
    Arrays.stream(critical).forEach(item -> all.add(new int[] {item}));
    repairs.forEach(repair -> all.add(IntArrays.select(free, repair)));
    return growth.grow(all, reported);
  }

  private void enterRegion() {
    int[] region = growth.region();
    boolean[] known = new boolean[region.length];
    for (int i = 0; i < region.length; i++) {
      known[i] = growth.critical[region[i]];
    }
    int[] candidates = IntArrays.map(critical, item -> Arrays.binarySearch(region, item));
    int[] still =
        IntArrays.select(
            region, CriticalItems.of(instance.select(region), candidates, known, context));
    int[] old = IntArrays.sorted(IntArrays.concat(critical, free));
    int[] freed = IntArrays.without(critical, still);
    int[] added = IntArrays.without(region, old);
    int firstFreed = free.length;
    critical = still;
    free = IntArrays.concat(IntArrays.concat(free, freed), added);
    pool.widen(free.length, IntArrays.map(IntArrays.range(freed.length), i -> firstFreed + i));
    unfinished = Arrays.copyOf(unfinished, Bits.empty(free.length).length);
    for (int place = firstFreed + freed.length; place < free.length; place++) {
      Bits.add(unfinished, place);
    }
  }

  /** Returns what MUS rotation should try to do without: the bypassed MCSes, and each item. */
  private List<int[]> avoided(List<int[]> bypassed) {
    int[] places = new int[instance.itemCount()];
    for (int place = 0; place < free.length; place++) {
      places[free[place]] = place;
    }
    List<int[]> avoided = new ArrayList<>();
    bypassed.forEach(repair -> avoided.add(IntArrays.select(places, repair)));
    List<int[]> singles = new ArrayList<>();
    for (int place = 0; place < free.length; place++) {
      singles.add(new int[] {place});
    }
    Collections.shuffle(singles, new Random(0));
    avoided.addAll(singles);
    return avoided;
  }

  /** Lists the region until it grows. Returns the bypassed MCSes: none if no MUS is left. */
  private List<int[]> listRegion(List<int[]> avoided) {
    Instance rest =
        instance.select(IntArrays.concat(critical, free)).harden(IntArrays.range(critical.length));
    List<int[]> repairs = new ArrayList<>();
    try (McsEnumerator enumerator = new McsEnumerator(rest, context);
        MusRotation rotation =
            new MusRotation(rest, pool, avoided, this::isUnfinished, this::report, context)) {
      long credit = -(long) SHARE * Threshold.MUS_HEAD_START.get();
      int triedToGrow = 0;
      while (true) {
        long before = enumerator.work();
        if (credit > 0) {
          rotation.step();
          credit -= 1 + (enumerator.work() - before) * (rotation.isUsedUp() ? SHARE : 1);
        } else {
          int[] repair = enumerator.next();
          if (repair == null) {
            break;
          }
          repairs.add(repair);
          credit += 1 + (enumerator.work() - before) * (rotation.isUsedUp() ? 1 : SHARE);
        }
        if (rotation.isUsedUp() && repairs.size() > 2 * triedToGrow) {
          triedToGrow = repairs.size();
          List<int[]> bypassed = grow(repairs);
          if (!bypassed.isEmpty()) {
            return bypassed;
          }
        }
      }
    }
    finish(repairs);
    return grow(repairs);
  }

  private void finish(List<int[]> repairs) {
    new MinimalHittingSets(repairs, free.length, context.budget())
        .forEach(
            conflict -> {
              long[] bits = pool.bits(conflict);
              if (isUnfinished(bits) && !pool.contains(bits)) {
                report(conflict);
              }
            });
    pool.clear();
    Arrays.fill(unfinished, 0);
  }

  private boolean isUnfinished(long[] conflict) {
    return Bits.firstCommon(conflict, unfinished) >= 0;
  }

  private void report(int[] conflict) {
    reported++;
    each.accept(IntArrays.concat(critical, IntArrays.select(free, conflict)));
  }
}
