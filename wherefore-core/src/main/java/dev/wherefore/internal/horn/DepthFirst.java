package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.Arrays;

/** A depth-first walk from the goal to the premises of its rules, with the dates of its visits. */
final class DepthFirst {
  /** The atoms that it reaches, each after those that it first reached from there. */
  final int[] postOrder;

  final int[] parent;
  private final IntLists premises;
  private final int[] entered;
  private final int[] left;
  private final int[] lastMet;

  DepthFirst(Inferences inferences) {
    int atoms = inferences.atoms;
    premises = new IntLists(atoms);
    // Items come last, so that those of one atom's rules stay together.
    for (boolean items : new boolean[] {false, true}) {
      for (int[] rule : inferences.rules) {
        for (int k = 1; k < rule.length; k++) {
          if (items == (rule[k] < inferences.items)) {
            premises.add(rule[0], rule[k]);
          }
        }
      }
    }
    parent = new int[atoms];
    entered = new int[atoms];
    left = new int[atoms];
    lastMet = new int[atoms];
    int[] next = new int[atoms];
    IntList done = new IntList();
    int date = 1;
    parent[inferences.goal] = inferences.goal;
    entered[inferences.goal] = date;
    for (IntList path = IntList.of(inferences.goal); !path.isEmpty(); ) {
      int atom = path.last();
      if (next[atom] == premises.size(atom)) {
        left[atom] = ++date;
        done.add(path.pop());
        continue;
      }
      int premise = premises.row(atom)[++next[atom]];
      lastMet[premise] = ++date;
      if (entered[premise] == 0) {
        entered[premise] = date;
        parent[premise] = atom;
        path.add(premise);
      }
    }
    postOrder = done.toArray();
  }

  /** Tells for each atom whether all below it is met only by way of it (Dutuit and Rauzy 1996). */
  boolean[] modules() {
    int[] earliest = new int[parent.length];
    int[] latest = new int[parent.length];
    Arrays.fill(earliest, Integer.MAX_VALUE);
    boolean[] modules = new boolean[parent.length];
    for (int atom : postOrder) {
      int[] row = premises.row(atom);
      for (int i = 1; i < row[0]; i++) {
        earliest[atom] = Math.min(earliest[atom], entered[row[i]]);
        latest[atom] = Math.max(latest[atom], lastMet[row[i]]);
      }
      modules[atom] = earliest[atom] >= entered[atom] && latest[atom] <= left[atom];
      earliest[parent[atom]] = Math.min(earliest[parent[atom]], earliest[atom]);
      latest[parent[atom]] = Math.max(latest[parent[atom]], latest[atom]);
    }
    return modules;
  }
}
