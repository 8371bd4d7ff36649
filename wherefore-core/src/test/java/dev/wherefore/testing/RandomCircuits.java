package dev.wherefore.testing;

import dev.wherefore.internal.base.IntArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded clauses with the structure that simplification looks for: gates, some of them twice. */
public final class RandomCircuits {
  private RandomCircuits() {}

  /** Returns gates for two thirds of the variables, and some clauses of three literals on top. */
  public static List<int[]> clauses(Random random, int variables, int constraints) {
    List<int[]> clauses = new ArrayList<>();
    List<int[]> gates = new ArrayList<>();
    int[] twins = new int[variables + 1];
    int inputs = Math.max(1, variables / 3);
    for (int output = inputs + 1; output <= variables; output++) {
      int[] gate;
      if (!gates.isEmpty() && random.nextInt(4) == 0) {
        int copied = random.nextInt(gates.size());
        gate = gates.get(copied).clone();
        for (int i = 1; i < gate.length; i++) {
          int twin = twins[Math.abs(gate[i])];
          gate[i] = twin == 0 ? gate[i] : Integer.signum(gate[i]) * twin;
        }
        twins[inputs + 1 + copied] = output;
      } else {
        gate = RandomFormulas.clause(random, output - 1, 4, false);
        gate[0] = random.nextInt(8);
      }
      gates.add(gate);
      define(clauses, output, gate[0], gate[1], gate[2], gate[3]);
    }
    for (int i = 0; i < constraints; i++) {
      clauses.add(RandomFormulas.clause(random, variables, 3, false));
    }
    Collections.shuffle(clauses, random);
    return clauses;
  }

  private static void define(List<int[]> clauses, int output, int kind, int a, int b, int c) {
    switch (kind) {
      case 0 -> and(clauses, output, a);
      case 1 -> and(clauses, output, a, b);
      case 2 -> and(clauses, -output, a, b, c);
      case 3, 4 -> choice(clauses, output, a, b, c);
      default -> choice(clauses, output, a, -b, b);
    }
  }

  private static void and(List<int[]> clauses, int output, int... inputs) {
    clauses.add(IntArrays.concat(IntArrays.negated(inputs), output));
    for (int input : inputs) {
      clauses.add(new int[] {-output, input});
    }
  }

  private static void choice(List<int[]> clauses, int output, int when, int then, int otherwise) {
    clauses.add(new int[] {-when, -then, output});
    clauses.add(new int[] {-when, then, -output});
    clauses.add(new int[] {when, -otherwise, output});
    clauses.add(new int[] {when, otherwise, -output});
  }
}
