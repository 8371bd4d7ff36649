package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Occurrences;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Breadth-first search through the variables that clauses share. */
final class Neighbourhood {
  private final Instance instance;
  private final Occurrences index;

  Neighbourhood(Instance instance) {
    this.instance = instance;
    index = Occurrences.of(instance);
  }

  /** Returns a number of wanted items, those first that are nearest to the given ones. */
  int[] nearest(int[] items, int count, IntPredicate wanted) {
    boolean[] seen = new boolean[instance.variables() + 1];
    boolean[] expanded = new boolean[index.clauses.size()];
    boolean[] listed = new boolean[instance.itemCount()];
    IntList queue = new IntList();
    IntList order = new IntList();
    for (int item : items) {
      instance.item(item).forEach(clause -> enqueue(clause, seen, queue));
    }
    for (int next = 0; next < queue.size() && order.size() < count; next++) {
      int[] row = index.clausesWith.row(queue.get(next));
      for (int i = 1; i < row[0]; i++) {
        if (!expanded[row[i]]) {
          expanded[row[i]] = true;
          enqueue(index.clauses.get(row[i]), seen, queue);
          int owner = index.owners.get(row[i]);
          if (owner != Occurrences.HARD && !listed[owner] && wanted.test(owner)) {
            listed[owner] = true;
            order.add(owner);
          }
        }
      }
    }
    for (int item = 0; item < listed.length && order.size() < count; item++) {
      if (!listed[item] && wanted.test(item)) {
        order.add(item);
      }
    }
    return Arrays.copyOf(order.toArray(), count);
  }

  private static void enqueue(int[] clause, boolean[] seen, IntList queue) {
    for (int literal : clause) {
      if (!seen[Math.abs(literal)]) {
        seen[Math.abs(literal)] = true;
        queue.add(Clauses.index(-literal));
        queue.add(Clauses.index(literal));
      }
    }
  }
}
