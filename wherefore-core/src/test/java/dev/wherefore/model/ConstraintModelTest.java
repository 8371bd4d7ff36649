package dev.wherefore.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What random small models do not reach: great depth, wide ranges, and larger globals. */
class ConstraintModelTest {
  private static final Options CLAUSES =
      Options.defaults().withThreads(1).withMip(false).withVerify(true);

  private static List<String> conflict(ConstraintModel.Builder model) {
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(model.build().formula()), CLAUSES);
    return outcome.best().orElseThrow().members().stream().map(Item::name).toList();
  }

  @Test
  void addsOverRangesTooWideToList() {
    Variable start = Variable.integer("start", -(1L << 50), 1L << 50);
    Variable end = Variable.integer("end", 0, 1L << 50);
    ConstraintModel.Builder model =
        ConstraintModel.builder()
            .declare(start, end)
            .soft("lasts", BigDecimal.TEN, start.plus(300).le(end))
            .soft("late", BigDecimal.TEN, start.ge(1L << 40))
            .soft("odd", end.mod(Expr.of(2)).eq(1))
            .soft("due", BigDecimal.TEN, end.le((1L << 40) + 300));
    assertEquals(List.of("lasts", "late", "odd", "due"), conflict(model));
    Assignment best = MaxSat.solve(model.build().formula(), CLAUSES).best().orElseThrow();
    assertEquals(1L << 40, best.value(start));
    assertEquals(0, best.variables());
    assertThrows(IllegalArgumentException.class, () -> best.value(Variable.bool("other")));
  }

  @Test
  void refusesWhatCanOverflow() {
    Variable x = Variable.integer("x", -(1L << 31), 1L << 31);
    assertThrows(TooLargeException.class, () -> x.times(x));
    assertThrows(TooLargeException.class, () -> x.times(Long.MIN_VALUE));
    assertThrows(TooLargeException.class, () -> Expr.of(2).pow(x));
    assertThrows(TooLargeException.class, () -> Variable.integer("y", 0, Long.MAX_VALUE));
    assertEquals(1, x.le(Long.MAX_VALUE).and(x.ne(Long.MIN_VALUE)).lowerBound());
  }

  @Test
  void takesDefinitionsOfAnyDepth() {
    Variable first = Variable.bool("first");
    Variable x = Variable.integer("x", 0, 3);
    Expr chain = first;
    Expr number = x;
    for (int i = 0; i < 10_000; i++) {
      chain = Variable.bool("a").implies(chain).and(chain.or(Expr.FALSE));
      number = Expr.max(List.of(number, Variable.integer("y", 0, 1)));
    }
    ConstraintModel.Builder model = ConstraintModel.builder().soft("chain", chain);
    model.hard(first.or(x.eq(3))).soft("number", number.le(2).and(first.not()));
    assertEquals(List.of("number"), conflict(model));
  }

  /** A permutation of n places is one cycle in (n - 1)! ways. */
  @Test
  void aCircuitOfFivePlacesHas24Solutions() {
    List<Variable> next =
        IntStream.range(0, 5).mapToObj(i -> Variable.integer("s" + i, -1, 5)).toList();
    ConstraintModel model =
        ConstraintModel.builder()
            .declare(new VariableArray("next", List.of(List.of("a", "b", "c", "d", "e")), next))
            .hard(Globals.circuit(next))
            .build();
    Formula formula = model.formula();
    SatOracle oracle = new Context(CLAUSES).newOracle(formula.variables());
    oracle.addClauses(formula.hardClauses());
    int solutions = 0;
    for (; oracle.isSatisfiable(); solutions++) {
      oracle.addClause(
          formula.variableNames().keySet().stream()
              .filter(oracle::isTrue)
              .mapToInt(fact -> -fact)
              .toArray());
    }
    assertEquals(24, solutions);
  }

  @Test
  void namesItsFactsAndKeepsRulesHorn() {
    Variable rain = Variable.bool("rain");
    Variable wet = Variable.bool("wet");
    Variable drink = Variable.enumerated("drink", List.of("tea", "milk"));
    ConstraintModel.Builder builder =
        ConstraintModel.builder().declare(rain, wet).soft("rule", rain.implies(wet));
    assertTrue(Constraints.of(builder.build().formula()).isHorn());
    ConstraintModel model = builder.declare(drink).soft("milk", drink.is("milk")).build();
    assertEquals(
        Map.of(1, "rain", 2, "wet", 3, "drink = tea", 4, "drink = milk"),
        model.formula().variableNames());
    assertEquals(
        List.of(-2, 4, 0),
        List.of(model.literal(wet, 0), model.literal(drink, 1), model.literal(drink, 2)));
    assertEquals(Optional.of(model), ConstraintModel.of(model.formula()));
  }
}
