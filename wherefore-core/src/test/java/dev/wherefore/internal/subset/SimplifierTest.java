package dev.wherefore.internal.subset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Occurrences;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.SmallFormula;
import dev.wherefore.testing.Thresholds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplifierTest {
  private static List<int[]> left(Instance instance, List<int[]> hard) {
    List<int[]> left = new ArrayList<>();
    new Simplifier(instance, new Context(SmallFormula.ALONE))
        .forEach(
            (owner, clause) -> {
              left.add(clause);
              if (owner == Occurrences.HARD) {
                hard.add(clause);
              }
            });
    return left;
  }

  @Property(tries = 150, seed = "1")
  void leavesNoHardUnitAndNoBlockedClause(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomFormulas.formula(random, 8, 12, 10, false);
    List<int[]> hard = new ArrayList<>();
    List<int[]> left = left(new Instance(formula, List.of()), hard);
    assertTrue(hard.stream().noneMatch(clause -> clause.length == 1));
    for (int[] clause : left) {
      for (int literal : clause) {
        assertTrue(left.stream().anyMatch(other -> resolves(clause, literal, other)));
      }
    }
  }

  /** Tells whether there is a resolvent on the literal that is no tautology. */
  private static boolean resolves(int[] clause, int literal, int[] other) {
    int[] clashes = IntArrays.filter(clause, own -> IntArrays.any(other, one -> one == -own));
    return clashes.length == 1 && clashes[0] == literal;
  }

  @Test
  void testsOnlyLiteralsWithFewPartners() {
    // The first clause is blocked on 1 alone, where it has three partners. No other is blocked.
    Formula.Builder builder = Formula.builder().soft(1, 1, 2);
    IntStream.range(0, 3).forEach(copy -> builder.soft(1, -1, -2));
    builder.soft(1, 1).soft(1, 2).soft(1, -2);
    Instance instance = new Instance(builder.build(), List.of());
    for (int partners : new int[] {2, 3}) {
      Thresholds.with(
          Map.of(Threshold.MUS_BLOCKING_PARTNERS, partners),
          () -> assertEquals(partners < 3 ? 7 : 6, left(instance, new ArrayList<>()).size()));
    }
  }

  @Test
  void stopsOnALargeFormulaWhenTheBudgetIsSpent() {
    Instance instance = new Instance(SmallFormula.chain(1, 600), List.of());
    Context spent = new Context(SmallFormula.ALONE.withBudget(Budget.of(Duration.ZERO)));
    assertThrows(Stopped.class, () -> new Simplifier(instance, spent));
  }
}
