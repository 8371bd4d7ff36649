package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Inferences as a task of delete-free planning. Rules with the same premises are one action. Unlike
 * in planning, an action has no cost of its own: it needs items, which other actions may share.
 */
public final class Actions {
  final int items;
  final int atoms;
  final int goal;

  /** By action: the items among its premises, the other premises, and its conclusions. */
  final int[][] needs;

  final int[][] preconditions;
  final int[][] effects;

  /** By atom or item: the actions that have it as a premise. */
  final IntLists using;

  final IntLists achieving;

  private record Premises(@SuppressWarnings("ArrayRecordComponent") int[] atoms) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Premises that && Arrays.equals(atoms, that.atoms);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(atoms);
    }
  }

  private Actions(int items, int atoms, int goal, List<int[][]> actions) {
    this.items = items;
    this.atoms = atoms;
    this.goal = goal;
    needs = new int[actions.size()][];
    preconditions = new int[needs.length][];
    effects = new int[needs.length][];
    using = new IntLists(atoms);
    achieving = new IntLists(atoms);
    for (int action = 0; action < needs.length; action++) {
      needs[action] = actions.get(action)[0];
      preconditions[action] = actions.get(action)[1];
      effects[action] = actions.get(action)[2];
      index(needs[action], action, using);
      index(preconditions[action], action, using);
      index(effects[action], action, achieving);
    }
  }

  private static void index(int[] atoms, int action, IntLists lists) {
    for (int atom : atoms) {
      lists.add(atom, action);
    }
  }

  /** Takes inferences whose rules can all fire. */
  public static Actions of(Inferences inferences) {
    Map<Premises, IntList> conclusions = new LinkedHashMap<>();
    for (int[] rule : inferences.rules) {
      Premises premises =
          new Premises(IntArrays.distinct(Arrays.copyOfRange(rule, 1, rule.length)));
      conclusions.computeIfAbsent(premises, unused -> new IntList(2)).add(rule[0]);
    }
    List<int[][]> actions = new ArrayList<>();
    conclusions.forEach(
        (premises, effects) -> {
          int[] needs = IntArrays.filter(premises.atoms, atom -> atom < inferences.items);
          int[] others = IntArrays.without(premises.atoms, needs);
          actions.add(new int[][] {needs, others, effects.toArray()});
        });
    return new Actions(inferences.items, inferences.atoms, inferences.goal, actions);
  }

  int size() {
    return needs.length;
  }

  /** Returns the actions that need no other items, and can lead to the goal. */
  Actions within(int[] some) {
    boolean[] seen = new boolean[atoms];
    boolean[] taken = new boolean[size()];
    for (int item : some) {
      seen[item] = true;
    }
    List<int[][]> kept = new ArrayList<>();
    for (IntList wanted = IntList.of(goal); !wanted.isEmpty(); ) {
      int[] row = achieving.row(wanted.pop());
      for (int i = 1; i < row[0]; i++) {
        int action = row[i];
        if (!taken[action] && allSeen(needs[action], seen)) {
          taken[action] = true;
          kept.add(new int[][] {needs[action], preconditions[action], effects[action]});
          for (int atom : preconditions[action]) {
            if (!seen[atom]) {
              seen[atom] = true;
              wanted.add(atom);
            }
          }
        }
      }
    }
    return new Actions(items, atoms, goal, kept);
  }

  private static boolean allSeen(int[] atoms, boolean[] seen) {
    for (int atom : atoms) {
      if (!seen[atom]) {
        return false;
      }
    }
    return true;
  }
}
