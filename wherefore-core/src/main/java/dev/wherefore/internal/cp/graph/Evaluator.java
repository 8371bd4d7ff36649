package dev.wherefore.internal.cp.graph;

import java.util.Arrays;
import java.util.BitSet;

/** What a node means. Every solution of an oracle is checked against this. */
public final class Evaluator {
  private Evaluator() {}

  /** Fills in the values of all nodes, by id, from those of the variables. */
  public static long[] complete(Graph graph, long[] values) {
    for (int id = 0; id < graph.size(); id++) {
      values[id] = value(graph.node(id), values);
    }
    return values;
  }

  /** Returns the value of a node from those of its parts. */
  public static long value(Node node, long[] values) {
    Node[] parts = node.parts;
    return switch (node.kind) {
      case CONSTANT -> node.min();
      case VARIABLE -> values[node.id];
      case SUM -> {
        long sum = node.numbers[parts.length];
        for (int i = 0; i < parts.length; i++) {
          sum += node.numbers[i] * values[parts[i].id];
        }
        yield sum;
      }
      case PRODUCT -> values[parts[0].id] * values[parts[1].id];
      case QUOTIENT -> values[parts[0].id] / values[parts[1].id];
      case REMAINDER -> values[parts[0].id] % values[parts[1].id];
      case MAX -> {
        long max = Long.MIN_VALUE;
        for (Node part : parts) {
          max = Math.max(max, values[part.id]);
        }
        yield max;
      }
      case ELEMENT -> values[parts[(int) values[parts[parts.length - 1].id]].id];
      case IN -> node.set.contains(values[parts[0].id]) ? 1 : 0;
      case NOT -> 1 - values[parts[0].id];
      case AND -> {
        for (Node part : parts) {
          if (values[part.id] == 0) {
            yield 0;
          }
        }
        yield 1;
      }
      case ALL_DIFFERENT -> differ(of(parts, values), node.numbers) ? 1 : 0;
      case TABLE -> matches(of(parts, values), node.numbers) ? 1 : 0;
      case AUTOMATON -> accepts(of(parts, values), node.numbers) ? 1 : 0;
      case CUMULATIVE -> fits(of(parts, values)) ? 1 : 0;
      case CIRCUIT -> isCircuit(of(parts, values)) ? 1 : 0;
    };
  }

  private static long[] of(Node[] parts, long[] values) {
    long[] own = new long[parts.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = values[parts[i].id];
    }
    return own;
  }

  private static boolean differ(long[] values, long[] exceptions) {
    Arrays.sort(values);
    for (int i = 1; i < values.length; i++) {
      if (values[i] == values[i - 1] && Arrays.binarySearch(exceptions, values[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean matches(long[] values, long[] cells) {
    for (int row = 0; row < cells.length; row += values.length) {
      int i = 0;
      while (i < values.length && (cells[row + i] == values[i] || cells[row + i] == Node.ANY)) {
        i++;
      }
      if (i == values.length) {
        return true;
      }
    }
    return false;
  }

  private static boolean accepts(long[] word, long[] numbers) {
    int states = (int) numbers[0];
    BitSet reached = new BitSet();
    reached.set(0);
    for (long value : word) {
      BitSet next = new BitSet();
      for (int move = 1 + states; move < numbers.length; move += 3) {
        if (numbers[move + 1] == value && reached.get((int) numbers[move])) {
          next.set((int) numbers[move + 2]);
        }
      }
      reached = next;
    }
    return reached.stream().anyMatch(state -> numbers[1 + state] == 1);
  }

  /** The load rises only where a task starts. */
  private static boolean fits(long[] values) {
    int tasks = values.length / 3;
    for (int starting = 0; starting < tasks; starting++) {
      long time = values[starting];
      long load = 0;
      for (int i = 0; i < tasks; i++) {
        load +=
            values[i] <= time && time < values[i] + values[tasks + i] ? values[2 * tasks + i] : 0;
      }
      if (load > values[3 * tasks]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCircuit(long[] next) {
    int members = 0;
    int start = 0;
    for (int place = 0; place < next.length; place++) {
      if (next[place] < 0 || next[place] >= next.length) {
        return false;
      }
      if (next[place] != place) {
        members++;
        start = place;
      }
    }
    int place = start;
    for (int steps = 1; steps <= members; steps++) {
      place = (int) next[place];
      if (place == start) {
        return steps == members;
      }
    }
    return members == 0;
  }
}
