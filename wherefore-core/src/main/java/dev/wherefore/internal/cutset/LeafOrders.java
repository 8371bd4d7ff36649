package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Heuristics for the order of a BDD's variables. Each is a hundred times worse than another on some
 * real tree.
 */
final class LeafOrders {
  static final int COUNT = 4;

  /** With more nodes times leaves, only the heuristics that take linear time are affordable. */
  private static final long MAX_AREA = 100_000_000;

  private static final int FORCE_ROUNDS = 50;

  private final ModuleCircuit circuit;
  private final Budget budget;
  private final int nodes;
  private final boolean large;
  private final int[] fanOuts;

  /** By node: the leaves below it, unless the module is large. */
  private final BitSet[] supports;

  /** By node: how many they are or, in a large module, how many paths lead to them. */
  private final double[] sizes;

  LeafOrders(ModuleCircuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    nodes = circuit.inputs.length;
    large = (long) nodes * circuit.leaves.length > MAX_AREA;
    fanOuts = new int[nodes];
    supports = new BitSet[nodes];
    sizes = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      supports[node] = new BitSet();
      supports[node].set(node, circuit.isLeaf(node) && !large);
      sizes[node] = circuit.isLeaf(node) ? 1 : 0;
      for (int input : circuit.inputs[node]) {
        fanOuts[input >> 1]++;
        supports[node].or(supports[input >> 1]);
        sizes[node] += sizes[input >> 1];
      }
      sizes[node] = large ? sizes[node] : supports[node].cardinality();
    }
  }

  /** Returns the leaves from the top level down. */
  int[] get(int heuristic) {
    return switch (heuristic) {
      case 0 -> large || hasWideGates() ? depthFirst(node -> sizes[node]) : fewestNewLeavesFirst();
      case 1 -> largestFirst();
      case 2 -> force();
      default -> large ? depthFirst(node -> -fanOuts[node]) : byDynamicWeights();
    };
  }

  /** {@link #fewestNewLeavesFirst} compares all inputs of a gate again after each of them. */
  private boolean hasWideGates() {
    double pairs = Arrays.stream(circuit.inputs).mapToDouble(own -> Math.pow(own.length, 2)).sum();
    return pairs * circuit.leaves.length / Long.SIZE > MAX_AREA;
  }

  private int[] largestFirst() {
    return depthFirst(node -> -sizes[node] - fanOuts[node] / 1e3);
  }

  private int[] depthFirst(IntToDoubleFunction rank) {
    boolean[] seen = new boolean[nodes];
    IntList order = new IntList();
    IntList open = IntList.of(circuit.root());
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!seen[node]) {
        seen[node] = true;
        if (circuit.isLeaf(node)) {
          order.add(node);
        }
        int[] inputs =
            IntArrays.sorted(
                IntArrays.map(circuit.inputs[node], input -> input >> 1),
                (a, b) -> Double.compare(rank.applyAsDouble(a), rank.applyAsDouble(b)));
        for (int i = inputs.length - 1; i >= 0; i--) {
          open.add(inputs[i]);
        }
      }
    }
    return order.toArray();
  }

  /** Depth first, always into the input that is nearest to being finished. */
  private int[] fewestNewLeavesFirst() {
    boolean[] seen = new boolean[nodes];
    BitSet placed = new BitSet();
    BitSet scratch = new BitSet();
    IntList order = new IntList();
    IntList path = IntList.of(circuit.root());
    while (!path.isEmpty()) {
      Stopped.check(budget);
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int input : circuit.inputs[path.last()]) {
        int node = input >> 1;
        if (!seen[node]) {
          scratch.clear();
          scratch.or(supports[node]);
          scratch.andNot(placed);
          int fresh = scratch.cardinality();
          double rank = fresh - (sizes[node] - fresh) / 1e4 - fanOuts[node] / 1e7;
          best = rank < least ? node : best;
          least = Math.min(least, rank);
        }
      }
      if (best < 0) {
        path.pop();
      } else {
        seen[best] = true;
        (circuit.isLeaf(best) ? order : path).add(best);
        placed.set(best);
      }
    }
    return order.toArray();
  }

  /**
   * Dynamic weight assignment (Minato 1990): next comes the leaf that gets most of the root's
   * weight.
   */
  private int[] byDynamicWeights() {
    int[] ties = largestFirst();
    int[] order = new int[ties.length];
    // By node: its inputs that still lead to an open leaf.
    int[] live = new int[nodes];
    Arrays.fill(live, 0, order.length, 1);
    for (int level = 0; level < order.length; level++) {
      Stopped.check(budget);
      for (int node = order.length; node < nodes; node++) {
        live[node] = 0;
        for (int input : circuit.inputs[node]) {
          live[node] += Math.min(1, live[input >> 1]);
        }
      }
      double[] weights = new double[nodes];
      weights[circuit.root()] = 1;
      for (int node = circuit.root(); node >= order.length; node--) {
        for (int input : circuit.inputs[node]) {
          weights[input >> 1] += live[input >> 1] > 0 ? weights[node] / live[node] : 0;
        }
      }
      int best = -1;
      for (int leaf : ties) {
        best =
            live[leaf] > 0 && (best < 0 || weights[leaf] > weights[best] * (1 + 1e-7))
                ? leaf
                : best;
      }
      order[level] = best;
      live[best] = 0;
    }
    return order;
  }

  /** FORCE (Aloul, Markov and Sakallah 2003): each node moves to the mean centre of its gates. */
  private int[] force() {
    int[] start = largestFirst();
    double[] places = new double[nodes];
    for (int level = 0; level < start.length; level++) {
      places[start[level]] = level;
    }
    for (int node = start.length; node < nodes; node++) {
      for (int input : circuit.inputs[node]) {
        places[node] += places[input >> 1] / circuit.inputs[node].length;
      }
    }
    for (int round = 0; round < FORCE_ROUNDS; round++) {
      Stopped.check(budget);
      double[] pulls = new double[nodes];
      for (int gate = start.length; gate < nodes; gate++) {
        int[] members = IntArrays.concat(circuit.inputs[gate], 2 * gate);
        double centre = 0;
        for (int member : members) {
          centre += places[member >> 1] / members.length;
        }
        for (int member : members) {
          int node = member >> 1;
          pulls[node] += centre / (fanOuts[node] + (circuit.isLeaf(node) ? 0 : 1));
        }
      }
      int[] ranked =
          IntArrays.sorted(IntArrays.range(nodes), (a, b) -> Double.compare(pulls[a], pulls[b]));
      for (int place = 0; place < nodes; place++) {
        places[ranked[place]] = place;
      }
    }
    return IntArrays.sorted(start, (a, b) -> Double.compare(places[a], places[b]));
  }
}
