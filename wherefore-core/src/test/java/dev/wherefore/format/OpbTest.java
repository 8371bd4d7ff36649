package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.maxsat.MaxSat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpbTest {
  private static final int VARIABLES = 5;

  private final List<String> warnings = new ArrayList<>();

  private record Sum(String text, IntUnaryOperator value) {}

  private Formula read(String text, boolean optimises) throws IOException {
    return FormulaReader.read(
        ModelSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "f")
            .withObjective(optimises),
        Options.defaults().withWarnings(warnings::add));
  }

  private static Sum sum(Random random) {
    StringBuilder text = new StringBuilder();
    IntUnaryOperator value = bits -> 0;
    for (int terms = 1 + random.nextInt(5); terms > 0; terms--) {
      int coefficient = random.nextInt(19) - 9;
      int[] literals = random.ints(1 + random.nextInt(4) / 3, 0, 2 * VARIABLES).toArray();
      text.append(String.format(Locale.ROOT, "%+d ", coefficient));
      Arrays.stream(literals)
          .forEach(l -> text.append(l % 2 == 0 ? "~x" : "x").append(l / 2 + 1).append(' '));
      IntUnaryOperator before = value;
      value =
          bits ->
              before.applyAsInt(bits)
                  + (Arrays.stream(literals).allMatch(l -> (bits >> (l / 2) & 1) == l % 2)
                      ? coefficient
                      : 0);
    }
    return new Sum(text.toString(), value);
  }

  @Property(tries = 100, seed = "5")
  void theOptimumIsThatOfBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Sum objective = sum(random);
    StringBuilder text =
        new StringBuilder("* #variable= 5 #constraint= 2\nmin: " + objective.text() + ";\n");
    IntStream solutions = IntStream.range(0, 1 << VARIABLES);
    for (int row = 0; row < 2; row++) {
      Sum left = sum(random);
      int relation = random.nextInt(3) - 1;
      int right = random.nextInt(7) - 3;
      text.append(left.text())
          .append(List.of("<=", "=", "\n>= ").get(relation + 1))
          .append(right)
          .append(";\n");
      solutions =
          solutions.filter(
              bits ->
                  List.of(0, relation)
                          .indexOf(Integer.signum(left.value().applyAsInt(bits) - right))
                      >= 0);
    }
    warnings.clear();
    Formula formula = read(text.toString(), true);
    int offset =
        warnings.isEmpty()
            ? 0
            : Integer.parseInt(warnings.get(0).replaceAll(".* is (\\S+) plus the cost", "$1"));
    assertEquals(
        solutions.map(objective.value()).boxed().min(Integer::compare),
        MaxSat.solve(formula, Options.defaults())
            .best()
            .map(best -> best.cost().intValueExact() + offset),
        text::toString);
  }

  @Test
  void constraintsAreItemsUnlessOthersHaveWeights() throws IOException {
    Formula plain = read("*********\nmax: 1 x1;\n+ 2*x3 -1 ~x1>=1 ; 1 x1 = 0;", false);
    assertEquals("[+2 * x3 -1 ~x1 >= 1, 1 x1 = 0]", plain.items().toString());
    assertEquals("{1=x1, 2=x2, 3=x3}", plain.variableNames().toString());
    assertEquals(List.of("f:2: the objective is left out; only maxsat counts it"), warnings);
    Formula weighted =
        read("soft: ;\n[7] +1 oven >= 1;\n[2] +1 hob >= 1;\n-1 oven -1 hob >= -1;", true);
    assertEquals(
        2, MaxSat.solve(weighted, Options.defaults()).best().orElseThrow().cost().intValueExact());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +1 x1 >= 1                      | cut off
          +1 x1 > 1 ;                     | >=, <= or =
          +1 +2 x1 >= 1 ;                 | a variable
          +1.5 x1 >= 1 ;                  | a variable
          +1 x1 >= 99999999999999999999 ; | 18 digits
          +1 x999999999 >= 1 ;            | more than
          min: 1 x1 ; min: 1 x2 ;         | second objective
          [-1] +1 x1 >= 1 ;               | not negative
          """)
  void aMistakeIsNamedWithItsLine(String statement, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("+1 x1 >= 0 ;\n" + statement, false))
            .getMessage();
    assertTrue(message.startsWith("f:2: ") && message.contains(cause), message);
  }

  @Property(tries = 200, seed = "1")
  void aSolutionOfWboCostsLessThanTheTop(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int top = random.nextInt(12);
    StringBuilder text = new StringBuilder("soft: " + top + " ;\n");
    int least = 0;
    for (int variable = 1; variable <= 3; variable++) {
      int ifFalse = random.nextInt(6);
      int ifTrue = random.nextInt(6);
      text.append(
          "[%d] +1 x%d >= 1 ;\n[%d] +1 ~x%d >= 1 ;\n"
              .formatted(ifFalse, variable, ifTrue, variable));
      least += Math.min(ifFalse, ifTrue);
    }
    Formula formula = read(text.toString(), random.nextBoolean());
    Options options = Options.defaults().withThreads(1);
    Optional<BigDecimal> expected =
        Optional.of(BigDecimal.valueOf(least)).filter(cost -> cost.intValue() < top);
    assertEquals(expected, MaxSat.solve(formula, options).best().map(Assignment::cost));
    assertEquals(expected, Mcs.cheapest(Constraints.of(formula), options).best().map(Subset::cost));
  }
}
