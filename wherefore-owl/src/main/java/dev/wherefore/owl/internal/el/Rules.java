package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.logic.IntLists;
import java.util.BitSet;

/**
 * An ontology in normal form, over numbered concepts. A rule that only defines a concept of the
 * normal form has no axiom, so it is never blamed.
 */
final class Rules {
  static final int TOP = 0;
  static final int BOTTOM = 1;
  static final int NO_AXIOM = -1;

  /** In the place of a role: the effect is a concept and not a link. */
  static final int NO_ROLE = -1;

  /** In the place of a link's target: it leads back to where it starts. */
  static final int ITSELF = -1;

  final Roles roles = new Roles();

  /** By concept: triples of an axiom, a role and a target that follow from it. */
  final IntLists effects = new IntLists(2);

  /** By concept: pairs of another concept and their conjunction. */
  final IntLists conjunctions = new IntLists(2);

  final PairMap conjunctionOf = new PairMap();

  /** By concept: pairs of a role and the concept of having such a link to it. */
  final IntLists existentials = new IntLists(2);

  final BitSet rolesInExistentials = new BitSet();
  private final PairMap existentialOf = new PairMap();
  int concepts = 2;
  private int capacity = 2;
  boolean canFail;

  int fresh() {
    if (concepts == capacity) {
      capacity *= 2;
      effects.grow(capacity);
      conjunctions.grow(capacity);
      existentials.grow(capacity);
    }
    return concepts++;
  }

  void imply(int concept, int consequence, int axiom) {
    canFail |= consequence == BOTTOM;
    link(concept, NO_ROLE, consequence, axiom);
  }

  void link(int concept, int role, int target, int axiom) {
    effects.add(concept, axiom);
    effects.add(concept, role, target);
  }

  int and(int first, int second) {
    if (first == second) {
      return first;
    }
    int both =
        conjunctionOf.putIfAbsent(Math.min(first, second), Math.max(first, second), concepts);
    if (both == concepts) {
      fresh();
      conjunctions.add(first, second, both);
      conjunctions.add(second, first, both);
    }
    return both;
  }

  int some(int role, int filler) {
    int some = existentialOf.putIfAbsent(role, filler, concepts);
    if (some == concepts) {
      fresh();
      existentials.add(filler, role, some);
      rolesInExistentials.set(role);
    }
    return some;
  }
}
