package dev.wherefore.internal.sat;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Clausal congruence closure (Biere, Fazekas, Fleury and Froleyks, 2024): gates of one kind with
 * equal inputs have equal outputs. It finds AND, if-then-else and two-input XOR gates, and adds
 * each equality as two binary clauses, for {@link Equivalences} to use.
 */
final class GateCongruence {
  private static final int MAX_INPUTS = 64;
  private static final int AND = -1;
  private static final int CHOICE = -2;

  private final IndexedClauses clauses;

  /** Each as its kind and then its inputs: for a choice, the condition and the two branches. */
  private final List<int[]> gates = new ArrayList<>();

  private final IntList outputs = new IntList();
  private final IntLists users;
  private final Map<Shape, Integer> outputOf = new HashMap<>();

  /** By variable: an equal literal nearer to the root of its class, or 0. */
  private final int[] parents;

  private final int[] marks;
  private final IntList queue = new IntList();

  private static final class Shape {
    private final int[] gate;

    Shape(int[] gate) {
      this.gate = gate;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Shape shape && Arrays.equals(gate, shape.gate);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int literal : gate) {
        hash = (hash + literal) * 0x9E3779B1;
      }
      return hash;
    }
  }

  GateCongruence(IndexedClauses clauses) {
    this.clauses = clauses;
    users = new IntLists(clauses.variables + 1);
    parents = new int[clauses.variables + 1];
    marks = new int[clauses.values.length];
  }

  void run(long limit) {
    IntList halves = new IntList();
    for (int variable = 1; variable <= clauses.variables && goesOn(limit); variable++) {
      findAnds(2 * variable);
      findAnds(2 * variable + 1);
      findChoices(2 * variable, halves);
    }
    for (int i = 0; i < queue.size() && goesOn(2 * limit); i++) {
      int[] gate = gates.get(queue.get(i));
      clauses.work += 8L * gate.length;
      if (gate[0] == AND) {
        matchAnd(gate, outputs.get(queue.get(i)));
      } else {
        matchChoice(root(gate[1]), root(gate[2]), root(gate[3]), outputs.get(queue.get(i)));
      }
    }
  }

  private boolean goesOn(long limit) {
    return clauses.work < limit && !clauses.isOver();
  }

  private void findAnds(int output) {
    int[] row = clauses.liveRow(output ^ 1);
    int implied = 0;
    clauses.work += row[0] / 2;
    for (int i = 1; i < row[0]; i += 2) {
      if (clauses.size(row[i]) == 2) {
        marks[clauses.literal(row[i], 0) ^ clauses.literal(row[i], 1) ^ output] = output;
        implied++;
      }
    }
    marks[output] = output;
    row = clauses.liveRow(output);
    for (int i = 1; i < row[0] && implied > 1; i += 2) {
      int size = clauses.size(row[i]);
      int matched = 0;
      while (matched < size && marks[clauses.literal(row[i], matched)] == output) {
        matched++;
      }
      if (matched == size && size > 2 && size <= MAX_INPUTS) {
        int[] gate = new int[size];
        gate[0] = AND;
        for (int k = 0, filled = 1; k < size; k++) {
          if (clauses.literal(row[i], k) != output) {
            gate[filled++] = clauses.literal(row[i], k) ^ 1;
          }
        }
        add(gate, output);
      }
    }
  }

  /** The clauses (x a b) and (-x a -b) are half a choice: x equals -b unless a holds. */
  private void findChoices(int output, IntList halves) {
    int[] positive = clauses.row(output);
    int[] negative = clauses.row(output ^ 1);
    if (positive[0] < 5 || negative[0] < 5 || (long) positive[0] * negative[0] > 40_000) {
      return;
    }
    halves.clear();
    for (int i = 1; i < positive[0]; i += 2) {
      int clause = positive[i];
      if (clauses.size(clause) != 3) {
        continue;
      }
      int first = clauses.literal(clause, clauses.literal(clause, 0) == output ? 1 : 0);
      int second = clauses.literal(clause, clauses.literal(clause, 2) == output ? 1 : 2);
      int signature = clauses.signature(clause);
      clauses.work += 1 + negative[0] / 16;
      for (int k = 1; k < negative[0]; k += 2) {
        if ((signature & ~negative[k + 1]) == 0 && clauses.size(negative[k]) == 3) {
          addHalf(output, negative[k], first, second ^ 1, halves);
          addHalf(output, negative[k], second, first ^ 1, halves);
        }
      }
    }
  }

  private void addHalf(int output, int mirror, int unless, int branch, IntList halves) {
    for (int i = 0; i < 3; i++) {
      int literal = clauses.literal(mirror, i);
      if (literal != unless && literal != branch && literal != (output ^ 1)) {
        return;
      }
    }
    for (int i = 0; i < halves.size(); i += 2) {
      if (halves.get(i) == (unless ^ 1)) {
        add(new int[] {CHOICE, unless, halves.get(i + 1), branch}, output);
        break;
      }
    }
    halves.add(unless);
    halves.add(branch);
  }

  private void add(int[] gate, int output) {
    for (int i = 1; i < gate.length; i++) {
      users.add(gate[i] >> 1, gates.size());
    }
    queue.add(gates.size());
    gates.add(gate);
    outputs.add(output);
  }

  private int root(int literal) {
    int found = literal;
    while (parents[found >> 1] != 0) {
      found = parents[found >> 1] ^ (found & 1);
    }
    return found;
  }

  private void matchAnd(int[] gate, int output) {
    int[] shape = gate.clone();
    for (int i = 1; i < shape.length; i++) {
      shape[i] = root(shape[i]);
    }
    Arrays.sort(shape);
    int size = 2;
    for (int i = 2; i < shape.length; i++) {
      if (shape[i] != shape[size - 1]) {
        shape[size++] = shape[i];
      }
    }
    if (size == 2) {
      merge(output, shape[1], 0);
    } else {
      match(size == shape.length ? shape : Arrays.copyOf(shape, size), output, 0);
    }
  }

  private void matchChoice(int condition, int then, int otherwise, int output) {
    if (then == otherwise) {
      merge(output, then, condition);
    } else if ((condition & 1) == 1) {
      matchChoice(condition ^ 1, otherwise, then, output);
    } else if ((then & 1) == 1) {
      matchChoice(condition, then ^ 1, otherwise ^ 1, output ^ 1);
    } else {
      // An XOR is found once with each input as the condition, so it needs no order of its own.
      match(new int[] {CHOICE, condition, then, otherwise}, output, condition);
    }
  }

  private void match(int[] shape, int output, int condition) {
    Integer twin = outputOf.putIfAbsent(new Shape(shape), output);
    if (twin != null) {
      merge(output, twin, condition);
    }
  }

  /** The proof that two choices are equal goes by the cases of their condition. */
  private void merge(int one, int other, int condition) {
    int from = root(one);
    int to = root(other);
    if (from == to) {
      return;
    }
    if (condition != 0) {
      clauses.proof.add(condition, from, to ^ 1);
      clauses.proof.add(condition, from ^ 1, to);
    }
    clauses.derive(IntList.of(from, to ^ 1));
    clauses.derive(IntList.of(from ^ 1, to));
    if (from != (to ^ 1)) {
      boolean fewer = users.size(from >> 1) <= users.size(to >> 1);
      link(fewer ? from : to, fewer ? to : from);
    }
  }

  private void link(int child, int parent) {
    parents[child >> 1] = parent ^ (child & 1);
    int[] row = users.row(child >> 1);
    for (int i = 1; i < row[0]; i++) {
      users.add(parent >> 1, row[i]);
      queue.add(row[i]);
    }
  }
}
