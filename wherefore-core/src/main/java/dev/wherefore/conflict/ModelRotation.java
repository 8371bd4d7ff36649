package dev.wherefore.conflict;

import dev.wherefore.internal.logic.Clauses;
import dev.wherefore.internal.logic.Instance;
import dev.wherefore.internal.logic.IntList;
import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.logic.Occurrences;
import java.util.function.IntPredicate;

/**
 * Recursive model rotation (Belov and Marques-Silva 2011) finds further members of a MUS without a
 * solver. A model that violates one item alone proves that item necessary, and flipping one
 * variable often gives another.
 */
final class ModelRotation {
  private static final int NONE = -1;

  private final Instance instance;
  private final Occurrences index;
  private final boolean[] flipped;

  ModelRotation(Instance instance) {
    this.instance = instance;
    flipped = new boolean[instance.variables() + 1];
    index = Occurrences.of(instance);
  }

  /**
   * Explores from a model that violates only {@code first} among the items in the conflict.
   *
   * @param necessary hears each such item, and tells whether it was new
   */
  void explore(Model start, int first, boolean[] inConflict, IntPredicate necessary) {
    Model model = literal -> start.isTrue(literal) != flipped[Math.abs(literal)];
    // Triples of an item, the literal whose flip led to it, and its next literal to flip.
    IntList path = IntList.of(first, 0, 0);
    while (!path.isEmpty()) {
      int top = path.size() - 3;
      int item = path.get(top);
      int[] violated = violatedClause(item, model);
      int next = path.get(top + 2);
      if (next == violated.length) {
        flip(path.get(top + 1));
        path.truncate(top);
        continue;
      }
      path.set(top + 2, next + 1);
      int literal = violated[next];
      flip(literal);
      int other =
          model.satisfiesAll(instance.item(item)) ? onlyBroken(literal, model, inConflict) : NONE;
      if (other != NONE && necessary.test(other)) {
        path.addAll(new int[] {other, literal, 0});
      } else {
        flip(literal);
      }
    }
  }

  private void flip(int literal) {
    flipped[Math.abs(literal)] ^= true;
  }

  private int[] violatedClause(int item, Model model) {
    for (int[] clause : instance.item(item)) {
      if (!model.satisfies(clause)) {
        return clause;
      }
    }
    throw new IllegalStateException("a model satisfies a whole conflict");
  }

  /** Returns the item that making a literal true broke, if it is one alone and no hard clause. */
  private int onlyBroken(int literal, Model model, boolean[] inConflict) {
    int broken = NONE;
    int[] row = index.clausesWith.row(Clauses.index(-literal));
    for (int i = 1; i < row[0]; i++) {
      int owner = index.owners.get(row[i]);
      if ((owner == Occurrences.HARD || (inConflict[owner] && owner != broken))
          && !model.satisfies(index.clauses.get(row[i]))) {
        if (owner == Occurrences.HARD || broken != NONE) {
          return NONE;
        }
        broken = owner;
      }
    }
    return broken;
  }
}
