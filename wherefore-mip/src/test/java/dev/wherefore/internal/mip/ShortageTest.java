package dev.wherefore.internal.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every question on a model that clauses cannot refute: there is one shift too few. */
class ShortageTest {
  private static final int NURSES = 14;
  private static final int DAYS = 17;
  private static final int SIZE = NURSES + DAYS;

  private final List<List<Variable>> works =
      IntStream.range(0, NURSES)
          .mapToObj(
              n -> IntStream.range(0, DAYS).mapToObj(d -> Variable.bool(n + "/" + d)).toList())
          .toList();

  /** 14 times 6 shifts can be worked, and 17 times 5 are needed, the last of them at cost 2. */
  private ConstraintModel.Builder roster(boolean withLastDay) {
    ConstraintModel.Builder model = ConstraintModel.builder();
    works.forEach(row -> model.soft("limit", BigDecimal.TEN, Expr.sum(row).le(6)));
    for (int day = 0; day < (withLastDay ? DAYS : DAYS - 1); day++) {
      model.soft("demand", BigDecimal.valueOf(day == DAYS - 1 ? 2 : 3), staff(day).ge(5));
    }
    return model.soft("harmless", works.get(0).get(0).or(works.get(1).get(1)));
  }

  private Expr staff(int day) {
    return Expr.sum(works.stream().map(row -> row.get(day)).toList());
  }

  private static Options options(int threads) {
    return Options.defaults().withThreads(threads).withBudget(Budget.of(Duration.ofMinutes(2)));
  }

  private static <T> T proved(Outcome<T> outcome) {
    assertEquals(Status.COMPLETE, outcome.status());
    return outcome.best().orElseThrow();
  }

  private static <T> T byCpSat(Outcome<T> outcome) {
    assertTrue(outcome.statistics().get("CP-SAT calls") > 0);
    return proved(outcome);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void findsTheConflictAndTheCheapestRepair(int threads) {
    Formula formula = roster(true).build().formula();
    Constraints<Item> constraints = Constraints.of(formula);
    List<Item> items = formula.items();
    Options checked = options(threads).withVerify(threads == 2);
    assertEquals(items.subList(0, SIZE), byCpSat(Mus.one(constraints, checked)).members());
    assertEquals(
        List.of(items.get(SIZE - 1)), proved(Mcs.cheapest(constraints, checked)).members());
    assertEquals(BigDecimal.valueOf(2), proved(MaxSat.solve(formula, checked)).cost());
  }

  @Test
  void aListingGoesOnWhereTheClausesStall() {
    Expr first = works.get(2).get(2);
    Formula formula = roster(true).soft("never", first.and(first.not())).build().formula();
    List<Integer> sizes = new ArrayList<>();
    byCpSat(Mus.all(Constraints.of(formula), options(1), set -> sizes.add(set.members().size())));
    assertEquals(List.of(1, SIZE), sizes.stream().sorted().toList());
  }

  @Test
  void provesTheCheapestConflict() {
    Formula formula = roster(true).build().formula();
    assertEquals(SIZE, byCpSat(Mus.cheapest(Constraints.of(formula), options(1))).members().size());
  }

  @Test
  void explainsWhyTheLastDayIsShort() {
    AbductionProblem problem =
        AbductionProblem.of(roster(false).observe(staff(DAYS - 1).le(4)).build());
    assertEquals(
        problem.formula().items().subList(0, SIZE - 1),
        byCpSat(Abduction.cheapest(problem, options(2))).hypotheses());
  }
}
