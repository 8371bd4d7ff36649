package dev.wherefore.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.mus.McsByCost;
import dev.wherefore.internal.mus.McsSearch;
import dev.wherefore.internal.mus.MusSearch;
import dev.wherefore.internal.mus.OptimalMus;
import dev.wherefore.internal.subset.Run;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.model.Variable;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Conflicts, repairs and assignments of random constraint models, against brute force. */
@DrawnThresholds
class ModelConflictTest {
  private static final Options CHECKED = Options.defaults().withThreads(1).withVerify(true);

  private static Set<Long> listed(Consumer<Consumer<Subset<Item>>> search) {
    Set<Long> sets = new HashSet<>();
    search.accept(set -> assertTrue(sets.add(RandomModel.mask(set.members()))));
    return sets;
  }

  private static void isOneOf(Set<Long> sets, Outcome<Subset<Item>> outcome) {
    assertEquals(sets.isEmpty(), outcome.best().isEmpty());
    outcome.best().ifPresent(set -> assertTrue(sets.contains(RandomModel.mask(set.members()))));
  }

  private static Optional<Long> cost(Outcome<Subset<Item>> outcome) {
    return outcome.best().map(set -> set.cost().longValue());
  }

  @Property(tries = 150, seed = "1")
  void everyQuestionAgreesWithBruteForce(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Constraints<Item> constraints = Constraints.of(random.model.formula());
    Set<Long> conflicts = random.conflicts();
    Set<Long> repairs = random.repairs();
    isOneOf(conflicts, Mus.one(constraints, CHECKED));
    isOneOf(repairs, Mcs.one(constraints, CHECKED));
    assertEquals(conflicts, listed(each -> Mus.all(constraints, CHECKED, each)));
    assertEquals(repairs, listed(each -> Mcs.byCost(constraints, CHECKED, each)));
    assertEquals(random.leastCost(conflicts), cost(Mus.cheapest(constraints, CHECKED)));
    assertEquals(random.leastCost(repairs), cost(Mcs.cheapest(constraints, CHECKED)));
    Optional<Assignment> best = MaxSat.solve(random.model.formula(), CHECKED).best();
    assertEquals(random.leastCost(repairs), best.map(one -> one.cost().longValue()));
    best.ifPresent(one -> isWorld(one, random));
  }

  private static void isWorld(Assignment assignment, RandomModel random) {
    long[] values = random.variables.stream().mapToLong(assignment::value).toArray();
    long held =
        RandomModel.mask(
            random.model.formula().items().stream().filter(assignment::satisfies).toList());
    assertTrue(
        random.worlds.stream()
            .anyMatch(w -> Arrays.equals(w.values(), values) && w.items() == held));
    for (Variable variable : random.variables) {
      for (long value = -3; value < 5; value++) {
        int fact = random.model.literal(variable, value);
        assertTrue(fact == 0 || assignment.isTrue(fact) == (assignment.value(variable) == value));
      }
    }
  }

  /** Small models never stall, so this calls the searches that take over when one does. */
  @Property(tries = 150, seed = "2")
  void theSearchesOverBothOraclesAgreeWithBruteForce(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Constraints<Item> constraints = Constraints.of(random.model.formula());
    List<Search> searches =
        List.of(
            MusSearch.AUTO,
            new McsSearch(),
            (system, context, each) ->
                OptimalMus.list(
                    system.parts(context), Mus.between(Mus.Algorithm.AUTO), context, each),
            new McsByCost());
    for (int i = 0; i < searches.size(); i++) {
      Search search = searches.get(i);
      Run<Subset<Item>> run =
          i % 2 == 0 ? constraints.conflicts(CHECKED) : constraints.repairs(CHECKED);
      assertEquals(
          i % 2 == 0 ? random.conflicts() : random.repairs(),
          listed(
              each ->
                  run.all(
                      (context, found) -> search.onOracle(constraints.system, context, found),
                      each)));
    }
  }

  @Property(tries = 300, seed = "3")
  void oneConflictLiesInAMinimalSetOfStatements(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    List<Item> items = random.model.formula().items();
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(random.model.formula()), CHECKED);
    isOneOf(random.conflicts(), outcome);
    List<Integer> lines =
        outcome.best().stream().flatMap(set -> set.members().stream()).map(Item::line).toList();
    for (int dropped : lines) {
      assertTrue(
          random.isConsistent(
              RandomModel.mask(
                  items.stream()
                      .filter(item -> item.line() != dropped && lines.contains(item.line()))
                      .toList())));
    }
  }
}
