package dev.wherefore.internal.horn;

/** What follows from a growing set of items, with a trail to take them back. */
final class ForwardChaining {
  private final Actions actions;
  private final int[] missing;
  private final boolean[] holds;
  private final int[] trail;
  private int size;

  /** The atoms of the trail below this place have been counted in {@link #missing}. */
  private int propagated;

  ForwardChaining(Actions actions) {
    this.actions = actions;
    missing = new int[actions.size()];
    holds = new boolean[actions.atoms];
    trail = new int[actions.atoms];
    for (int action = 0; action < missing.length; action++) {
      missing[action] = actions.needs[action].length + actions.preconditions[action].length;
      if (missing[action] == 0) {
        fire(action);
      }
    }
  }

  void give(int atom) {
    if (!holds[atom]) {
      holds[atom] = true;
      trail[size++] = atom;
    }
  }

  private void fire(int action) {
    for (int atom : actions.effects[action]) {
      give(atom);
    }
  }

  /** Propagates until the goal holds or nothing more follows. */
  boolean reachesGoal() {
    while (propagated < size && !holds[actions.goal]) {
      int[] row = actions.using.row(trail[propagated++]);
      for (int i = 1; i < row[0]; i++) {
        if (--missing[row[i]] == 0) {
          fire(row[i]);
        }
      }
    }
    return holds[actions.goal];
  }

  /** Returns a state to go back to. Call it when {@link #reachesGoal} has just said no. */
  int mark() {
    return size;
  }

  void backTo(int mark) {
    for (; propagated > mark; propagated--) {
      int[] row = actions.using.row(trail[propagated - 1]);
      for (int i = 1; i < row[0]; i++) {
        missing[row[i]]++;
      }
    }
    while (size > mark) {
      holds[trail[--size]] = false;
    }
  }
}
