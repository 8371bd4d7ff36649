package dev.wherefore.internal.horn;

import java.util.Arrays;

/**
 * Estimates what each atom costs to derive, by Dijkstra's algorithm on the actions: h-max and h-add
 * (Bonet and Geffner 2001). An estimate is 0 exactly if the items of cost 0 derive the atom.
 */
final class AtomCosts {
  static final int NONE = -1;

  private final Actions actions;
  final double[] ofAtom;

  /** By atom: the action that gives its estimate. */
  final int[] supporter;

  /** By action: its costliest precondition, or {@link #NONE}. */
  final int[] costliest;

  private final int[] missing;
  private final double[] ofAction;

  /** A binary heap of atoms from place 1, and each atom's place in it or 0. */
  private final int[] heap;

  private final int[] places;
  private int size;

  AtomCosts(Actions actions) {
    this.actions = actions;
    ofAtom = new double[actions.atoms];
    supporter = new int[actions.atoms];
    costliest = new int[actions.size()];
    missing = new int[actions.size()];
    ofAction = new double[actions.size()];
    heap = new int[actions.atoms + 1];
    places = new int[actions.atoms];
  }

  /**
   * Finds the estimates.
   *
   * @param additive whether an action pays for all its preconditions, or only for the costliest
   */
  void estimate(double[] itemCosts, boolean additive) {
    Arrays.fill(ofAtom, Double.POSITIVE_INFINITY);
    Arrays.fill(supporter, NONE);
    for (int action = 0; action < missing.length; action++) {
      double own = 0;
      for (int item : actions.needs[action]) {
        own += itemCosts[item];
      }
      ofAction[action] = own;
      costliest[action] = NONE;
      missing[action] = actions.preconditions[action].length;
      if (missing[action] == 0) {
        apply(action, own);
      }
    }
    while (size > 0) {
      int atom = pop();
      double cost = ofAtom[atom];
      int[] row = actions.using.row(atom);
      for (int i = 1; i < row[0]; i++) {
        int action = row[i];
        if (--missing[action] == 0) {
          costliest[action] = atom;
          apply(action, ofAction[action] + cost);
        } else if (additive) {
          ofAction[action] += cost;
        }
      }
    }
  }

  private void apply(int action, double sum) {
    // Sums can double at each step of a derivation.
    double cost = Math.min(sum, Double.MAX_VALUE);
    for (int atom : actions.effects[action]) {
      if (cost < ofAtom[atom]) {
        ofAtom[atom] = cost;
        supporter[atom] = action;
        int place = places[atom] == 0 ? ++size : places[atom];
        for (; place > 1 && ofAtom[heap[place / 2]] > cost; place /= 2) {
          put(heap[place / 2], place);
        }
        put(atom, place);
      }
    }
  }

  private int pop() {
    int first = heap[1];
    int last = heap[size--];
    int place = 1;
    for (int child = 2; child <= size; place = child, child *= 2) {
      child += child < size && ofAtom[heap[child + 1]] < ofAtom[heap[child]] ? 1 : 0;
      if (ofAtom[heap[child]] >= ofAtom[last]) {
        break;
      }
      put(heap[child], place);
    }
    put(last, place);
    places[first] = 0;
    return first;
  }

  private void put(int atom, int place) {
    heap[place] = atom;
    places[atom] = place;
  }
}
