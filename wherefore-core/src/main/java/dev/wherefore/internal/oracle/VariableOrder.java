package dev.wherefore.internal.oracle;

import java.util.Arrays;

/** Chooses decisions: the most active variable (VSIDS), with the value that it had last. */
final class VariableOrder {
  private static final double DECAY = 0.92;
  private static final double RESCALE_ABOVE = 1e100;

  private double[] activity = new double[0];
  private byte[] lastSign = new byte[0];

  /** A binary heap from index 1, so that place 0 can mean "absent". */
  private int[] heap = new int[1];

  private int[] place = new int[0];
  private int size;
  private double increment = 1;

  void grow(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    lastSign = Arrays.copyOf(lastSign, capacity);
    heap = Arrays.copyOf(heap, capacity + 1);
    place = Arrays.copyOf(place, capacity);
  }

  /** Saves the phase of a literal and makes its variable a candidate again. */
  void unassigned(int literal) {
    int variable = literal >> 1;
    lastSign[variable] = (byte) (literal & 1);
    if (place[variable] == 0) {
      siftUp(variable, ++size);
    }
  }

  double activity(int variable) {
    return activity[variable];
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (activity[variable] > RESCALE_ABOVE) {
      for (int other = 0; other < activity.length; other++) {
        activity[other] /= RESCALE_ABOVE;
      }
      increment /= RESCALE_ABOVE;
    }
    if (place[variable] != 0) {
      siftUp(variable, place[variable]);
    }
  }

  void decay() {
    increment /= DECAY;
  }

  /** Returns the literal to decide next, or 0 when every variable has a value. */
  int next(byte[] values) {
    while (size > 0) {
      int variable = heap[1];
      siftDown(heap[size--]);
      place[variable] = 0;
      if (values[2 * variable] == 0) {
        return 2 * variable + lastSign[variable];
      }
    }
    return 0;
  }

  private void siftUp(int variable, int from) {
    int at = from;
    while (at > 1 && activity[heap[at >> 1]] < activity[variable]) {
      put(heap[at >> 1], at);
      at >>= 1;
    }
    put(variable, at);
  }

  private void siftDown(int variable) {
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      if (child < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= activity[variable]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(variable, at);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    place[variable] = at;
  }
}
