package dev.wherefore.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.logic.Model;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.RandomCircuits;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PreprocessorTest {
  @Property(tries = 1500, seed = "1")
  void keepsWhatTheFrozenVariablesCanBe(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 2 + random.nextInt(9);
    List<int[]> given = RandomCircuits.clauses(random, variables, random.nextInt(variables));
    int frozen = random.nextInt(1 << 11) & random.nextInt();
    Preprocessor simpler =
        new Preprocessor(variables, given, v -> (frozen >> v & 1) == 1, Budget.unlimited());
    for (int row = 0; row < 2 << variables; row += 2) {
      int bits = row;
      Model model = literal -> (bits >> Math.abs(literal) & 1) == (literal > 0 ? 1 : 0);
      if (!model.satisfiesAll(simpler.clauses())) {
        assertTrue(!model.satisfiesAll(given), "a model was lost");
        continue;
      }
      Model extended = simpler.extend(model);
      assertTrue(extended.satisfiesAll(given));
      for (int v = 1; v <= variables; v++) {
        assertTrue((frozen >> v & 1) == 0 || extended.isTrue(v) == model.isTrue(v));
      }
    }
  }

  @Test
  void turnsAChainIntoOneClause() {
    List<int[]> chain = IntStream.range(1, 5000).mapToObj(v -> new int[] {-v, v + 1}).toList();
    List<int[]> left =
        new Preprocessor(5000, chain, v -> v == 1 || v == 5000, Budget.unlimited()).clauses();
    assertEquals(1, left.size());
    assertEquals(List.of(-1, 5000), IntStream.of(left.get(0)).sorted().boxed().toList());
  }

  @Test
  void stopsWithItsBudget() {
    int[] checksLeft = {2};
    Budget budget = Budget.unlimited().until(() -> --checksLeft[0] < 0);
    List<int[]> given = RandomCircuits.clauses(new Random(1), 20_000, 0);
    assertThrows(Stopped.class, () -> new Preprocessor(20_000, given, v -> false, budget));
  }
}
