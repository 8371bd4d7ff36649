package dev.wherefore.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.CompiledAbduction;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.quantified.QAll;
import dev.wherefore.quantified.QAllProblem;
import dev.wherefore.quantified.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a new user expects to write. */
class CallingShapeTest {
  private static final Options ONE = Options.defaults().withThreads(1);

  @Test
  void numbersStandInForExpressionsAndAFormulaForItsConstraints() {
    Variable x = Variable.integer("x", 0, 9);
    Formula formula =
        ConstraintModel.builder()
            .declare(x)
            .soft("low", 3, x.minus(1).lt(4))
            .soft("high", 2, x.gt(4))
            .soft("four", x.div(2).eq(2).and(x.mod(2).eq(0)))
            .build()
            .formula();
    List<String> listed = new ArrayList<>();
    Mus.byCost(formula, ONE, set -> listed.add(set.toString()));
    Mcs.byCost(formula, ONE, set -> listed.add(set.toString()));
    assertEquals(
        List.of(
            "[high, four] at cost 3",
            "[low, high] at cost 5",
            "[high] at cost 2",
            "[low, four] at cost 4"),
        listed);
    assertEquals(listed.get(0), Mus.cheapest(formula, ONE).best().orElseThrow().toString());
    assertEquals(listed.get(2), Mcs.cheapest(formula, ONE).best().orElseThrow().toString());
    assertEquals(
        List.of(1L, 1L, 2L, 2L),
        Stream.of(
                Mus.one(formula, ONE),
                Mcs.one(formula, ONE),
                Mus.all(formula, ONE, set -> {}),
                Mcs.all(formula, ONE, set -> {}))
            .map(Outcome::count)
            .toList());
    assertEquals(0, x.lt(Long.MIN_VALUE).or(x.gt(Long.MAX_VALUE)).upperBound());
  }

  @Test
  void aCaseIsAskedByNames() {
    Formula theory =
        AbductionProblem.builder()
            .rule(List.of("rain"), "wet grass")
            .hypothesis(1, "rain")
            .build()
            .formula();
    CompiledAbduction compiled = CompiledAbduction.of(theory, ONE);
    assertEquals(
        List.of("rain"), compiled.cheapest(List.of("wet grass"), ONE).best().orElseThrow().names());
    assertEquals(0, compiled.cheapest(List.of("-wet grass"), ONE).count());
    assertThrows(IllegalArgumentException.class, () -> compiled.cheapest(List.of("snow"), ONE));
  }

  @Test
  void aVerdictIsAnOutcome() {
    Outcome<Valuation> outcome =
        QAll.solve(QAllProblem.builder().shared(1).s(1).build(), QAll.Question.HOLDS, ONE);
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(List.of(-1), outcome.best().orElseThrow().literals());
  }
}
