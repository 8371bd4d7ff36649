package dev.wherefore.internal.cutset;

import java.util.Arrays;
import java.util.List;

/**
 * A fault tree in numbers. Literals from 1 are the basic events, and the gates follow in their
 * order, each after its inputs. A negative literal is a negation.
 */
public final class FailureLogic {
  /**
   * It holds if at least so many of its inputs do: 1 for OR, all for AND. Without inputs it is a
   * constant.
   */
  public static final class Gate {
    final int least;
    final int[] inputs;

    public Gate(int least, int... inputs) {
      this.least = least;
      this.inputs = inputs;
    }

    boolean isAnd() {
      return least == inputs.length;
    }
  }

  /** By event, from 0. */
  final double[] probabilities;

  final List<Gate> gates;
  final int top;

  public FailureLogic(double[] probabilities, List<Gate> gates, int top) {
    this.probabilities = probabilities;
    this.gates = gates;
    this.top = top;
  }

  int events() {
    return probabilities.length;
  }

  boolean isEvent(int literal) {
    return Math.abs(literal) <= events();
  }

  Gate gate(int literal) {
    return gates.get(Math.abs(literal) - events() - 1);
  }

  /** Returns one more than the highest literal. */
  int literals() {
    return events() + gates.size() + 1;
  }

  /** Returns by literal how many gates under the top take it as an input. The top has 1. */
  int[] fanOuts() {
    int[] parents = new int[literals()];
    parents[Math.abs(top)] = 1;
    for (int gate = parents.length - 1; gate > events(); gate--) {
      if (parents[gate] > 0) {
        for (int input : gate(gate).inputs) {
          parents[Math.abs(input)]++;
        }
      }
    }
    return parents;
  }

  /** Tells whether the top event occurs when just these events, counted from 0, do. */
  public boolean fails(int[] events) {
    return values(events)[Math.abs(top)] == (top > 0);
  }

  /** Returns the value of each literal when just these events occur. */
  boolean[] values(int[] events) {
    boolean[] values = new boolean[literals()];
    Arrays.stream(events).forEach(event -> values[event + 1] = true);
    int variable = events();
    for (Gate gate : gates) {
      int holding = 0;
      for (int input : gate.inputs) {
        holding += values[Math.abs(input)] == (input > 0) ? 1 : 0;
      }
      values[++variable] = holding >= gate.least;
    }
    return values;
  }
}
