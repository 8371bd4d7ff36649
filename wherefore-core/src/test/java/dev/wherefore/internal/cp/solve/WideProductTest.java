package dev.wherefore.internal.cp.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Options;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import dev.wherefore.testing.DrawnThresholds;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random models have too few values to reach long multiplication. */
@DrawnThresholds
class WideProductTest {
  @Property(tries = 25, seed = "1")
  void clausesMultiplyAndDivideNumbersOfEitherSign(@ForAll long seed) {
    Random random = new Random(seed);
    Variable x = Variable.integer("x", -5000, 4000);
    Variable y = Variable.integer("y", -3000, 6000);
    long a = random.nextInt(8) == 0 ? 0 : random.nextInt(-5000, 4000);
    long b = random.nextInt(1, 200) * (random.nextBoolean() ? 1L : -1L);
    Expr result = random.nextBoolean() ? x.times(y).eq(a * b) : x.div(y).eq(a / b);
    ConstraintModel model =
        ConstraintModel.builder()
            .hard(x.eq(a))
            .hard(y.eq(b))
            .soft("right", result)
            .soft("wrong", result.not())
            .build();
    Assignment best =
        MaxSat.solve(model.formula(), Options.defaults().withThreads(1).withMip(false))
            .best()
            .orElseThrow();
    assertEquals(1, best.cost().intValueExact());
    assertTrue(best.satisfies(model.formula().items().get(0)));
  }
}
