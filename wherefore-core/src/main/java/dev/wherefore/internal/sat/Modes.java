package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.Threshold;

/**
 * The manner of the search, and its restarts. Every call starts out brief. One that lasts
 * alternates between a focused mode, which is better at refuting, and a stable one, which is better
 * at finding models (Oh, 2015), and gives both the same time.
 */
final class Modes {
  enum Mode {
    BRIEF,
    FOCUSED,
    STABLE
  }

  static final double BRIEF_DECAY = 0.92;
  private static final double STABLE_DECAY = 0.95;
  private static final int FOCUSED_RESTART_GAP = 2;

  private final int stableRestartUnit = Threshold.SAT_STABLE_RESTART_UNIT.get();
  private final int briefRestartGap = Threshold.SAT_BRIEF_RESTART_GAP.get();
  private final Propagator state;
  private final int firstPhase;
  private Mode mode = Mode.BRIEF;
  private Mode only = Mode.BRIEF;
  private long conflictsInMode;
  private long sinceRestart;
  private long phaseStart;
  private long phaseTicks;
  private int switches;

  private long samples;
  private double recentGlue;
  private double usualGlue;

  /** Knuth's reluctant doubling, which yields the Luby sequence. */
  private long lubyIndex = 1;

  private long luby = 1;

  Modes(Propagator state, int firstPhase) {
    this.state = state;
    this.firstPhase = firstPhase;
  }

  boolean isStable() {
    return mode == Mode.STABLE;
  }

  boolean isBrief() {
    return mode == Mode.BRIEF;
  }

  /** Keeps to one mode, unless it has one, because another thread runs the other. */
  void keepTo(Mode mode) {
    only = only == Mode.BRIEF ? mode : only;
  }

  void beginCall() {
    if (mode != Mode.BRIEF) {
      state.backtrack(0);
      enter(Mode.BRIEF);
    }
    conflictsInMode = 0;
    sinceRestart = 0;
    switches = 0;
  }

  void conflict(int glue) {
    conflictsInMode++;
    sinceRestart++;
    if (mode != Mode.STABLE) {
      samples++;
      recentGlue += (glue - recentGlue) / Math.min(samples, 32);
      usualGlue += (glue - usualGlue) / Math.min(samples, 8192);
    }
  }

  /** Tells whether to restart now. */
  boolean restarts() {
    boolean due =
        mode == Mode.STABLE
            ? sinceRestart >= luby * stableRestartUnit
            : sinceRestart >= (isBrief() ? briefRestartGap : FOCUSED_RESTART_GAP)
                && recentGlue > 1.1 * usualGlue;
    if (due) {
      sinceRestart = 0;
    }
    if (due && mode == Mode.STABLE) {
      boolean wraps = (lubyIndex & -lubyIndex) == luby;
      lubyIndex += wraps ? 1 : 0;
      luby = wraps ? 1 : 2 * luby;
    }
    return due;
  }

  boolean isSwitchDue(long searchTicks) {
    if (only != Mode.BRIEF) {
      return mode != only;
    }
    return mode == Mode.STABLE
        ? searchTicks - phaseStart >= phaseTicks
        : conflictsInMode >= firstPhase * Math.max(1L, (long) switches * switches / 4);
  }

  /** Needs level 0. */
  void switchMode(long searchTicks) {
    phaseTicks = searchTicks - phaseStart;
    phaseStart = searchTicks;
    switches++;
    enter(only != Mode.BRIEF ? only : mode == Mode.FOCUSED ? Mode.STABLE : Mode.FOCUSED);
  }

  private void enter(Mode next) {
    mode = next;
    conflictsInMode = 0;
    lubyIndex = 1;
    luby = 1;
    state.order.use(next == Mode.FOCUSED, next == Mode.STABLE ? STABLE_DECAY : BRIEF_DECAY);
  }
}
