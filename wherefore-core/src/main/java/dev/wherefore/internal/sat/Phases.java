package dev.wherefore.internal.sat;

import dev.wherefore.logic.Budget;
import java.util.Arrays;

/**
 * Target phases and rephasing (Biere and Fleury, 2020). The stable mode steers towards the longest
 * trail without a conflict. Now and then the saved phases start afresh: from the best such trail,
 * from local search, or all alike.
 */
final class Phases {
  private static final byte UNSET = -1;
  private static final int WALK_SHARE = 20;

  private final Propagator state;
  private final int interval;
  private byte[] target = {};
  private byte[] best = {};
  private int targetSize;
  private int bestSize;
  private int rephasings;
  private long untilRephasing;
  private long lastWalk;

  Phases(Propagator state, int interval) {
    this.state = state;
    this.interval = interval;
    untilRephasing = interval;
  }

  /** Forgets the trails so far. Needed before the stable mode begins. */
  void reset() {
    if (target.length <= state.variables) {
      target = new byte[state.levels.length];
      best = state.savedSigns.clone();
    }
    Arrays.fill(target, UNSET);
    targetSize = 0;
  }

  int targetLiteral(int variable) {
    return 2 * variable
        + (target[variable] == UNSET ? state.savedSigns[variable] : target[variable]);
  }

  /** Takes note of the trail up to the level of a conflict. */
  void conflict() {
    untilRephasing--;
    int size = state.levelStarts.last();
    if (size > targetSize) {
      targetSize = size;
      copyTrail(target, size);
    }
    if (size > bestSize) {
      bestSize = size;
      copyTrail(best, size);
    }
  }

  private void copyTrail(byte[] signs, int size) {
    int[] trail = state.trail;
    for (int i = 0; i < size; i++) {
      signs[trail[i] >> 1] = (byte) (trail[i] & 1);
    }
  }

  boolean isRephasingDue() {
    return untilRephasing <= 0;
  }

  /** Needs a propagated level 0. */
  void rephase(int[] assumptions, long searchTicks, Budget budget) {
    switch (rephasings % 6) {
      case 0, 3 -> System.arraycopy(best, 0, state.savedSigns, 0, state.variables + 1);
      case 2 -> Arrays.fill(state.savedSigns, (byte) 1);
      case 5 -> Arrays.fill(state.savedSigns, (byte) 0);
      default -> walk(assumptions, searchTicks, budget);
    }
    untilRephasing = (long) interval * ++rephasings;
    bestSize = 0;
    reset();
  }

  private void walk(int[] assumptions, long searchTicks, Budget budget) {
    long effort = (searchTicks - lastWalk) / WALK_SHARE;
    if (effort > state.arena.end / 4) {
      lastWalk = searchTicks;
      new LocalSearch(state, assumptions, rephasings).improvePhases(effort, budget);
    }
  }
}
