package dev.wherefore.internal.cutset;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.cutset.FailureLogic.Gate;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes gates in normal form: AND or a true vote, without constants, and equal ones only once. */
final class GateTable {
  /** The literal that always holds. */
  final int truth;

  private final double[] probabilities;
  private final List<Gate> gates = new ArrayList<>();
  private final Map<IntBuffer, Integer> known = new HashMap<>();

  GateTable(double[] probabilities) {
    this.probabilities = probabilities;
    truth = shared(0, new int[0]);
  }

  private int shared(int least, int[] inputs) {
    IntBuffer key = IntBuffer.wrap(IntArrays.concat(IntArrays.sorted(inputs), least));
    Integer literal = known.putIfAbsent(key, probabilities.length + gates.size() + 1);
    if (literal != null) {
      return literal;
    }
    gates.add(new Gate(least, inputs));
    return probabilities.length + gates.size();
  }

  /** Returns the inputs of a literal that is an AND, and else that literal. */
  int[] conjuncts(int literal) {
    Gate gate =
        literal > probabilities.length ? gates.get(literal - probabilities.length - 1) : null;
    return gate != null && gate.isAnd() ? gate.inputs : new int[] {literal};
  }

  /** Keeps the order of the inputs, which tells what the tree's author holds to belong together. */
  int and(int... inputs) {
    Set<Integer> seen = new HashSet<>();
    IntList kept = new IntList();
    for (int input : inputs) {
      if (input == -truth || seen.contains(-input)) {
        return -truth;
      }
      if (input != truth && seen.add(input)) {
        kept.add(input);
      }
    }
    return kept.size() == 1 ? kept.get(0) : shared(kept.size(), kept.toArray());
  }

  int atLeast(int least, int[] inputs) {
    int[] open = IntArrays.filter(inputs, input -> Math.abs(input) != truth);
    int needed = least - IntArrays.filter(inputs, input -> input == truth).length;
    if (needed <= 0 || needed > open.length) {
      return needed <= 0 ? truth : -truth;
    }
    if (needed == open.length) {
      return and(open);
    }
    return needed == 1 ? -and(IntArrays.negated(open)) : shared(needed, open);
  }

  FailureLogic under(int top) {
    return new FailureLogic(probabilities, gates, top);
  }
}
