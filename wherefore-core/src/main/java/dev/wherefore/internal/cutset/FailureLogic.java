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

  /** Tells whether the top event occurs when just these events, counted from 0, do. */
  public boolean fails(int[] events) {
    boolean[] values = new boolean[events() + gates.size() + 1];
    Arrays.stream(events).forEach(event -> values[event + 1] = true);
    int variable = events();
    for (Gate gate : gates) {
      int holding = 0;
      for (int input : gate.inputs) {
        holding += values[Math.abs(input)] == (input > 0) ? 1 : 0;
      }
      values[++variable] = holding >= gate.least;
    }
    return values[Math.abs(top)] == (top > 0);
  }
}
