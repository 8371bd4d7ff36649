package dev.wherefore.conflict;

import dev.wherefore.internal.hitting.MinimalHittingSets;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.internal.oracle.Context;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The default MUS enumeration for general clauses: CAMUS (Liffiton and Sakallah 2008) on a growing
 * subset.
 *
 * <p>The union of a few MUSes, the region, often holds very many more and yet has few MCSes. Once
 * these are listed, the region's MUSes are their minimal hitting sets, which need no solver. If
 * each also corrects the whole formula, no other MUS exists; otherwise the region grows.
 *
 * <p>MARCO takes turns with that, so MUSes keep coming where a region has too many MCSes.
 */
final class MusEnumerator {
  /** About as much work as a step of MARCO, which asks about all items and not only a region. */
  private static final int REPAIRS_PER_TURN = 50;

  /** MARCO gets no turn before a region has this many more repairs than items. */
  private static final int FREE_REPAIRS = 500;

  private final Instance instance;
  private final SubsetOracle oracle;
  private final Context context;
  private final Consumer<int[]> each;
  private final Marco marco;

  /** The items of all conflicts that were reported. */
  private final BitSet involved = new BitSet();

  /** Every conflict within these items was reported. */
  private final BitSet finished = new BitSet();

  /** The reported conflicts that reach outside them. */
  private final Set<IntBuffer> strays = new HashSet<>();

  private MusEnumerator(
      Instance instance, SubsetOracle oracle, Context context, Consumer<int[]> each) {
    this.instance = instance;
    this.oracle = oracle;
    this.context = context;
    this.each = each;
    marco = new Marco(new Side(oracle, true), context);
  }

  /**
   * Items that are in every conflict are made hard first: each would be a repair of every region.
   */
  static void list(
      Instance instance, ClauseOracle inconsistent, Context context, Consumer<int[]> each) {
    int[] essential = inconsistent.essential();
    int[] others = IntArrays.complement(essential, instance.itemCount());
    Instance rest = instance.harden(essential);
    SubsetOracle oracle = new ClauseOracle(rest, context);
    Consumer<int[]> whole =
        conflict -> each.accept(IntArrays.concat(essential, IntArrays.select(others, conflict)));
    if (oracle.isConsistent(new int[0])) {
      new MusEnumerator(rest, oracle, context, whole).run();
    } else {
      each.accept(essential);
    }
  }

  private void run() {
    while (true) {
      int[] region = involved.stream().toArray();
      List<int[]> repairs = repairsOf(region);
      if (repairs == null) {
        return;
      }
      context.statistics().count("regions");
      new MinimalHittingSets(repairs, oracle.size(), context.budget())
          .forEach(this::reportOfRegion);
      Arrays.stream(region).forEach(finished::set);
      if (!growsBeyond(repairs)) {
        return;
      }
    }
  }

  /** Returns null if MARCO ends the whole listing first. */
  private @Nullable List<int[]> repairsOf(int[] region) {
    List<int[]> repairs = new ArrayList<>();
    try (McsEnumerator enumerator = new McsEnumerator(instance.select(region), context)) {
      for (int[] repair = enumerator.next(); repair != null; repair = enumerator.next()) {
        repairs.add(IntArrays.select(region, repair));
        int beyond = repairs.size() - region.length - FREE_REPAIRS;
        if (beyond > 0 && beyond % REPAIRS_PER_TURN == 0 && !marco.step(this::reportStray)) {
          return null;
        }
      }
    }
    return repairs;
  }

  /** Finds a conflict outside the finished region, if there is one. */
  private boolean growsBeyond(List<int[]> repairs) {
    if (!strays.isEmpty()) {
      return true;
    }
    for (int[] repair : repairs) {
      int[] rest = IntArrays.complement(repair, oracle.size());
      if (!oracle.isConsistent(rest)) {
        reportStray(oracle.shrink(rest));
        return true;
      }
    }
    return false;
  }

  private void reportOfRegion(int[] conflict) {
    if (isUnfinished(conflict) && (strays.isEmpty() || !strays.remove(key(conflict)))) {
      each.accept(conflict);
    }
  }

  private void reportStray(int[] conflict) {
    if (isUnfinished(conflict) && strays.add(key(conflict))) {
      Arrays.stream(conflict).forEach(involved::set);
      each.accept(conflict);
    }
  }

  private boolean isUnfinished(int[] conflict) {
    return IntArrays.any(conflict, item -> !finished.get(item));
  }

  private static IntBuffer key(int[] set) {
    return IntBuffer.wrap(IntArrays.sorted(set));
  }
}
