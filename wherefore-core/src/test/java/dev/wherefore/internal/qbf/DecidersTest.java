package dev.wherefore.internal.qbf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.qbf.Definitions.Order;
import dev.wherefore.logic.Budget;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class DecidersTest {
  private static final int VARIABLES = 10;

  private static List<int[]> and(int gate, int a, int b) {
    return List.of(new int[] {-gate, a}, new int[] {-gate, b}, new int[] {gate, -a, -b});
  }

  private static List<int[]> ite(int gate, int test, int then, int other) {
    return List.of(
        new int[] {-gate, -test, then},
        new int[] {-gate, test, other},
        new int[] {gate, -test, -then},
        new int[] {gate, test, -other});
  }

  private static List<int[]> xor(int gate, int a, int b) {
    return ite(gate, a, -b, b);
  }

  /** Gates, some of them one-sided, and constraints, with the inner variables in any order. */
  private static TwoLevel sample(Random random) {
    int shared = 1 + random.nextInt(5);
    List<int[]> s = new ArrayList<>();
    for (int gate = shared + 1; gate <= VARIABLES; gate++) {
      int[] in = new int[3];
      for (int i = 0; i < in.length; i++) {
        in[i] = RandomFormulas.literal(random, gate - 1);
      }
      s.addAll(
          switch (random.nextInt(7)) {
            case 0 -> and(gate, in[0], in[1]);
            case 1 -> and(gate, in[0], in[1]).subList(0, 2);
            case 2 -> xor(gate, in[0], in[1]);
            case 3 -> ite(gate, in[0], in[1], in[2]);
            default -> List.of();
          });
    }
    for (int left = random.nextInt(10); left > 0; left--) {
      int[] rest =
          RandomFormulas.clause(
              random, VARIABLES, random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3), false);
      s.add(
          IntArrays.concat(
              rest, (VARIABLES - random.nextInt(6)) * (random.nextBoolean() ? 1 : -1)));
    }
    List<Integer> names = new ArrayList<>(IntStream.rangeClosed(0, VARIABLES).boxed().toList());
    if (random.nextBoolean()) {
      Collections.shuffle(names.subList(shared + 1, names.size()), random);
    }
    s.replaceAll(
        clause -> IntArrays.map(clause, each -> Integer.signum(each) * names.get(Math.abs(each))));
    List<int[]> r = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      r.add(RandomFormulas.clause(random, shared + 1, 2, false));
    }
    return formula(VARIABLES, shared, r, s);
  }

  private static TwoLevel formula(int variables, int shared, List<int[]> r, List<int[]> s) {
    return new TwoLevel(
        variables, IntStream.rangeClosed(1, shared).toArray(), normalized(r), normalized(s));
  }

  private static List<int[]> normalized(List<int[]> clauses) {
    return clauses.stream().map(Clauses::normalized).filter(Objects::nonNull).toList();
  }

  private static Set<Integer> allowed(TwoLevel formula, List<int[]> theory) {
    return Arrays.stream(BruteForce.models(VARIABLES, theory))
        .mapToObj(bits -> bits & ((1 << formula.shared.length) - 1))
        .collect(Collectors.toSet());
  }

  private static Decider decider(TwoLevel formula, Order order, boolean expanding) {
    Context context = Context.detached(Budget.unlimited());
    Definitions definitions = new Definitions(formula, order);
    return expanding
        ? new ExpansionSearch(formula, definitions, context)
        : new Determinisation(formula, definitions, context);
  }

  private static Answer run(Decider decider, int maxSteps) {
    Answer answer = Answer.UNKNOWN;
    for (int step = 0; step < maxSteps && answer == Answer.UNKNOWN; step++) {
      answer = decider.step();
    }
    return answer;
  }

  @Property(tries = 2000, seed = "1")
  void eachAgreesWithBruteForce(@ForAll long seed, @ForAll Order order) {
    TwoLevel formula = sample(new Random(seed));
    Set<Integer> byR = allowed(formula, formula.r);
    Set<Integer> byS = allowed(formula, formula.s);
    for (Decider decider : List.of(decider(formula, order, true), decider(formula, order, false))) {
      // Each step rules out its candidate.
      Answer answer = run(decider, byR.size() + 1);
      assertEquals(byS.containsAll(byR) ? Answer.UNSATISFIABLE : Answer.SATISFIABLE, answer);
      if (answer == Answer.SATISFIABLE) {
        Model found = decider.counterexample();
        assertTrue(found.satisfiesAll(formula.r));
        assertFalse(
            byS.contains(
                Arrays.stream(formula.shared).filter(found::isTrue).map(v -> 1 << (v - 1)).sum()));
      }
    }
  }

  @Property(tries = 1000, seed = "2")
  void movingAPremiseKeepsTheCounterexamples(@ForAll long seed) {
    Random random = new Random(seed);
    TwoLevel plain = sample(random);
    int premise = RandomFormulas.literal(random, plain.shared.length + 2);
    List<int[]> s = new ArrayList<>(plain.s);
    s.replaceAll(clause -> random.nextInt(3) == 0 ? IntArrays.concat(clause, -premise) : clause);
    TwoLevel formula = formula(VARIABLES, plain.shared.length, plain.r, s);
    TwoLevel moved = Premise.movedToR(formula, new Definitions(formula));
    Statistics.collect(moved != null);
    Statistics.coverage(cover -> cover.check(true).count(count -> count > 100));
    if (moved != null) {
      int mask = (1 << formula.shared.length) - 1;
      assertEquals(counterexamples(formula, mask), counterexamples(moved, mask));
    }
  }

  private static Set<Integer> counterexamples(TwoLevel formula, int shown) {
    int shared = Arrays.stream(formula.shared).map(variable -> 1 << (variable - 1)).sum();
    Set<Integer> byS =
        Arrays.stream(BruteForce.models(VARIABLES, formula.s))
            .mapToObj(bits -> bits & shared)
            .collect(Collectors.toSet());
    return Arrays.stream(BruteForce.models(VARIABLES, formula.r))
        .filter(bits -> !byS.contains(bits & shared))
        .mapToObj(bits -> bits & shown)
        .collect(Collectors.toSet());
  }

  /** Unless a switch is off, y must equal x. Constants for y would need 2^100 rounds. */
  @Test
  void determinisationLearnsEachBitOfAFunctionOnce() {
    int bits = 100;
    int on = bits + 1;
    List<int[]> s = new ArrayList<>();
    for (int x = 1; x <= bits; x++) {
      int differs = on + bits + x;
      s.addAll(xor(differs, x, on + x));
      s.add(new int[] {-on, -differs});
    }
    Decider decider = decider(formula(on + 2 * bits, on, List.of(), s), Order.INPUTS, false);
    assertEquals(Answer.UNSATISFIABLE, run(decider, 2 * bits));
  }

  @Test
  void inputsAreFoundWhereTheyAreNumberedLast() {
    int gates = 50;
    List<int[]> s = new ArrayList<>();
    for (int gate = 2; gate <= gates + 1; gate++) {
      s.addAll(and(gate, gate == gates + 1 ? 1 : -(gate + 1), gates + gate));
    }
    Definitions definitions = new Definitions(formula(2 * gates + 1, 1, List.of(), s));
    assertTrue(
        IntStream.rangeClosed(2, gates + 1).allMatch(gate -> definitions.resting[gate] != 0));
  }
}
