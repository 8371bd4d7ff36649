package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.SatOracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Random legal call sequences on an oracle, each answer checked by trying all assignments. */
public final class OracleContract {
  private OracleContract() {}

  public static void check(long seed, IntFunction<SatOracle> factory, boolean horn) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(6);
    List<int[]> clauses = new ArrayList<>();
    try (SatOracle oracle = factory.apply(variables)) {
      int[] assumptions = {};
      for (int step = 0; step < 60; step++) {
        int choice = random.nextInt(12);
        if (choice < 4) {
          int length = random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(4);
          clauses.add(RandomFormulas.clause(random, variables, length, horn));
          oracle.addClause(clauses.get(clauses.size() - 1));
        } else if (choice == 4 && variables < 9) {
          assertEquals(++variables, oracle.newVariable());
        } else if (choice == 5) {
          int literal = RandomFormulas.literal(random, variables);
          for (int implied : oracle.implied(literal)) {
            assertFalse(satisfiable(variables, clauses, literal, -implied));
          }
        } else {
          oracle.setPhase(RandomFormulas.literal(random, variables));
          // Calls that share a prefix exercise the kept trail.
          int[] prefix = Arrays.copyOf(assumptions, random.nextInt(assumptions.length + 1));
          int[] more = RandomFormulas.clause(random, variables, random.nextInt(3), false);
          assumptions = IntArrays.concat(prefix, more);
          checkCall(oracle, variables, clauses, assumptions);
        }
      }
    }
  }

  private static void checkCall(
      SatOracle oracle, int variables, List<int[]> clauses, int[] assumptions) {
    boolean expected = satisfiable(variables, clauses, assumptions);
    assertEquals(expected, oracle.isSatisfiable(assumptions));
    if (expected) {
      assertTrue(oracle.satisfiesAll(clauses));
      assertTrue(IntStream.of(assumptions).allMatch(oracle::isTrue));
    } else {
      int[] core = oracle.core();
      int[] sorted = IntArrays.sorted(assumptions);
      assertTrue(IntStream.of(core).allMatch(literal -> IntArrays.contains(sorted, literal)));
      assertEquals(core.length, IntArrays.distinct(core).length);
      assertFalse(satisfiable(variables, clauses, core));
    }
  }

  private static boolean satisfiable(int variables, List<int[]> clauses, int... units) {
    List<int[]> all = new ArrayList<>(clauses);
    IntStream.of(units).forEach(unit -> all.add(0, new int[] {unit}));
    return BruteForce.models(variables, all).length > 0;
  }
}
