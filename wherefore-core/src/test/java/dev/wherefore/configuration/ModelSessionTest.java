package dev.wherefore.configuration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.anomaly.Anomalies;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomExpressions;
import dev.wherefore.testing.RandomModel;
import dev.wherefore.testing.RandomModel.World;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Sessions and anomalies on constraint models, against all assignments of their variables. */
@DrawnThresholds
class ModelSessionTest {
  private static final Options ONE =
      Options.defaults().withThreads(1).withMip(false).withVerify(true);

  private static Predicate<World> meaning(RandomModel model, String name) {
    String[] parts = name.split(" = ", -1);
    int place = model.variables.stream().map(Variable::name).toList().indexOf(parts[0]);
    long value = parts.length == 1 ? 1 : Long.parseLong(parts[1]);
    return world -> world.values()[place] == value;
  }

  @Property(tries = 80, seed = "19")
  void forcedValuesAndAnomaliesAreThoseOfTheSolutions(@ForAll long seed) {
    RandomModel model = new RandomModel(seed);
    Formula formula = model.model.formula();
    Session session = Session.of(formula);
    List<World> left = model.worlds.stream().filter(w -> w.items() == model.all()).toList();
    checkAnomalies(model, session.names(), left);
    Random random = new Random(seed);
    for (int step = 0; step < 3 && !session.names().isEmpty(); step++) {
      List<World> now = left;
      Optional<Forced> forced = session.forced(ONE).best();
      assertEquals(now.isEmpty(), forced.isEmpty());
      for (String name : now.isEmpty() ? List.<String>of() : session.names()) {
        Predicate<World> holds = meaning(model, name);
        assertEquals(now.stream().allMatch(holds), forced.get().trueNames().contains(name));
        assertEquals(now.stream().noneMatch(holds), forced.get().falseNames().contains(name));
      }
      String name = session.names().get(random.nextInt(session.names().size()));
      assertEquals(
          now.stream().map(meaning(model, name)::test).distinct().count() < 2,
          session.cheapestWhy(name, ONE).best().isPresent());
      session.choose(name, false);
      left = now.stream().filter(meaning(model, name).negate()).toList();
    }
  }

  private static void checkAnomalies(RandomModel model, List<String> names, List<World> solutions) {
    Set<String> expected = new HashSet<>();
    names.stream()
        .filter(n -> solutions.stream().noneMatch(meaning(model, n)))
        .forEach(expected::add);
    for (int item = 0; item < model.size; item++) {
      long others = model.all() & ~(1L << item);
      if (model.worlds.stream().noneMatch(world -> world.items() == others)) {
        expected.add("c" + item);
      }
    }
    Set<String> found = new HashSet<>();
    Anomalies.all(model.model.formula(), ONE.withVerify(false), one -> found.add(one.name()));
    assertEquals(solutions.isEmpty() ? Set.of("the model") : expected, found);
  }

  private static Session priced() {
    Variable price = Variable.integer("price", -7, 90_000);
    Variable roof = Variable.bool("roof");
    return Session.of(
        ConstraintModel.builder()
            .declare(price, roof, Variable.integer("unused", 0, 9000))
            .soft("price list", price.eq(roof.times(1500).plus(20_000)))
            .build()
            .formula());
  }

  private static String forced(Session session) {
    return session.forced(ONE).best().map(Forced::toString).orElse("conflict");
  }

  @Test
  void aWideVariableIsChosenForcedAndExplained() {
    Session session = priced();
    assertEquals(List.of("roof"), session.names());
    session.choose("price = 20000", false);
    assertEquals("true [roof, price = 21500], false []", forced(session));
    assertEquals(
        "[not price = 20000] with [price list]",
        session.cheapestWhy("price=21500", ONE).best().orElseThrow().toString());
    assertEquals(Optional.of(false), session.why("price = 5", ONE).best().orElseThrow().value());
    assertEquals(
        1, session.cheapestRepair("roof", false, ONE).best().orElseThrow().members().size());
    session.assign("price", "20000", BigDecimal.ONE);
    assertEquals("true [price = 20000], false [roof]", forced(session));
    assertTrue(session.retract("price"));
    assertEquals("true [], false []", forced(session));
    assertThrows(IllegalArgumentException.class, () -> session.choose("unused = 9001", true));
  }

  @Test
  void aWideVariableIsComparedWithBounds() {
    Session session = priced();
    session.choose("roof", true);
    Snapshot start = session.save();
    for (long bound : List.of(-8L, -7L, 21_499L, 21_500L, 21_501L, 90_000L, 1L << 40)) {
      Map.of("<", 21_500 < bound, "<=", 21_500 <= bound, ">", 21_500 > bound, ">=", 21_500 >= bound)
          .forEach(
              (sign, holds) -> {
                session.restore(start);
                session.add("bound", "price " + sign + bound);
                assertEquals(holds, session.forced(ONE).best().isPresent(), sign + bound);
              });
    }
  }

  @Property(tries = 60, seed = "23")
  void anAddedConditionKeepsTheSolutionsThatSatisfyIt(@ForAll long seed) {
    RandomModel model = new RandomModel(seed);
    RandomExpressions.Term added;
    try {
      added = new RandomExpressions(new Random(seed), model.variables).condition(2);
    } catch (TooLargeException overflow) {
      return;
    }
    Session session = Session.of(model.model.formula(), ONE);
    session.add("added", added.expr());
    List<World> left =
        model.worlds.stream()
            .filter(w -> w.items() == model.all() && added.holds(w.values()))
            .toList();
    Optional<Forced> forced = session.forced(ONE).best();
    assertEquals(left.isEmpty(), forced.isEmpty());
    for (String name : left.isEmpty() ? List.<String>of() : session.names()) {
      assertEquals(
          left.stream().noneMatch(meaning(model, name)), forced.get().falseNames().contains(name));
    }
  }

  @Test
  void wideVariablesAreComparedWithOthers() {
    Variable start = Variable.integer("start", -5, 10_000);
    Variable end = Variable.integer("end", 3, 70_000);
    Variable slot = Variable.integer("slot", 0, 9);
    Variable colour = Variable.enumerated("colour", List.of("red", "blue"));
    Session session =
        Session.of(ConstraintModel.builder().declare(start, end, slot, colour).build().formula());
    session.assign("start", "7", BigDecimal.ONE);
    Snapshot begun = session.save();
    for (long value : List.of(6L, 7L, 8L)) {
      Map.of(
              "<",
              value < 7,
              "<=",
              value <= 7,
              ">",
              value > 7,
              ">=",
              value >= 7,
              "=",
              value == 7,
              "!=",
              value != 7)
          .forEach(
              (sign, holds) -> {
                for (String other : List.of("end", "slot")) {
                  session.restore(begun);
                  session.assign(other, Long.toString(value), BigDecimal.ONE);
                  session.add("order", other + sign + "start");
                  assertEquals(holds, session.conflict(ONE).best().isEmpty(), other + value + sign);
                }
              });
    }
    assertThrows(IllegalArgumentException.class, () -> session.add("names", "end > colour"));
    assertThrows(
        IllegalArgumentException.class,
        () -> session.add("alien", end.gt(Variable.integer("end", 0, 9))));
  }
}
