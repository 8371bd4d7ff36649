package dev.wherefore.internal.abduce;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.horn.Actions;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.LandmarkCut;
import dev.wherefore.internal.horn.RelaxedPlans;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.Effort;
import dev.wherefore.testing.Thresholds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class LandmarkSearchTest {
  private static final Options ALONE = AbductionProblems.ALONE;

  /** With weights that doubles cannot tell apart, or cannot add. */
  private static final List<List<String>> WEIGHTS =
      List.of(
          List.of("1"),
          List.of("0", "0", "1", "2"),
          List.of("0.25", "1", "3", "7.5"),
          List.of("100000000000000000001", "100000000000000000002", "1", "0"),
          List.of("1e99", "2e99", "3e-99"));

  /** Hypotheses are rules or facts, over few atoms, so that most rules are on a cycle. */
  private static AbductionProblem cyclic(Random random, int forbidding) {
    int atoms = 4 + random.nextInt(5);
    Formula.Builder builder = Formula.builder().variables(atoms);
    for (int i = random.nextInt(atoms); i >= 0; i--) {
      builder.hard(rule(random, atoms, random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2)));
    }
    for (int i = 0; i < forbidding; i++) {
      builder.hard(random.ints(2 + random.nextInt(2), -atoms, 0).toArray());
    }
    List<String> weights = WEIGHTS.get(random.nextInt(WEIGHTS.size()));
    for (int item = 1; item <= 10; item++) {
      builder.weight(item, new BigDecimal(weights.get(random.nextInt(weights.size()))));
      for (int i = random.nextInt(4) / 3; i >= 0; i--) {
        builder.group(item, rule(random, atoms, item < 4 ? 0 : 1 + random.nextInt(2)));
      }
      if (forbidding > 0 && random.nextInt(8) == 0) {
        builder.group(item, -1 - random.nextInt(atoms));
      }
    }
    List<int[]> observed = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      observed.add(random.ints(1 + random.nextInt(4) / 3, 1, atoms + 1).toArray());
    }
    return AbductionProblem.of(builder.build(), observed);
  }

  private static int[] rule(Random random, int atoms, int premises) {
    return IntArrays.concat(random.ints(premises, -atoms, 0).toArray(), 1 + random.nextInt(atoms));
  }

  /**
   * Each reaction is a hypothesis that turns two substances into two others and back. Rivals are
   * pairs of reactions that exclude each other.
   */
  private static AbductionProblem network(Random random, int substances, int targets, int rivals) {
    Formula.Builder builder = Formula.builder().hard(1).hard(2).hard(3);
    int reactions = 4 * substances;
    for (int i = 0; i < reactions; i++) {
      int reaction = substances + 1 + i;
      builder.soft(1 + random.nextInt(3), reaction);
      int product = 4 + i % (substances - 3);
      int[] left = random.ints(2, Math.max(1, product - 12), product).toArray();
      int[] right = {product, 1 + random.nextInt(product)};
      for (int side = 0; side < 2; side++) {
        builder.hard(-reaction, -left[0], -left[1], right[side]);
        builder.hard(-reaction, -right[0], -right[1], left[side]);
      }
    }
    for (int i = 0; i < rivals; i++) {
      builder.hard(random.ints(-substances - reactions, -substances).distinct().limit(2).toArray());
    }
    return AbductionProblem.of(
        builder.build(),
        IntStream.range(0, targets).mapToObj(i -> new int[] {substances - 2 * i}).toList());
  }

  private static int mask(int[] items) {
    return Arrays.stream(items).map(item -> 1 << item).sum();
  }

  @Property(tries = 2500, seed = "1")
  void agreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    AbductionProblem problem = cyclic(random, random.nextInt(3));
    BruteForce brute = new BruteForce(problem.formula());
    Set<Integer> truth = brute.explanations(problem.manifestations());
    Outcome<Explanation> outcome =
        Abduction.cheapest(problem, ALONE.withThreads(1 + random.nextInt(4) / 3));
    assertEquals(Status.COMPLETE, outcome.status());
    Optional<Integer> found = outcome.best().map(one -> BruteForce.mask(one.hypotheses()));
    assertEquals(brute.leastCost(truth), found.map(brute::cost));
    assertTrue(found.stream().allMatch(truth::contains));
  }

  @Test
  void landmarksAndPlansAreMinimal() {
    int landmarks = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      AbductionProblem problem = cyclic(random, 0);
      Set<Integer> truth = new BruteForce(problem.formula()).explanations(problem.manifestations());
      if (truth.isEmpty()) {
        continue;
      }
      FormulaSystem system = FormulaSystem.of(problem.formula());
      Task task = new Task(system.observing(problem.manifestations()).clauses(Budget.unlimited()));
      Inferences rules = requireNonNull(task.derivations());
      Context context = new Context(ALONE);
      Actions actions = Actions.of(seed % 2 == 0 ? rules : rules.contracted(context));
      double[] costs = random.ints(10, 0, 6).asDoubleStream().toArray();

      RelaxedPlans plans = new RelaxedPlans(actions, context);
      assertTrue(truth.contains(mask(plans.shrink(plans.find(costs)))), "seed " + seed);
      assertTrue(truth.contains(mask(plans.shrink(task.hypotheses()))), "seed " + seed);

      int free = mask(IntArrays.filter(task.hypotheses(), item -> costs[item] == 0));
      for (int[] landmark : new LandmarkCut(actions, random, context).find(costs)) {
        int set = mask(landmark);
        assertEquals(0, set & free);
        assertFalse(truth.stream().anyMatch(one -> (one & set) == 0), "seed " + seed);
        for (int item : landmark) {
          assertTrue(truth.stream().anyMatch(one -> (one & set) == 1 << item), "seed " + seed);
        }
        landmarks++;
      }
      int paid = mask(IntArrays.filter(task.hypotheses(), item -> costs[item] == 0));
      assertTrue(truth.stream().anyMatch(one -> (one & ~paid) == 0), "seed " + seed);
    }
    assertTrue(landmarks > 500, landmarks + " landmarks");
  }

  /** Too large for brute force, but the search by patches shares none of the reasoning. */
  @Test
  void agreesWithPatchesOnNetworks() {
    for (int seed = 0; seed < 30; seed++) {
      AbductionProblem problem = network(new Random(seed), 14, 3, 60 * (seed % 3));
      Outcome<Explanation> outcome = Abduction.cheapest(problem, ALONE.withVerify(true));
      assertTrue(outcome.statistics().get("landmarks") > 0);
      Thresholds.with(
          Map.of(Threshold.LANDMARK_WORK, 0),
          () -> {
            Outcome<Explanation> other = Abduction.cheapest(problem, ALONE);
            assertFalse(other.statistics().containsKey("landmarks"));
            assertEquals(
                other.best().map(Explanation::cost), outcome.best().map(Explanation::cost));
          });
    }
  }

  @Test
  void effortToTheOptimum() {
    Effort.of(6, random -> Abduction.cheapest(network(random, 30, 4, 0), ALONE))
        .within("landmarks", 259)
        .within("iterations", 64);
  }

  @Test
  void aLargeNetworkHasAnExplanationBeforeAnySatCall() {
    for (int rivals : new int[] {0, 4000}) {
      AtomicBoolean explained = new AtomicBoolean();
      Options options =
          ALONE
              .withBudget(Budget.unlimited().until(explained::get))
              .withProgress(
                  new Progress() {
                    @Override
                    public void improved(BigDecimal cost) {
                      explained.set(true);
                    }
                  });
      Outcome<Explanation> outcome =
          Abduction.cheapest(network(new Random(0), 400, 20, rivals), options);
      assertTrue(outcome.best().isPresent());
      assertEquals(0, outcome.statistics().getOrDefault("SAT calls", 0L));
    }
  }

  @Test
  void aCompiledNetworkWithTooManyLabelsUsesLandmarks() {
    AbductionProblem problem = network(new Random(0), 20, 1, 0);
    Thresholds.with(
        Map.of(Threshold.ATMS_STEPS, 0),
        () -> {
          Outcome<Explanation> outcome =
              CompiledAbduction.of(problem.formula(), ALONE).cheapest(new int[] {20}, ALONE);
          assertEquals(Abduction.cheapest(problem, ALONE).lowerBound(), outcome.lowerBound());
          assertTrue(outcome.statistics().containsKey("landmarks"));
        });
  }

  @Test
  void rulesWithoutCyclesNeedNoLandmarks() {
    Formula.Builder rules = Formula.builder().soft(1, 1).hard(-1, 2).hard(-1, 3).hard(-2, -3, 4);
    List<int[]> observed = List.of(new int[] {4});
    Outcome<Explanation> acyclic =
        Abduction.cheapest(AbductionProblem.of(rules.build(), observed), ALONE);
    assertFalse(acyclic.statistics().containsKey("landmarks"));
    Outcome<Explanation> cyclic =
        Abduction.cheapest(AbductionProblem.of(rules.hard(-4, 2).build(), observed), ALONE);
    assertEquals(1, cyclic.statistics().get("landmarks"));
  }
}
