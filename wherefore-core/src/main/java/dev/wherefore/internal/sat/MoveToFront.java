package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/** Variables by their last conflict (VMTF; Ryan, 2004; Biere and Fröhlich, 2015). */
final class MoveToFront {
  /** A ring through the unused variable 0, whose older neighbour is the front. */
  private int[] older = {0};

  private int[] newer = {0};

  /** By variable: rises towards the front, and is 0 outside the ring. */
  private int[] stamps = {0};

  private int stamp;

  /** All variables that are newer than this one have a value. */
  private int cursor;

  private final Ranking ranking = new Ranking();

  void grow(int capacity) {
    older = Arrays.copyOf(older, capacity);
    newer = Arrays.copyOf(newer, capacity);
    stamps = Arrays.copyOf(stamps, capacity);
  }

  int stamp(int variable) {
    return stamps[variable];
  }

  void add(int variable) {
    moveToFront(variable);
    cursor = variable;
  }

  void remove(int variable) {
    if (stamps[variable] != 0) {
      older[newer[variable]] = older[variable];
      newer[older[variable]] = newer[variable];
      stamps[variable] = 0;
    }
  }

  void rewind() {
    cursor = older[0];
  }

  void unassigned(int variable) {
    if (stamps[variable] > stamps[cursor]) {
      cursor = variable;
    }
  }

  /** Moves variables that have a value to the front, in the order that they had. */
  void bump(IntList variables) {
    ranking.clear();
    for (int i = 0; i < variables.size(); i++) {
      ranking.add(stamps[variables.get(i)], variables.get(i));
    }
    ranking.sort();
    for (int i = 0; i < ranking.size(); i++) {
      moveToFront(ranking.get(i));
    }
  }

  private void moveToFront(int variable) {
    remove(variable);
    if (stamp == Integer.MAX_VALUE) {
      stamp = 0;
      for (int other = newer[0]; other != 0; other = newer[other]) {
        stamps[other] = ++stamp;
      }
    }
    older[variable] = older[0];
    newer[variable] = 0;
    newer[older[0]] = variable;
    older[0] = variable;
    stamps[variable] = ++stamp;
  }

  /** Returns the newest variable without a value, or 0. */
  int next(byte[] values) {
    int variable = cursor;
    while (variable != 0 && values[2 * variable] != 0) {
      variable = older[variable];
    }
    cursor = variable;
    return variable;
  }
}
