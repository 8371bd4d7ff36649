package dev.wherefore.internal.optimise;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.optimise.Objective.Term;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Gives the order encoding to the cost of a choice among values: each step from one weight to the
 * next is charged to "this weight or more". A core then names one step, not all costlier values.
 */
final class CostLadders {
  private static final int MIN_WEIGHTS = 3;

  private final SatOracle oracle;
  private final Objective objective;
  private long work;

  private CostLadders(SatOracle oracle, Objective objective) {
    this.oracle = oracle;
    this.objective = objective;
  }

  /** A choice is a clause whose cost literals exclude each other. */
  static void rewrite(List<int[]> clauses, SatOracle oracle, Objective objective, Context context) {
    CostLadders ladders = new CostLadders(oracle, objective);
    for (int i = 0; i < clauses.size() && ladders.work < Threshold.OLL_LADDER_WORK.get(); i++) {
      if (clauses.get(i).length >= MIN_WEIGHTS) {
        int[] values = IntArrays.filter(clauses.get(i), literal -> objective.find(literal) != null);
        if (values.length >= MIN_WEIGHTS && ladders.isChoice(values)) {
          ladders.climb(values);
          context.statistics().count("cost ladders");
          context.checkBudget();
        }
      }
    }
  }

  private boolean isChoice(int[] values) {
    if (Arrays.stream(values).mapToObj(this::weight).distinct().count() < MIN_WEIGHTS) {
      return false;
    }
    for (int value : values) {
      int[] implied = IntArrays.sorted(oracle.implied(value));
      work += implied.length + values.length;
      if (!IntArrays.contains(implied, -value)
          && IntArrays.any(
              values, other -> other != value && !IntArrays.contains(implied, -other))) {
        return false;
      }
    }
    return true;
  }

  private void climb(int[] values) {
    int[] falling = IntArrays.sorted(values, (a, b) -> weight(b).compareTo(weight(a)));
    int step = falling[0];
    for (int i = 1; i < falling.length; i++) {
      Term lower = objective.get(falling[i]);
      BigInteger weight = lower.weight;
      objective.takeCommonWeight(new int[] {step, lower.literal});
      int either = oracle.newVariable();
      oracle.addClause(-step, either);
      oracle.addClause(-lower.literal, either);
      oracle.addClause(-either, step, lower.literal);
      objective.add(either, weight);
      step = either;
    }
  }

  private BigInteger weight(int literal) {
    return objective.get(literal).weight;
  }
}
