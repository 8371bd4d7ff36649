package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.testing.AbductionProblems;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Gates that {@code define} gives, which abduction reads as Horn rules where it can. */
@DrawnThresholds
class DefinedGatesTest {
  private static final Options CHECKED = AbductionProblems.ALONE.withVerify(true);
  private static final int INPUTS = 6;

  /** A condition, and its meaning on the inputs as a bit mask. */
  private record Gate(String text, IntPredicate holds) {}

  private static final class Circuit {
    final StringBuilder text = new StringBuilder("bool alarm\n");
    final List<Gate> gates = new ArrayList<>();
    final Random random;
    final boolean negations;

    Circuit(Random random, boolean negations) {
      this.random = random;
      this.negations = negations;
      for (int input : IntStream.range(0, INPUTS).toArray()) {
        text.append("bool x" + input + "\n");
        gates.add(new Gate("x" + input, bits -> (bits >> input & 1) == 1));
      }
      for (int i = 0; i < 8; i++) {
        Gate gate = joined(pick(), random.nextBoolean() ? pick() : joined(pick(), pick()));
        text.append("define g" + i + ": " + gate.text + "\n");
        gates.add(new Gate("g" + i, gate.holds));
      }
    }

    Gate pick() {
      int count = gates.size();
      Gate gate = gates.get(Math.max(random.nextInt(count), random.nextInt(count)));
      return negations && random.nextInt(6) == 0
          ? new Gate("(not " + gate.text + ")", gate.holds.negate())
          : gate;
    }

    Gate joined(Gate a, Gate b) {
      return random.nextBoolean()
          ? new Gate("(" + a.text + " and " + b.text + ")", a.holds.and(b.holds))
          : new Gate("(" + a.text + " or " + b.text + ")", a.holds.or(b.holds));
    }

    IntPredicate state(String keyword, Gate gate) {
      text.append(keyword + " " + gate.text + "\n");
      return gate.holds;
    }

    AbductionProblem read(String... observed) throws IOException {
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      return AbductionReader.read(
          new ByteArrayInputStream(bytes), "gates.why", List.of(observed), CHECKED);
    }
  }

  @Property(tries = 600, seed = "1")
  void definitionsInAnyPolarityKeepTheirMeaning(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Circuit circuit = new Circuit(random, random.nextBoolean());
    List<IntPredicate> hypotheses = new ArrayList<>();
    for (int i = 0; i < INPUTS; i++) {
      Gate gate = random.nextInt(10) == 0 ? circuit.pick() : circuit.gates.get(i);
      hypotheses.add(circuit.state("hypothesis", gate));
    }
    IntPredicate theory =
        switch (random.nextInt(4)) {
          case 0 -> circuit.state("rule not", circuit.pick()).negate();
          case 1 -> circuit.state("rule x0 implies", circuit.pick()).or(bits -> bits % 2 == 0);
          default -> bits -> true;
        };
    IntPredicate observed =
        circuit.state("observe", circuit.pick()).and(circuit.state("observe", circuit.pick()));
    AbductionProblem problem = circuit.read();

    BruteForce brute = new BruteForce(problem.formula());
    Set<Integer> truth =
        brute.minimal(
            set -> {
              IntPredicate model = theory;
              for (int i = 0; i < INPUTS; i++) {
                model = (set >> i & 1) == 1 ? model.and(hypotheses.get(i)) : model;
              }
              int[] models = IntStream.range(0, 1 << INPUTS).filter(model).toArray();
              return models.length > 0 && IntStream.of(models).allMatch(observed);
            });
    Set<Integer> listed = new TreeSet<>();
    Abduction.all(
        problem, CHECKED, one -> assertTrue(listed.add(BruteForce.mask(one.hypotheses()))));
    assertEquals(truth, listed, circuit.text::toString);
    assertEquals(
        brute.leastCost(truth),
        Abduction.cheapest(problem, CHECKED).best().map(one -> one.cost().stripTrailingZeros()));
  }

  /** Hyper runs on the exact encoding. The literals include those of its helpers. */
  @Property(tries = 150, seed = "3")
  void aCompiledTheoryAgreesWithHyper(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Circuit circuit = new Circuit(random, random.nextBoolean());
    circuit.gates.subList(1, INPUTS).forEach(input -> circuit.state("hypothesis", input));
    circuit.text.append("rule g7 implies alarm\nrule not g6 or x0\nobserve alarm\n");
    Formula theory = circuit.read().formula();
    CompiledAbduction compiled = CompiledAbduction.of(theory, CHECKED);
    for (int variable = 1; variable <= Math.min(theory.variables(), INPUTS + 3); variable++) {
      for (int[] observed : new int[][] {{variable}, {-variable}, {1, variable}}) {
        AbductionProblem one = AbductionProblem.of(theory, Clauses.units(observed));
        assertEquals(
            Abduction.cheapest(one, Algorithm.HYPER, CHECKED).best().map(Explanation::cost),
            compiled.cheapest(observed, CHECKED).best().map(Explanation::cost));
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void gatesWithoutNegationAreHorn(@ForAll long seed) throws IOException {
    Circuit circuit = new Circuit(new Random(seed), /* negations= */ false);
    circuit.gates.subList(0, INPUTS).forEach(input -> circuit.state("hypothesis", input));
    circuit.text.append("rule g7 implies alarm\nobserve g6\nobserve g5 or g4\n");
    for (AbductionProblem problem : List.of(circuit.read(), circuit.read("alarm"))) {
      Outcome<Explanation> outcome = Abduction.cheapest(problem, CHECKED);
      assertTrue(outcome.best().isPresent());
      assertTrue(outcome.statistics().containsKey("Horn calls"), circuit.text::toString);
      assertFalse(Abduction.all(problem, CHECKED, one -> {}).statistics().containsKey("cuts"));
    }
    List<String> warnings = new ArrayList<>();
    CompiledAbduction.of(circuit.read().formula(), CHECKED.withWarnings(warnings::add));
    assertFalse(warnings.stream().anyMatch(warning -> warning.contains("not Horn")));
  }
}
