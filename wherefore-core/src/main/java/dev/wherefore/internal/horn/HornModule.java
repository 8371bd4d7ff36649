package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * An atom whose rules, down to the items, serve no other: so it can stand for an item above.
 *
 * @param leaves by item of the inferences: an item of the whole, or the complement of the place of
 *     an earlier module
 */
@SuppressWarnings("ArrayRecordComponent")
record HornModule(Inferences inferences, int[] leaves) {

  /** Splits rules of which none derives an atom from nothing, unless that is the goal. */
  static List<HornModule> of(Inferences whole) {
    DepthFirst walk = new DepthFirst(whole);
    boolean[] isModule = walk.modules();
    int[] places = new int[whole.atoms];
    List<IntList> members = new ArrayList<>();
    for (int atom : walk.postOrder) {
      if (atom >= whole.items && isModule[atom]) {
        places[atom] = members.size();
        members.add(IntList.of(atom));
      }
    }
    for (int i = walk.postOrder.length - 2; i >= 0; i--) {
      int atom = walk.postOrder[i];
      int above = places[walk.parent[atom]];
      members.get(above).add(atom);
      places[atom] = atom >= whole.items && isModule[atom] ? places[atom] : above;
    }
    int[] local = new int[whole.atoms];
    List<HornModule> modules = new ArrayList<>();
    for (IntList own : members) {
      int goal = own.get(0);
      int[] all = own.toArray();
      int[] leaves = IntArrays.filter(all, atom -> atom != goal && isModule[atom]);
      int[] inner = IntArrays.filter(all, atom -> atom == goal || !isModule[atom]);
      int[] numbered = IntArrays.concat(leaves, inner);
      for (int i = 0; i < numbered.length; i++) {
        local[numbered[i]] = i;
      }
      List<int[]> rules = new ArrayList<>();
      for (int atom : inner) {
        int[] row = whole.rulesByConclusion().row(atom);
        for (int i = 1; i < row[0]; i++) {
          rules.add(IntArrays.select(local, whole.rules.get(row[i])));
        }
      }
      modules.add(
          new HornModule(
              new Inferences(leaves.length, numbered.length, local[goal], rules),
              IntArrays.map(leaves, atom -> atom < whole.items ? atom : ~places[atom])));
    }
    return modules;
  }
}
