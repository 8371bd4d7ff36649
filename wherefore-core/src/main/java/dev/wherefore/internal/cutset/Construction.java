package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.family.Bdd;
import dev.wherefore.logic.Budget;

/**
 * Builds the BDD of a module under one order of its leaves. It can be put aside, and taken up
 * again.
 */
final class Construction {
  private static final int FIRST_COLLECTION = 1 << 19;

  final Bdd bdd;

  /** By level: its leaf. */
  final int[] order;

  private final ModuleCircuit circuit;

  /** By node: its function, until its last use. */
  private final int[] functions;

  private final int[] lastUse;
  private int next;
  private int collectAt = FIRST_COLLECTION;

  Construction(ModuleCircuit circuit, int[] order, int maxNodes, Budget budget) {
    this.circuit = circuit;
    this.order = order;
    bdd = new Bdd(maxNodes, budget);
    functions = new int[circuit.inputs.length];
    lastUse = new int[functions.length];
    for (int level = 0; level < order.length; level++) {
      functions[order[level]] = bdd.variable(level);
    }
    for (int node = 0; node < functions.length; node++) {
      for (int input : circuit.inputs[node]) {
        lastUse[input >> 1] = node;
      }
    }
    next = order.length;
  }

  int gatesDone() {
    return next - order.length;
  }

  boolean isDone() {
    return next == functions.length;
  }

  /** Returns the function of the root, once it is done. */
  int function() {
    return functions[circuit.root()];
  }

  /** Builds the next gate. */
  void advance() {
    int[] inputs =
        IntArrays.map(circuit.inputs[next], input -> functions[input >> 1] ^ (input & 1));
    // From the bottom up, an input that lies above all others costs only its own nodes.
    inputs = IntArrays.sorted(inputs, (a, b) -> Integer.compare(bdd.top(b), bdd.top(a)));
    functions[next] = atLeast(circuit.least[next], inputs);
    for (int input : circuit.inputs[next]) {
      functions[input >> 1] = lastUse[input >> 1] == next ? Bdd.FALSE : functions[input >> 1];
    }
    next++;
    if (bdd.size() > collectAt || isDone()) {
      bdd.collect(functions);
      collectAt = Math.max(collectAt, 3 * bdd.size());
    }
  }

  /**
   * Place j tells whether at least j of the inputs so far hold, as far as that can still matter.
   */
  private int atLeast(int least, int[] inputs) {
    int[] reached = new int[least + 1];
    reached[0] = Bdd.TRUE;
    for (int i = 0; i < inputs.length; i++) {
      for (int j = Math.min(least, i + 1); j >= Math.max(1, least - (inputs.length - 1 - i)); j--) {
        reached[j] = bdd.or(reached[j], bdd.and(inputs[i], reached[j - 1]));
      }
    }
    return reached[least];
  }
}
