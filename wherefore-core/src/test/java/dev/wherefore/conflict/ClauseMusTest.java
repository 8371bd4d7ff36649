package dev.wherefore.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.mus.Marco;
import dev.wherefore.internal.mus.MusEnumerator;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.MusExtraction;
import dev.wherefore.internal.subset.ShrinkingConflict;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.SmallFormula;
import dev.wherefore.testing.Thresholds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The methods for general clauses, with the parts forced on that small inputs never reach. */
@DrawnThresholds
class ClauseMusTest {
  private static final Options ALONE = Options.defaults().withThreads(1);

  private static ClauseOracle oracle(Formula formula, Context context) {
    return new ClauseOracle(new Instance(formula, List.of()), context);
  }

  private static boolean refutes(ClauseOracle oracle) {
    return !oracle.isConsistent(IntArrays.range(oracle.size()));
  }

  private static long mask(int[] items) {
    return Arrays.stream(items).mapToLong(item -> 1L << item).sum();
  }

  private static List<Long> rotated(Formula formula, int threads) {
    Context context = new Context(ALONE.withThreads(threads));
    List<Long> listed = new ArrayList<>();
    Thresholds.with(
        Map.of(Threshold.MUS_HEAD_START, 0),
        () ->
            MusEnumerator.list(
                new Instance(formula, List.of()), context, conflict -> listed.add(mask(conflict))));
    return listed.stream().sorted().toList();
  }

  @Property(tries = 500, seed = "1")
  void musRotationListsEachConflictOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = SmallFormula.formula(random, 2 + random.nextInt(4), 8 + random.nextInt(7), 2);
    BruteForce truth = new BruteForce(formula);
    boolean[] consistent = truth.satisfiable(bits -> true);
    assertEquals(
        truth.minimal(set -> !consistent[set]).stream().map(Long::valueOf).toList(),
        rotated(formula, 1));
  }

  /** Large enough for regions to grow unfinished. */
  @Property(tries = 14, seed = "2")
  void musRotationAgreesWithMarco(@ForAll long seed) {
    Formula formula = SmallFormula.formula(new Random(seed), 9, 25, 2);
    Context context = new Context(ALONE);
    List<Long> expected = new ArrayList<>();
    new Marco(new Side(oracle(formula, context), true), context)
        .list(conflict -> expected.add(mask(conflict)));
    assertEquals(expected.stream().sorted().toList(), rotated(formula, 1 + (int) (seed & 1)));
  }

  @Property(tries = 30, seed = "3")
  void twoThreadsShrinkToAMinimalConflict(@ForAll long seed) {
    Formula formula = SmallFormula.formula(new Random(seed), 60, 300, 3);
    Context context = new Context(Options.defaults().withThreads(2));
    int[][] found = new int[1][];
    Thresholds.with(
        Map.of(Threshold.MUS_DELAY_MILLIS, 0),
        () -> found[0] = MusExtraction.find(new Instance(formula, List.of()), context));
    int[] conflict = found[0];
    ClauseOracle fresh = oracle(formula, context);
    assertEquals(refutes(fresh), conflict != null);
    if (conflict != null) {
      assertFalse(fresh.isConsistent(conflict));
      for (int dropped : conflict) {
        assertTrue(fresh.isConsistent(IntArrays.filter(conflict, item -> item != dropped)));
      }
    }
  }

  /** A first refutation that is hard enough for its core to be preprocessed. */
  @Test
  void pigeonsWithSpareClausesShrinkToAMinimalConflict() {
    int holes = 7;
    Formula.Builder builder = Formula.builder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes + 1;
      int[] anyHole = IntArrays.map(IntArrays.range(holes), hole -> first + hole);
      builder.soft(1, anyHole);
      for (int x : anyHole) {
        for (int rival = x - holes; rival > 0; rival -= holes) {
          builder.soft(1, -x, -rival);
        }
        for (int other = first; other < x; other++) {
          builder.soft(1, -x, -other);
        }
      }
    }
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(builder.build()), ALONE);
    assertEquals(8 + 7 * 28, outcome.best().orElseThrow().members().size());
  }

  @Test
  void aCoreWithADroppedItemProvesNothing() {
    ShrinkingConflict conflict = new ShrinkingConflict(new int[] {0, 1, 2}, 3);
    conflict.drop(new int[] {0}, new int[] {1, 2});
    conflict.drop(new int[] {1}, new int[] {0, 2});
    assertEquals("[1, 2]", Arrays.toString(conflict.items()));
  }

  /** Each link of a chain has two parallel paths, whose lengths multiply the MCSes. */
  @Test
  void longDetoursMultiplyTheConflictsForFewCalls() {
    int links = 12;
    Formula.Builder builder =
        Formula.builder().hard(1, links + 2).hard(1, -links - 2).hard(-links - 1);
    int next = links + 2;
    for (int path = 0; path < 2 * links; path++) {
      int from = path / 2 + 1;
      for (int step = 0; step < 10; step++) {
        builder.soft(1, -from, ++next);
        from = next;
      }
      builder.soft(1, -from, path / 2 + 2);
    }
    Set<List<Item>> listed = new HashSet<>();
    Outcome<Subset<Item>> outcome =
        Mus.all(
            Constraints.of(builder.build()), ALONE, set -> assertTrue(listed.add(set.members())));
    assertEquals(1 << links, listed.size());
    assertTrue(listed.stream().allMatch(set -> set.size() == 11 * links));
    assertTrue(outcome.statistics().get("SAT calls") < 50_000, outcome.statistics().toString());
  }

  /** Slots in a row take one of three values, unlike their neighbours, and each has a wish. */
  private static Formula roster(int[] wishes, IntSupplier weights) {
    Formula.Builder builder = Formula.builder();
    for (int slot = 0; slot < wishes.length; slot++) {
      int x = 3 * slot + 1;
      builder.hard(x, x + 1, x + 2).hard(-x, -x - 1).hard(-x, -x - 2).hard(-x - 1, -x - 2);
      for (int value = x; slot > 0 && value < x + 3; value++) {
        builder.hard(-value, 3 - value);
      }
      builder.soft(weights.getAsInt(), x + wishes[slot]);
    }
    return builder.build();
  }

  @Property(tries = 6, seed = "4")
  void theCheapestOfManyLocalConflictsTakesFewSets(@ForAll long seed, @ForAll boolean distinct) {
    Random random = new Random(seed);
    int[] wishes = random.ints(1500, 0, 3).toArray();
    Formula formula = roster(wishes, () -> 1 + random.nextInt(distinct ? 1000 : 9));
    List<BigDecimal> costs = new ArrayList<>();
    for (int slot = 1; slot < wishes.length; slot++) {
      if (wishes[slot] == wishes[slot - 1]) {
        costs.add(formula.items().get(slot).weight().add(formula.items().get(slot - 1).weight()));
      }
    }
    Outcome<Subset<Item>> outcome = Mus.cheapest(Constraints.of(formula), ALONE);
    assertEquals(costs.stream().sorted().findFirst(), outcome.best().map(Subset::cost));
    assertTrue(outcome.statistics().get("sets to hit") < 40, outcome.statistics().toString());
    assertTrue(Mcs.one(Constraints.of(formula), ALONE.withVerify(true)).best().isPresent());
  }
}
