package dev.wherefore.internal.mus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Bits;
import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseOracle;
import dev.wherefore.internal.subset.QuickXplain;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.SmallFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the oracles and the searches over them promise, beyond their results. */
@DrawnThresholds
class SubsetSearchTest {
  @Property(tries = 60, seed = "1")
  void aRepairKeepsTheFirstItemsThatItCan(@ForAll long seed) {
    SmallFormula sample = new SmallFormula(seed);
    ClauseOracle oracle = new ClauseOracle(sample.instance, sample.context);
    int[] kept = IntArrays.filter(sample.items, item -> sample.random.nextInt(4) == 0);
    if (oracle.isConsistent(kept)) {
      int repair = SmallFormula.mask(oracle.repair(kept, sample.items));
      assertTrue(sample.repairs.contains(repair));
      assertEquals(0, repair & SmallFormula.mask(kept));
    }
  }

  @Property(tries = 40, seed = "2")
  void marcoTakesOneIterationForEachSetOfEitherSide(
      @ForAll long seed, @ForAll boolean ofConflicts) {
    SmallFormula sample = new SmallFormula(seed);
    Set<Integer> listed = new HashSet<>();
    new Marco(
            new Side(new ClauseOracle(sample.instance, sample.context), ofConflicts),
            sample.context)
        .list(set -> assertTrue(listed.add(SmallFormula.mask(set))));
    assertEquals(ofConflicts ? sample.conflicts : sample.repairs, listed);
    assertEquals(sample.conflicts.size() + sample.repairs.size(), sample.count("iterations"));
  }

  @Property(tries = 60, seed = "3")
  void musRotationAloneListsEachConflictThatCountsAsNew(@ForAll long seed) {
    SmallFormula sample = new SmallFormula(seed);
    MusPool pool = new MusPool();
    pool.widen(sample.items.length, new int[0]);
    List<int[]> avoided = Arrays.stream(sample.items).mapToObj(item -> new int[] {item}).toList();
    Set<Integer> listed = new HashSet<>();
    try (MusRotation rotation =
        new MusRotation(
            sample.instance,
            pool,
            avoided,
            set -> !Bits.has(set, 0),
            set -> assertTrue(listed.add(SmallFormula.mask(set))),
            sample.context)) {
      assertFalse(rotation.isUsedUp());
      for (int step = 0; step < 300; step++) {
        rotation.step();
      }
      assertTrue(rotation.isUsedUp());
    }
    assertEquals(
        sample.conflicts.stream().filter(set -> set % 2 == 0).collect(Collectors.toSet()), listed);
  }

  @Property(tries = 40, seed = "4")
  void dualizationHearsOnlyOfConflictsAndHitsOnlyRepairs(
      @ForAll long seed, @ForAll HittingSetDualization.Between between) {
    SmallFormula sample = new SmallFormula(seed);
    Weights weights = sample.instance.weights();
    HittingSetDualization search =
        new HittingSetDualization(
            new Side(new ClauseOracle(sample.instance, sample.context), true),
            weights,
            between,
            new Bounds<>(weights, new Progress() {}),
            sample.context);
    List<int[]> heard = new ArrayList<>();
    int[] cheapest = search.next(heard::add);
    assertEquals(sample.conflicts.isEmpty(), cheapest == null);
    assertEquals(
        between != HittingSetDualization.Between.NOTHING && cheapest != null && cheapest.length > 0,
        !heard.isEmpty());
    heard.forEach(set -> assertFalse(sample.consistent[SmallFormula.mask(set)]));
    search.otherSide().forEach(set -> assertTrue(sample.repairs.contains(SmallFormula.mask(set))));
    assertEquals(search.otherSide().size(), sample.count("sets to hit"));
  }

  /** A native solver holds memory that the garbage collector does not see. */
  @Test
  void aListingClosesTheOraclesOfEachRegion() {
    Context context = SmallFormula.watched();
    MusEnumerator.list(new Instance(SmallFormula.chain(5, 1, 2), List.of()), context, set -> {});
    assertTrue(context.statistics().counter("regions").get() > 1);
    assertEquals(
        2,
        context.statistics().counter("open oracles").get(),
        "those for the first conflict and for detours");
  }

  @Test
  void quickXplainAsksLogarithmicallyOften() {
    int[] calls = {0};
    Predicate<int[]> hasFirst = items -> ++calls[0] > 0 && IntArrays.any(items, item -> item == 0);
    assertArrayEquals(new int[] {0}, QuickXplain.minimal(IntArrays.range(64), hasFirst));
    assertEquals(1 + 6, calls[0]);
  }

  @Test
  void aSpentBudgetStopsAPredicateAndAListingOfCombinedRepairs() {
    List<Subset<?>> listed = new ArrayList<>();
    Options options =
        SmallFormula.ALONE.withBudget(Budget.unlimited().until(() -> listed.size() >= 3));
    Formula.Builder pairs = Formula.builder();
    IntStream.rangeClosed(1, 8).forEach(x -> pairs.soft(1, x).soft(1, -x));
    assertEquals(
        Status.OUT_OF_TIME, Mcs.all(Constraints.of(pairs.build()), options, listed::add).status());
    assertEquals(3, listed.size());
    Constraints<Integer> asked = Constraints.ofPredicate(List.of(1, 2), List::isEmpty);
    assertEquals(Status.OUT_OF_TIME, Mus.one(asked, options).status());
  }

  @Test
  void musRotationIsUsedUpAfterTenSeedsInVain() {
    Instance satisfiable = new Instance(Formula.builder().soft(1, 1, 2).build(), List.of());
    MusPool pool = new MusPool();
    pool.widen(1, new int[0]);
    int steps = 0;
    try (MusRotation rotation =
        new MusRotation(
            satisfiable,
            pool,
            List.of(),
            set -> true,
            set -> {},
            new Context(SmallFormula.ALONE))) {
      for (; !rotation.isUsedUp() && steps < 20; steps++) {
        rotation.step();
      }
    }
    assertEquals(10, steps);
  }
}
