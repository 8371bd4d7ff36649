package dev.wherefore.internal.cp.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Source;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import dev.wherefore.testing.DrawnThresholds;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Deletion where calls are hard, so that tests are negated, postponed and encoded anew. */
@DrawnThresholds
class HardDeletionTest {
  private static final int PIGEONS = 8;

  /** Each pair of pigeons is kept apart by one or two items, in statements of random sizes. */
  @Property(tries = 4, seed = "1")
  void keepsOneItemForEachPairOfPigeons(@ForAll long seed, @ForAll boolean inStatements) {
    Random random = new Random(seed);
    List<Variable> holes =
        IntStream.range(0, PIGEONS).mapToObj(i -> Variable.integer("p" + i, 0, 40)).toList();
    ConstraintModel.Builder model = ConstraintModel.builder();
    for (int i = 0; i < PIGEONS; i++) {
      model.soft("hole " + i, holes.get(i).le(PIGEONS - 2));
      for (int j = 0; j < i; j++) {
        Expr gap = holes.get(i).minus(holes.get(j));
        for (int copy = random.nextInt(4) / 3; copy >= 0; copy--) {
          Source source = Source.of("m", random.nextInt(12));
          model.soft(
              i + " and " + j,
              BigDecimal.ONE,
              inStatements ? source.withIndices(List.of("i=" + i)) : source,
              copy == 0 ? gap.ne(0) : gap.abs().ge(1));
        }
      }
    }
    Formula formula = model.build().formula();
    Options clauses = Options.defaults().withThreads(1).withMip(false);
    Outcome<Subset<Item>> outcome = Mus.one(Constraints.of(formula), clauses);
    assertEquals(
        formula.items().stream().map(Item::name).distinct().toList(),
        outcome.best().orElseThrow().members().stream().map(Item::name).toList());
    assertTrue(outcome.statistics().get("SAT conflicts") > 1000);
  }
}
