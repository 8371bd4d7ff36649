package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.owl.internal.el.PairMap;

/** Numbers small sets of concepts, so that they compare as ints and each union is made once. */
final class ConceptSets {
  static final int EMPTY = 0;

  private final Numbering<Element.Core> sets = new Numbering<>();
  private final PairMap added = new PairMap();

  ConceptSets() {
    sets.numberOf(new Element.Core());
  }

  int[] members(int set) {
    return sets.get(set).values;
  }

  int with(int set, int concept) {
    int known = added.get(set, concept);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int[] members = IntArrays.distinct(IntArrays.concat(members(set), concept));
    return added.putIfAbsent(set, concept, sets.numberOf(new Element.Core(members)));
  }

  int union(int set, int other) {
    if (set == other || set == EMPTY || other == EMPTY) {
      return Math.max(set, other);
    }
    int union = set;
    for (int concept : members(other)) {
      union = with(union, concept);
    }
    return union;
  }
}
