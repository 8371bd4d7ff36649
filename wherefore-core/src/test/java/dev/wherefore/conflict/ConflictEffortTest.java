package dev.wherefore.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.MusExtraction;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.testing.Effort;
import dev.wherefore.testing.SmallFormula;
import dev.wherefore.testing.Thresholds;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConflictEffortTest {
  private static final String CALLS = "SAT calls";
  private static final String CONFLICTS = "SAT conflicts";
  private static final String ITERATIONS = "iterations";
  private static final String SETS = "sets to hit";
  private static final Options ALONE = SmallFormula.ALONE;

  /** Returns clauses of one length and some hard ones, which have no small conflict by chance. */
  private static Formula formula(Random random, int variables, int items, int length) {
    Formula.Builder builder = Formula.builder();
    for (int i = 0; i < items + variables / 2; i++) {
      int[] clause =
          random
              .ints(1, variables + 1)
              .distinct()
              .limit(i < items ? length : 3)
              .map(x -> random.nextBoolean() ? x : -x)
              .toArray();
      if (i < items) {
        builder.soft(1 + random.nextInt(9), clause);
      } else {
        builder.hard(clause);
      }
    }
    return builder.build();
  }

  private static Constraints<Item> clauses(Random random, int variables, int items, int length) {
    return Constraints.of(formula(random, variables, items, length));
  }

  /** A conflict holds one of a few random sets of 30 items. */
  private static Constraints<Integer> predicate(Random random) {
    List<List<Integer>> conflicts =
        Stream.generate(() -> random.ints(3, 0, 30).boxed().toList()).limit(4).toList();
    return Constraints.ofPredicate(
        IntStream.range(0, 30).boxed().toList(),
        items -> conflicts.stream().noneMatch(items::containsAll));
  }

  @Test
  void oneConflict() {
    Effort.of(8, random -> Mus.one(clauses(random, 35, 200, 3), ALONE))
        .within(CALLS, 209)
        .within(CONFLICTS, 849);
  }

  @Test
  void oneConflictAfterAHardRefutation() {
    Thresholds.with(
        Map.of(Threshold.MUS_HARD_WORK, 0),
        () ->
            Effort.of(20, random -> Mus.one(clauses(random, 14, 70, 3), ALONE)).within(CALLS, 132));
  }

  @Test
  void oneRepair() {
    Effort.of(10, random -> Mcs.one(clauses(random, 20, 400, 2), ALONE)).within(CALLS, 180);
  }

  @Test
  void allRepairs() {
    Effort.of(10, random -> Mcs.all(clauses(random, 7, 19, 2), ALONE, set -> {}))
        .within(CALLS, 662);
  }

  @Test
  void allConflicts() {
    Effort.of(10, random -> Mus.all(clauses(random, 7, 19, 2), ALONE, set -> {}))
        .within(CALLS, 2052)
        .within("regions", 30);
  }

  @Test
  void theFirstConflictsOfManyByRotation() {
    Thresholds.with(
        Map.of(Threshold.MUS_HEAD_START, 10),
        () ->
            Effort.of(
                    6,
                    random ->
                        Mus.all(clauses(random, 16, 90, 3), ALONE.withMaxResults(80), set -> {}))
                .within(CALLS, 3688));
  }

  @Test
  void allConflictsOfAChainByRotation() {
    Thresholds.with(
        Map.of(Threshold.MUS_HEAD_START, 0),
        () ->
            Effort.of(
                    3,
                    random ->
                        Mus.all(
                            Constraints.of(SmallFormula.chain(6, 4, 2 + random.nextInt(9))),
                            ALONE,
                            set -> {}))
                .within(CALLS, 4570)
                .within(ITERATIONS, 182));
  }

  @Test
  void allConflictsByMarco() {
    Effort.of(
            10, random -> Mus.all(clauses(random, 6, 15, 2), Mus.Algorithm.MARCO, ALONE, set -> {}))
        .within(CALLS, 1219);
  }

  @Test
  void theCheapestConflict() {
    Effort.of(12, random -> Mus.cheapest(clauses(random, 12, 36, 2), ALONE))
        .within(CALLS, 2489)
        .within(ITERATIONS, 76)
        .within(SETS, 158);
  }

  @Test
  void theCheapestConflictWhereRepairsAreLarge() {
    Thresholds.with(
        Map.of(Threshold.OMUS_LARGE_SET, 4),
        () ->
            Effort.of(8, random -> Mus.cheapest(clauses(random, 12, 70, 2), ALONE))
                .within(ITERATIONS, 54)
                .within(SETS, 92));
  }

  @Test
  void theCheapestConflictWithDelay() {
    Options byCores = ALONE.withMip(false);
    Effort.of(
            12,
            random -> Mus.cheapest(clauses(random, 9, 30, 2), Mus.Algorithm.OMUS_DELAYED, byCores))
        .within(ITERATIONS, 22)
        .within(SETS, 160);
  }

  @Test
  void theCheapestRepair() {
    Effort.of(12, random -> Mcs.cheapest(clauses(random, 10, 40, 2), ALONE)).within(CALLS, 716);
  }

  @Test
  void theSecondCallOfASeries() {
    Effort.of(
            10,
            random -> {
              CheapestMusSeries<Item> series =
                  new CheapestMusSeries<>(clauses(random, 9, 30, 2), Mus.Algorithm.AUTO);
              assertEquals(Status.COMPLETE, series.cheapest(item -> true, ALONE).status());
              return series.cheapest(item -> item.number() > 2, ALONE);
            })
        .within("sets reused", 106)
        .within(ITERATIONS, 10);
  }

  @Test
  void questionsToAPredicate() {
    Effort.of(10, random -> Mus.one(predicate(random), ALONE)).within("predicate calls", 180);
    Effort.of(10, random -> Mus.cheapest(predicate(random), ALONE)).within("predicate calls", 862);
    Effort.of(10, random -> Mcs.cheapest(predicate(random), ALONE)).within("predicate calls", 631);
  }

  @Test
  void deletionAssumesLittleThatIsSettled() {
    Context context = SmallFormula.watched();
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = new Instance(formula(new Random(seed), 30, 170, 3), List.of());
      assertNotNull(MusExtraction.find(instance, context));
    }
    Effort.in(context).within("assumptions", 3332);
  }

  @Test
  void aRegionWithManyRepairsGrowsUnfinished() {
    Thresholds.with(
        Map.of(Threshold.MUS_HEAD_START, 0),
        () ->
            Effort.of(
                    4,
                    random ->
                        Mus.all(
                            Constraints.of(SmallFormula.chain(12, 6, 5 + random.nextInt(9), 7)),
                            ALONE.withMaxResults(300),
                            set -> {}))
                .within(CALLS, 3366)
                .within("regions", 12));
  }
}
