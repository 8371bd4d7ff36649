package dev.wherefore.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Unions of problems that brute force can solve one by one. */
@DrawnThresholds
class PartByPartTest {
  private static final int VARIABLES = 5;
  private static final int ITEMS = 5;
  private static final Options VERIFIED = Options.defaults().withVerify(true);

  @Property(tries = 60, seed = "1")
  void theCheapestExplanationIsTheSumOfTheParts(@ForAll long seed) {
    Union union =
        new Union(
            seed,
            problem -> new BruteForce(problem.formula()).explanations(problem.manifestations()));
    Outcome<Explanation> outcome =
        Abduction.cheapest(AbductionProblem.of(union.formula.build(), union.goals), VERIFIED);
    union.check(outcome, Explanation::cost);
  }

  @Property(tries = 60, seed = "2")
  void theCheapestRepairIsTheSumOfTheParts(@ForAll long seed) {
    Union union = new Union(seed, problem -> new BruteForce(problem.formula()).repairs());
    union.check(Mcs.cheapest(Constraints.of(union.formula.build()), VERIFIED), Subset::cost);
  }

  private static final class Union {
    final Formula.Builder formula = Formula.builder();
    final List<int[]> goals = new ArrayList<>();
    private Optional<BigDecimal> cost = Optional.of(BigDecimal.ZERO);

    /** The first parts may be tied into a large one, and one part may have no answer. */
    Union(long seed, Function<AbductionProblem, Set<Integer>> answers) {
      Random random = new Random(seed);
      int tied = random.nextBoolean() ? 15 : 0;
      int hopeless = random.nextInt(150);
      int parts = 45;
      IntList tie = IntList.of(new int[] {parts * VARIABLES + 1});
      for (int part = 0; part < parts; ) {
        AbductionProblem problem = RandomFormulas.abduction(random, VARIABLES, ITEMS);
        Optional<BigDecimal> least =
            new BruteForce(problem.formula()).leastCost(answers.apply(problem));
        if (least.isPresent() || part == hopeless) {
          cost = cost.flatMap(sum -> least.map(sum::add));
          add(problem, part++);
        }
      }
      IntStream.rangeClosed(1, tied * VARIABLES).forEach(tie::add);
      formula.hard(tie.toArray());
    }

    private void add(AbductionProblem problem, int part) {
      UnaryOperator<int[]> shift =
          clause ->
              IntArrays.map(
                  clause, literal -> literal + Integer.signum(literal) * part * VARIABLES);
      problem.formula().hardClauses().forEach(clause -> formula.hard(shift.apply(clause)));
      problem.manifestations().forEach(clause -> goals.add(shift.apply(clause)));
      int group = part * ITEMS;
      for (Item item : problem.formula().items()) {
        group++;
        for (int[] clause : item.clauses()) {
          formula.group(group, shift.apply(clause));
        }
        formula.weight(group, item.weight());
      }
    }

    <T> void check(Outcome<T> outcome, Function<T, BigDecimal> costOf) {
      assertEquals(Status.COMPLETE, outcome.status());
      assertEquals(
          cost.map(BigDecimal::stripTrailingZeros),
          outcome.best().map(costOf).map(BigDecimal::stripTrailingZeros));
      assertTrue(
          Threshold.PART_ITEMS.get() < ITEMS
              || outcome.statistics().containsKey("independent parts"));
    }
  }
}
