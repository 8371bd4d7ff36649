package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.Deletion;
import dev.wherefore.internal.subset.ModelRotation;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Widens a region by detours. A detour is a minimal set of outside items that make the region
 * unsatisfiable again without one of its MCSes. Independent detours multiply the region's MUSes but
 * only add to its MCSes.
 */
final class RegionGrowth {

  /** Beyond this length, the limit rises only while no detour at all was found. */
  private static final int MIDDLING = 32;

  /** By item: whether it is known to be in every MUS of the whole. */
  final boolean[] critical;

  private final ClauseOracle whole;
  private final boolean[] inRegion;
  private final Random random = new Random(0);

  /** The MCSes of regions that are known to correct the whole. */
  private final Set<IntBuffer> correcting = new HashSet<>();

  private int detours = 2;
  private int firstLimit = Threshold.DETOUR_SHORT.get();
  private long reportedBefore;
  private @Nullable ModelRotation rotation;
  private @Nullable Neighbourhood neighbourhood;

  RegionGrowth(Instance instance, int[] first, Context context) {
    whole = new ClauseOracle(instance, context);
    critical = new boolean[whole.size()];
    inRegion = new boolean[whole.size()];
    for (int item : first) {
      inRegion[item] = true;
    }
  }

  int[] region() {
    return IntArrays.filter(IntArrays.range(inRegion.length), item -> inRegion[item]);
  }

  /**
   * Adds some detours around MCSes of the region, and returns the MCSes that got one. If it returns
   * none, they all correct the whole.
   *
   * @param reported the number of MUSes so far
   */
  List<int[]> grow(List<int[]> repairs, long reported) {
    long longest = firstLimit;
    List<int[]> shuffled = new ArrayList<>(repairs);
    Collections.shuffle(shuffled, random);
    shuffled.sort(Comparator.comparingInt(repair -> Math.min(repair.length, 2)));
    Deque<int[]> waiting = new ArrayDeque<>(shuffled);
    List<int[]> bypassed = new ArrayList<>();

    int passedOver = 0;
    int inVain = 0;
    while (!waiting.isEmpty() && bypassed.size() < detours) {
      int[] repair = waiting.remove();
      if (critical[repair[0]] || correcting.contains(key(repair))) {
        continue;
      }
      int[] detour = detourAround(repair, longest);
      if (detour == null) {
        // Long detours bring many MCSes, so they wait for as long as short ones are easy to find.
        waiting.add(repair);
        longest *=
            ++passedOver % Threshold.DETOUR_TRIES.get() == 0
                    && (bypassed.isEmpty() || longest < MIDDLING)
                ? 2
                : 1;
      } else if (detour.length > 0) {
        bypassed.add(repair);
        Arrays.stream(detour).forEach(item -> inRegion[item] = true);
        continue;
      }
      if (!bypassed.isEmpty() && ++inVain > Threshold.DETOUR_TRIES.get() * detours) {
        break;
      }
    }
    if (!bypassed.isEmpty()) {
      adapt(bypassed.size(), reported);
    }
    return bypassed;
  }

  /** Takes larger steps if the last one did not double the number of MUSes. */
  private void adapt(int taken, long reported) {
    if (reported < Math.max(Threshold.DETOUR_FEW_MUSES.get(), 2 * reportedBefore)) {
      if (taken == detours) {
        detours *= 2;
      } else if (reported >= Threshold.DETOUR_FEW_MUSES.get()) {
        firstLimit = Math.min(4 * firstLimit, inRegion.length);
      }
    }
    reportedBefore = reported;
  }

  /**
   * Returns no items if there is no detour or none is needed, and null if it seems too long or
   * hard.
   */
  private int @Nullable [] detourAround(int[] repair, long longest) {

    // What a maximal satisfiable set leaves out is false in all of its models.
    IntList implied = new IntList();
    for (int item : repair) {
      implied.addAll(whole.negation(item));
    }
    int[] others = IntArrays.complement(repair, inRegion.length);
    int[] inside = IntArrays.filter(others, item -> inRegion[item]);
    int[] outside = IntArrays.filter(others, item -> !inRegion[item]);
    int[] given = IntArrays.concat(implied.toArray(), whole.selectors(inside));
    // Each assumption slows a call down, and a short detour lies near.
    boolean nearOnly = outside.length / 2 > Threshold.DETOUR_REACH.get() * longest;
    if (nearOnly) {
      outside = nearest(repair, (int) (Threshold.DETOUR_REACH.get() * longest));
    }
    Answer answer =
        whole.solve(given, outside, new int[0], Threshold.DETOUR_CONFLICTS.get() * longest);
    if (answer == Answer.UNKNOWN || (nearOnly && answer == Answer.SATISFIABLE)) {
      return null;
    }
    if (answer == Answer.UNSATISFIABLE) {
      if (!nearOnly && whole.withinCore(outside).length > Threshold.DETOUR_SHORT.get()) {
        // The solver stops at the first assumptions that conflict, so near ones give a small core.
        outside = nearest(repair, outside.length);
        whole.refuteInOrder(given, outside);
      }
      return whole.withinCore(outside).length > longest
          ? null
          : Deletion.shrink(whole, outside, inside, implied.toArray());
    }
    if (repair.length > 1) {
      correcting.add(key(repair));
    } else {
      for (int item : rotation().explore(whole.model(), critical)) {
        critical[item] = true;
        whole.require(whole.selector(item));
      }
    }
    return new int[0];
  }

  private static IntBuffer key(int[] repair) {
    return IntBuffer.wrap(IntArrays.sorted(repair));
  }

  private int[] nearest(int[] repair, int count) {
    if (neighbourhood == null) {
      neighbourhood = new Neighbourhood(whole.instance());
    }
    return neighbourhood.nearest(repair, count, item -> !inRegion[item]);
  }

  private ModelRotation rotation() {
    if (rotation == null) {
      rotation = new ModelRotation(whole.instance());
      rotation.restrictTo(IntArrays.range(whole.size()));
    }
    return rotation;
  }
}
