package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;

/** Chooses the variable to decide: by activity, or by the last conflict while it is focused. */
final class VariableOrder {
  private final ActivityHeap heap = new ActivityHeap();
  private final MoveToFront queue = new MoveToFront();
  private boolean focused;
  private double decay = Modes.BRIEF_DECAY;

  void grow(int capacity) {
    heap.grow(capacity);
    queue.grow(capacity);
  }

  void add(int variable) {
    heap.add(variable);
    queue.add(variable);
  }

  /** Takes eliminated variables out. */
  void retain(int variables, boolean[] eliminated) {
    heap.clear();
    for (int variable = 1; variable <= variables; variable++) {
      if (eliminated[variable]) {
        queue.remove(variable);
      } else {
        heap.add(variable);
      }
    }
    queue.rewind();
  }

  /** The heap loses nothing while the queue decides, if the trail is at level 0 for the change. */
  void use(boolean focused, double decay) {
    this.focused = focused;
    this.decay = decay;
    queue.rewind();
  }

  void unassigned(int variable) {
    if (focused) {
      queue.unassigned(variable);
    } else {
      heap.add(variable);
    }
  }

  double score(int variable) {
    return focused ? queue.stamp(variable) : heap.activity(variable);
  }

  void bump(IntList variables) {
    if (focused) {
      queue.bump(variables);
      return;
    }
    for (int i = 0; i < variables.size(); i++) {
      heap.bump(variables.get(i));
    }
    heap.decay(decay);
  }

  /** Returns the best variable without a value, or 0. */
  int next(byte[] values) {
    if (focused) {
      return queue.next(values);
    }
    while (!heap.isEmpty() && values[2 * heap.top()] != 0) {
      heap.pop();
    }
    return heap.isEmpty() ? 0 : heap.top();
  }
}
