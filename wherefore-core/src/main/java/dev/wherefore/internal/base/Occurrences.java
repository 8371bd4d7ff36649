package dev.wherefore.internal.base;

import java.util.ArrayList;
import java.util.List;

/** Numbered clauses, each with the item that owns it, and where each literal occurs. */
public final class Occurrences {
  /** The owner of a hard clause. */
  public static final int HARD = -1;

  public final List<int[]> clauses = new ArrayList<>();
  public final IntList owners = new IntList();

  /** By {@link Clauses#index} of a literal. */
  public final IntLists clausesWith;

  public Occurrences(int variables) {
    clausesWith = new IntLists(2 * variables + 2);
  }

  public static Occurrences of(Instance instance) {
    Occurrences all = new Occurrences(instance.variables());
    for (int owner = HARD; owner < instance.itemCount(); owner++) {
      for (int[] clause : owner == HARD ? instance.hard() : instance.item(owner)) {
        all.add(clause, owner);
      }
    }
    return all;
  }

  public void add(int[] clause, int owner) {
    for (int literal : clause) {
      clausesWith.add(Clauses.index(literal), clauses.size());
    }
    clauses.add(clause);
    owners.add(owner);
  }
}
