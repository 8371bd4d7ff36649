package dev.wherefore.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import java.math.BigDecimal;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class EncodingsTest {
  @Property(tries = 600, seed = "1")
  void aCardinalityEncodingAdmitsExactlyTheRightAssignments(
      @ForAll long seed, @ForAll Cardinality encoding) {
    Random random = new Random(seed);
    int count = random.nextInt(11);
    int bound = random.nextInt(encoding == Cardinality.BITWISE ? 3 : count + 3) - 1;
    Formula.Builder formula = Formula.builder();
    encoding.atMost(formula, bound, IntStream.rangeClosed(1, count).toArray());
    assertAdmits(formula.build(), count, bits -> Integer.bitCount(bits) <= bound);
    assertTrue(
        encoding == Cardinality.MODULO_TOTALIZER || Clauses.areHorn(formula.build().hardClauses()));
  }

  @Test
  void theModuloTotalizerIsNotHorn() {
    Formula.Builder formula = Formula.builder();
    Cardinality.MODULO_TOTALIZER.atMost(formula, 3, 1, 2, 3, 4, 5, 6);
    assertFalse(Clauses.areHorn(formula.build().hardClauses()));
  }

  @Property(tries = 400, seed = "2")
  void theWatchdogAdmitsExactlyTheRightAssignments(@ForAll long seed) {
    Random random = new Random(seed);
    int[] weights = random.ints(random.nextInt(9), 0, 2 << random.nextInt(10)).toArray();
    int bound = random.nextInt(IntStream.of(weights).sum() + 2);
    Formula.Builder formula = Formula.builder();
    PseudoBoolean.atMost(
        formula,
        BigDecimal.valueOf(bound, 1),
        IntStream.of(weights).mapToObj(weight -> BigDecimal.valueOf(weight, 1)).toList(),
        IntStream.rangeClosed(1, weights.length).toArray());
    assertAdmits(
        formula.build(),
        weights.length,
        bits ->
            IntStream.range(0, weights.length).map(i -> (bits >> i & 1) * weights[i]).sum()
                <= bound);
    assertTrue(Clauses.areHorn(formula.build().hardClauses()));
  }

  @Test
  void aRefusedEncodingAddsNothing() {
    Formula.Builder formula = Formula.builder();
    int[] literals = IntStream.rangeClosed(1, 200).toArray();
    assertThrows(
        IllegalArgumentException.class, () -> Cardinality.PAIRWISE.atMost(formula, 100, literals));
    assertThrows(
        IllegalArgumentException.class, () -> Cardinality.BITWISE.atMost(formula, 2, literals));
    assertEquals(0, formula.build().hardClauses().size());
  }

  private static void assertAdmits(Formula formula, int inputs, IntPredicate right) {
    SatOracle oracle = new Context(Options.defaults()).newOracle(formula.variables());
    oracle.addClauses(formula.hardClauses());
    for (int bits : IntArrays.range(1 << inputs)) {
      int[] assumed =
          IntArrays.map(IntArrays.range(inputs), i -> (bits >> i & 1) == 1 ? i + 1 : -i - 1);
      assertEquals(right.test(bits), oracle.isSatisfiable(assumed));
    }
  }
}
