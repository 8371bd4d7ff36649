package dev.wherefore.internal.cutset;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.cutset.FailureLogic.Gate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One module as a circuit. Its nodes are its leaves, which are events or modules, and then its
 * gates, inputs first.
 */
final class ModuleCircuit {
  /** By leaf: its literal in the tree, signed so that it is false when no event has occurred. */
  final int[] leaves;

  /** By node: its inputs, each twice a node, plus 1 if it is negated. The last node is the root. */
  final int[][] inputs;

  /** By node: how many of its inputs must hold. */
  final int[] least;

  /** Takes the tree's modules, and which of its literals hold when no event has occurred. */
  ModuleCircuit(FailureLogic logic, int root, BitSet modules, boolean[] atRest) {
    Set<Integer> reached = new HashSet<>(List.of(root));
    IntList own = IntList.of(root);
    IntList below = new IntList();
    for (int i = 0; i < own.size(); i++) {
      for (int input : logic.gate(own.get(i)).inputs) {
        if (reached.add(Math.abs(input))) {
          (modules.get(Math.abs(input)) ? below : own).add(Math.abs(input));
        }
      }
    }
    leaves = IntArrays.map(below.toArray(), leaf -> atRest[leaf] ? -leaf : leaf);
    int[] nodes = IntArrays.concat(leaves, IntArrays.sorted(own.toArray()));
    Map<Integer, Integer> references = new HashMap<>();
    inputs = new int[nodes.length][];
    least = new int[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      references.put(nodes[node], 2 * node);
      references.put(-nodes[node], 2 * node + 1);
      Gate gate = isLeaf(node) ? new Gate(0) : logic.gate(nodes[node]);
      inputs[node] = IntArrays.map(gate.inputs, input -> requireNonNull(references.get(input)));
      least[node] = gate.least;
    }
  }

  boolean isLeaf(int node) {
    return node < leaves.length;
  }

  int root() {
    return inputs.length - 1;
  }
}
