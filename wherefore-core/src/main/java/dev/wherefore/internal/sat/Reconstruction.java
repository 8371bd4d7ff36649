package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The variables that simplification has taken out, with their clauses. These give a model its
 * missing values, and bring a variable back when a later call needs it (Nadel, Ryvchin and
 * Strichman, 2012).
 */
final class Reconstruction {
  /** By variable: it must stay. One that was brought back stays for good. */
  boolean[] frozen = {};

  boolean[] eliminated = {};

  /**
   * For each variable in turn: its clauses, each as its size, the variable's literal and the other
   * literals; then a 0. Those with the positive literal come first.
   */
  private final IntList store = new IntList();

  private final IntList order = new IntList();
  private int[] starts = {};
  private boolean[] extension = {};

  void grow(int capacity) {
    frozen = Arrays.copyOf(frozen, capacity);
    eliminated = Arrays.copyOf(eliminated, capacity);
  }

  /** Starts from where another has got to. */
  void copy(Reconstruction other) {
    frozen = Arrays.copyOf(other.frozen, frozen.length);
    eliminated = Arrays.copyOf(other.eliminated, eliminated.length);
    starts = Arrays.copyOf(other.starts, frozen.length);
    extension = new boolean[frozen.length];
    store.addAll(other.store.toArray());
    order.addAll(other.order.toArray());
  }

  /** Records that a variable is gone. Its clauses follow through {@link #keep}, positive first. */
  void eliminate(int variable) {
    if (starts.length < frozen.length) {
      starts = Arrays.copyOf(starts, frozen.length);
      extension = new boolean[frozen.length];
    }
    eliminated[variable] = true;
    order.add(variable);
    starts[variable] = store.size();
    store.add(0);
  }

  void keep(int pivot, IntList clause) {
    store.set(store.size() - 1, clause.size());
    store.add(pivot);
    for (int i = 0; i < clause.size(); i++) {
      if (clause.get(i) != pivot) {
        store.add(clause.get(i));
      }
    }
    store.add(0);
  }

  /**
   * Brings back a variable, and all that its clauses mention.
   *
   * @param variables receives them
   * @return their clauses, each as its size and then its literals
   */
  IntList restore(int variable, IntList variables) {
    IntList clauses = new IntList();
    revive(variable, variables);
    for (int i = 0; i < variables.size(); i++) {
      for (int at = starts[variables.get(i)]; store.get(at) != 0; at += store.get(at) + 1) {
        clauses.add(store.get(at));
        for (int k = at + 1; k <= at + store.get(at); k++) {
          clauses.add(store.get(k));
          revive(store.get(k) >> 1, variables);
        }
      }
    }
    return clauses;
  }

  private void revive(int variable, IntList variables) {
    if (eliminated[variable]) {
      eliminated[variable] = false;
      frozen[variable] = true;
      variables.add(variable);
    }
  }

  /** Gives the eliminated variables values that fit a model of the remaining clauses. */
  void extend(IntPredicate model) {
    for (int i = order.size() - 1; i >= 0; i--) {
      int variable = order.get(i);
      if (eliminated[variable]) {
        extension[variable] = isForced(variable, model);
      }
    }
  }

  private boolean isForced(int variable, IntPredicate model) {
    int at = starts[variable];
    while (store.get(at) != 0 && store.get(at + 1) == 2 * variable) {
      int stop = at + store.get(at) + 1;
      int k = at + 2;
      while (k < stop && !holds(store.get(k), model)) {
        k++;
      }
      if (k == stop) {
        return true;
      }
      at = stop;
    }
    return false;
  }

  /** Tells whether a literal holds in a model that {@link #extend} has seen. */
  boolean holds(int literal, IntPredicate model) {
    return eliminated[literal >> 1]
        ? extension[literal >> 1] == ((literal & 1) == 0)
        : model.test(literal);
  }
}
