package dev.wherefore.internal.sat;

import java.util.Arrays;

/** Variables by falling score. With {@link #bump} and {@link #decay} this is VSIDS. */
final class ActivityHeap {
  private static final double RESCALE_ABOVE = 1e100;

  private double[] activity = new double[0];

  /** A binary heap from index 1, so that place 0 can mean "absent". */
  private int[] heap = new int[1];

  private int[] place = new int[0];
  private int size;
  private double increment = 1;

  void grow(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    heap = Arrays.copyOf(heap, capacity + 1);
    place = Arrays.copyOf(place, capacity);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    while (size > 0) {
      place[heap[size--]] = 0;
    }
  }

  void add(int variable) {
    if (place[variable] == 0) {
      siftUp(variable, ++size);
    }
  }

  /** Adds a variable with a score, or changes its score. */
  void put(int variable, double score) {
    activity[variable] = score;
    add(variable);
    siftUp(variable, place[variable]);
    siftDown(variable, place[variable]);
  }

  double activity(int variable) {
    return activity[variable];
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (place[variable] != 0) {
      siftUp(variable, place[variable]);
    }
  }

  void decay(double factor) {
    increment /= factor;
    if (increment > RESCALE_ABOVE) {
      for (int variable = 0; variable < activity.length; variable++) {
        activity[variable] /= RESCALE_ABOVE;
      }
      increment /= RESCALE_ABOVE;
    }
  }

  int top() {
    return heap[1];
  }

  int pop() {
    int variable = heap[1];
    siftDown(heap[size--], 1);
    place[variable] = 0;
    return variable;
  }

  private void siftUp(int variable, int from) {
    double score = activity[variable];
    int at = from;
    while (at > 1 && activity[heap[at >> 1]] < score) {
      move(heap[at >> 1], at);
      at >>= 1;
    }
    move(variable, at);
  }

  private void siftDown(int variable, int from) {
    double score = activity[variable];
    int at = from;
    for (int child = 2 * at; child <= size; child = 2 * at) {
      if (child < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= score) {
        break;
      }
      move(heap[child], at);
      at = child;
    }
    move(variable, at);
  }

  private void move(int variable, int at) {
    heap[at] = variable;
    place[variable] = at;
  }
}
