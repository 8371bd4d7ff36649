package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FormulaWriterTest {
  @Test
  void bothFormatsKeepTheRepairsOfItemsWithSeveralClauses() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Formula.Builder builder = Formula.builder().hard(literal(random), literal(random));
      for (int item = 1; item <= 5; item++) {
        for (int clauses = 1 + random.nextInt(2); clauses > 0; clauses--) {
          builder.group(item, literal(random));
        }
      }
      Formula formula = builder.build();
      ByteArrayOutputStream wcnf = new ByteArrayOutputStream();
      ByteArrayOutputStream gcnf = new ByteArrayOutputStream();
      FormulaWriter.writeWcnf(formula, wcnf);
      FormulaWriter.writeGcnf(formula, gcnf);
      assertEquals(repairs(formula), repairs(read(wcnf)), "seed " + seed);
      assertEquals(repairs(formula), repairs(read(gcnf)), "seed " + seed);
    }
  }

  @Test
  void weightsBecomeWholeNumbers() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FormulaWriter.writeWcnf(
        Formula.builder().hard(1, 2).soft(new BigDecimal("0.3"), -1).soft(2, -2).build(), out);
    assertEquals("c weights are in units of 0.1\nh 1 2 0\n3 -1 0\n20 -2 0\n", out.toString(UTF_8));
  }

  private static int literal(Random random) {
    return (1 + random.nextInt(4)) * (random.nextBoolean() ? 1 : -1);
  }

  private static Formula read(ByteArrayOutputStream written) throws IOException {
    return FormulaReader.read(
        new ByteArrayInputStream(written.toByteArray()), "written", Options.defaults());
  }

  private static Set<List<Integer>> repairs(Formula formula) {
    Set<List<Integer>> repairs = new HashSet<>();
    Mcs.all(
        Constraints.of(formula),
        Options.defaults().withThreads(1),
        repair -> repairs.add(repair.members().stream().map(Item::number).toList()));
    return repairs;
  }
}
