package dev.wherefore.testing;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small seeded inputs, with the awkward cases: empty, repeated and tautological clauses. */
public final class RandomFormulas {
  private RandomFormulas() {}

  public static int literal(Random random, int variables) {
    return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
  }

  public static int[] clause(Random random, int variables, int length, boolean horn) {
    int[] clause = new int[length];
    for (int i = 0; i < length; i++) {
      clause[i] = literal(random, variables);
      if (horn) {
        clause[i] = Math.abs(clause[i]) * (i == 0 && random.nextInt(6) > 0 ? 1 : -1);
      }
    }
    return clause;
  }

  /** Returns a formula whose weights are all of one kind: units, small, decimal or huge. */
  public static Formula formula(Random random, int variables, int hard, int items, boolean horn) {
    Formula.Builder builder = Formula.builder().variables(variables);
    for (int i = 0; i < hard; i++) {
      int length = random.nextInt(25) == 0 ? 1 : 2 + random.nextInt(random.nextInt(6) == 0 ? 5 : 2);
      builder.hard(clause(random, variables, length, horn));
    }
    int weights = random.nextInt(4);
    for (int item = 1; item <= items; item++) {
      for (int clauses = random.nextInt(8) == 0 ? 2 : 1; clauses > 0; clauses--) {
        int length =
            random.nextInt(100) == 0 ? 0 : random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(2);
        builder.group(item, clause(random, variables, length, horn));
      }
      builder.weight(item, weight(random, weights));
    }
    return builder.build();
  }

  private static BigDecimal weight(Random random, int kind) {
    return switch (kind) {
      case 0 -> BigDecimal.ONE;
      case 1 -> BigDecimal.valueOf(random.nextInt(6));
      case 2 -> BigDecimal.valueOf(random.nextInt(1000), 2);
      default -> BigDecimal.valueOf(Long.MAX_VALUE - random.nextInt(5));
    };
  }

  /** Returns a problem that is Horn one time in three. */
  public static AbductionProblem abduction(Random random, int variables, int items) {
    boolean horn = random.nextInt(3) == 0;
    Formula formula =
        formula(random, variables, variables + random.nextInt(variables), items, horn);
    List<int[]> manifestations = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      int[] clause = clause(random, variables, random.nextInt(4) == 0 ? 2 : 1, false);
      manifestations.add(horn && random.nextInt(4) > 0 ? IntArrays.map(clause, Math::abs) : clause);
    }
    return AbductionProblem.of(formula, manifestations);
  }
}
