package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntLists;
import java.util.Arrays;
import java.util.BitSet;

/**
 * An ontology in normal form, over numbered concepts. A rule that only defines a concept of the
 * normal form has no axiom, so it is never blamed.
 */
public final class Rules {
  public static final int TOP = 0;
  public static final int BOTTOM = 1;
  public static final int NO_AXIOM = -1;

  /** In the place of a role: the effect is a concept and not a link. */
  public static final int NO_ROLE = -1;

  /** In the place of a link's target: it leads back to where it starts. */
  static final int ITSELF = -1;

  final Roles roles = new Roles();

  /** By concept: triples of an axiom, a role and a target that follow from it. */
  public final IntLists effects = new IntLists(2);

  /** By concept: pairs of another concept and their conjunction. */
  public final IntLists conjunctions = new IntLists(2);

  private final PairMap conjunctionOf = new PairMap();

  /** By concept: pairs of a role and the concept of having such a link to it. */
  final IntLists existentials = new IntLists(2);

  final BitSet rolesInExistentials = new BitSet();
  private final PairMap existentialOf = new PairMap();
  public int concepts = 2;
  private int capacity = 2;
  boolean canFail;

  public int fresh() {
    if (concepts == capacity) {
      capacity *= 2;
      effects.grow(capacity);
      conjunctions.grow(capacity);
      existentials.grow(capacity);
    }
    return concepts++;
  }

  public void imply(int concept, int consequence, int axiom) {
    canFail |= consequence == BOTTOM;
    link(concept, NO_ROLE, consequence, axiom);
  }

  public void link(int concept, int role, int target, int axiom) {
    effects.add(concept, axiom);
    effects.add(concept, role, target);
  }

  public int and(int first, int second) {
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

  /** Returns the conjunction of two concepts, or {@link PairMap#ABSENT} if no rule needs it. */
  public int conjunction(int first, int second) {
    return conjunctionOf.get(Math.min(first, second), Math.max(first, second));
  }

  /** Halves are disjoint from each other, so that n members need n rules and not n squared. */
  public void exclude(int[] members, int axiom) {
    if (members.length > 1) {
      int[] front = Arrays.copyOf(members, members.length / 2);
      int[] back = Arrays.copyOfRange(members, front.length, members.length);
      imply(and(any(front), any(back)), BOTTOM, axiom);
      exclude(front, axiom);
      exclude(back, axiom);
    }
  }

  private int any(int[] members) {
    int union = members.length == 1 ? members[0] : fresh();
    for (int i = 0; i < members.length && members.length > 1; i++) {
      imply(members[i], union, NO_AXIOM);
    }
    return union;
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
