package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;

/**
 * AND gates over a solver's variables, by structural hashing: equal gates exist once. They become
 * clauses when needed. A signal is the number of a node, negated for its complement.
 */
final class Gates {
  static final int TRUE = 1;

  private final ClauseSink sink;

  /** The inputs of node n lie from {@code starts[n]} up to {@code starts[n + 1]}. */
  private int[] starts = new int[1024];

  private int[] inputs = new int[1024];

  /** By node: its variable in the solver, or 0 while it has no clauses. */
  private int[] variables = new int[1024];

  /** By node: bit 1 if the clauses for its truth exist, and bit 2 if those for its falsity do. */
  private byte[] emitted = new byte[1024];

  private int[] table = new int[2048];
  private int nodes = TRUE + 1;
  private final IntList open = new IntList();

  Gates(ClauseSink sink) {
    this.sink = sink;
  }

  int size() {
    return nodes;
  }

  /** Returns a new signal for a variable of the solver. */
  int input(int variable) {
    int node = newNode(starts[nodes]);
    variables[node] = variable;
    emitted[node] = 3;
    return node;
  }

  /** Returns the conjunction of the first signals of an array, which it may reorder. */
  int and(int[] signals, int count) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (signals[i] == -TRUE) {
        return -TRUE;
      }
      if (signals[i] != TRUE) {
        signals[size++] = signals[i] > 0 ? 2 * signals[i] : 1 - 2 * signals[i];
      }
    }
    if (size > 2) {
      Arrays.sort(signals, 0, size);
    } else if (size == 2 && signals[0] > signals[1]) {
      int held = signals[0];
      signals[0] = signals[1];
      signals[1] = held;
    }
    int start = starts[nodes];
    if (start + size > inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * (start + size));
    }
    int end = start;
    for (int i = 0; i < size; i++) {
      if (i == 0 || signals[i] >> 1 != signals[i - 1] >> 1) {
        inputs[end++] = (signals[i] & 1) == 0 ? signals[i] >> 1 : -(signals[i] >> 1);
      } else if (signals[i] != signals[i - 1]) {
        return -TRUE;
      }
    }
    if (end - start < 2) {
      return end == start ? TRUE : inputs[start];
    }
    int slot = slot(start, end);
    if (table[slot] != 0) {
      return table[slot];
    }
    table[slot] = nodes;
    return newNode(end);
  }

  private int slot(int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash + inputs[i]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    for (int node = table[slot];
        node != 0 && !Arrays.equals(inputs, starts[node], starts[node + 1], inputs, start, end);
        node = table[slot]) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int newNode(int end) {
    starts[++nodes] = end;
    if (nodes + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      variables = Arrays.copyOf(variables, starts.length);
      emitted = Arrays.copyOf(emitted, starts.length);
      table = new int[2 * starts.length];
      for (int node = TRUE + 1; node < nodes; node++) {
        if (starts[node] < starts[node + 1]) {
          table[slot(starts[node], starts[node + 1])] = node;
        }
      }
    }
    return nodes - 1;
  }

  /** Returns a literal of the solver that implies a signal, and can be true whenever that is. */
  int literal(int signal) {
    if (Math.abs(signal) == TRUE && variables[TRUE] == 0) {
      variables[TRUE] = sink.newVariable();
      emitted[TRUE] = 3;
      sink.addClause(variables[TRUE]);
    }
    int literal = reach(signal);
    while (!open.isEmpty()) {
      int next = open.pop();
      int node = Math.abs(next);
      int start = starts[node];
      if (next > 0) {
        for (int i = start; i < starts[node + 1]; i++) {
          sink.addClause(-variables[node], reach(inputs[i]));
        }
      } else {
        int[] clause = new int[starts[node + 1] - start + 1];
        for (int i = 1; i < clause.length; i++) {
          clause[i] = reach(-inputs[start + i - 1]);
        }
        clause[0] = variables[node];
        sink.addClause(clause);
      }
    }
    return literal;
  }

  private int reach(int signal) {
    int node = Math.abs(signal);
    if (variables[node] == 0) {
      variables[node] = sink.newVariable();
    }
    int side = signal > 0 ? 1 : 2;
    if ((emitted[node] & side) == 0) {
      emitted[node] |= (byte) side;
      open.add(signal);
    }
    return signal > 0 ? variables[node] : -variables[node];
  }
}
