package dev.wherefore.quantified;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.quantified.QAll.Question;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class QAllTest {
  private static final int VARIABLES = 8;
  private static final int[] NONE = {};
  private static final Options CHECKED = Options.defaults().withThreads(1).withVerify(true);

  /** A problem, and its answers by trying every assignment. */
  private static final class Sample {
    final int shared;
    final List<int[]> r = new ArrayList<>();
    final List<int[]> s = new ArrayList<>();
    final Map<Integer, BigDecimal> costs = new TreeMap<>();
    final QAllProblem problem;

    Sample(Random random) {
      shared = random.nextInt(6);
      int parts = 1 + random.nextInt(3);
      for (List<int[]> side : List.of(r, s)) {
        for (int left = random.nextInt(10); left > 0; left--) {
          side.add(
              RandomFormulas.clause(
                  random, VARIABLES, random.nextInt(200) == 0 ? 0 : 2 + random.nextInt(3), false));
        }
      }
      for (int gate = shared + 2; gate <= VARIABLES; gate += 1 + random.nextInt(3)) {
        int a = RandomFormulas.literal(random, gate - 1);
        int b = RandomFormulas.literal(random, gate - 1);
        s.addAll(
            random.nextBoolean()
                ? List.of(new int[] {-gate, a}, new int[] {-gate, b}, new int[] {gate, -a, -b})
                : List.of(
                    new int[] {-gate, a, b},
                    new int[] {-gate, -a, -b},
                    new int[] {gate, -a, b},
                    new int[] {gate, a, -b}));
      }
      for (List<int[]> side : List.of(r, s)) {
        side.replaceAll(
            clause ->
                IntArrays.filter(
                    clause, literal -> (Math.abs(literal) - Math.abs(clause[0])) % parts == 0));
        side.removeIf(clause -> clause.length == 1 && random.nextInt(4) > 0);
      }
      QAllProblem.Builder builder =
          QAllProblem.builder().shared(IntStream.rangeClosed(1, shared).toArray());
      for (int variable = 1; variable <= VARIABLES; variable++) {
        costs.put(variable, BigDecimal.valueOf(random.nextInt(30) - 8, 1));
        builder.cost(variable, costs.get(variable)).r(variable, -variable).s(variable, -variable);
      }
      r.forEach(builder::r);
      s.forEach(builder::s);
      problem = builder.build();
    }

    /**
     * By assignment to the shared variables: the least cost of the variables from {@code first}.
     */
    Map<Integer, BigDecimal> induced(List<int[]> theory, int[] fixed, int first) {
      Map<Integer, BigDecimal> least = new TreeMap<>();
      for (int bits : BruteForce.models(VARIABLES, theory)) {
        if (BruteForce.satisfies(
            bits, Arrays.stream(fixed).mapToObj(literal -> new int[] {literal}).toList())) {
          BigDecimal cost =
              IntStream.rangeClosed(first, VARIABLES)
                  .filter(v -> (bits >> (v - 1) & 1) == 1)
                  .mapToObj(costs::get)
                  .reduce(BigDecimal.ZERO, BigDecimal::add);
          least.merge(bits & ((1 << shared) - 1), Decimals.plain(cost), BigDecimal::min);
        }
      }
      return least;
    }

    void check(Verdict verdict, Question question, int[] given, int[] manifestations) {
      Map<Integer, BigDecimal> ofR = induced(r, given, 1);
      Map<Integer, BigDecimal> ofS =
          induced(s, IntArrays.concat(given, manifestations), shared + 1);
      boolean holds = ofS.keySet().containsAll(ofR.keySet());
      assertEquals(Status.COMPLETE, verdict.outcome().status());
      assertEquals(Optional.of(holds), verdict.holds());
      assertEquals(ofR.isEmpty() || ofS.isEmpty(), verdict.remark().isPresent());
      Optional<BigDecimal> expected = Optional.empty();
      if (question == Question.MIN_UNSAT) {
        expected =
            ofR.keySet().stream()
                .filter(q -> !ofS.containsKey(q))
                .map(ofR::get)
                .min(Comparator.naturalOrder());
      } else if (question == Question.MAX_MINSAT && holds) {
        expected = ofR.keySet().stream().map(ofS::get).max(Comparator.naturalOrder());
      }
      assertEquals(expected, verdict.outcome().best().flatMap(Valuation::cost));
      assertEquals(!holds || expected.isPresent(), verdict.outcome().best().isPresent());
    }
  }

  @Property(tries = 3000, seed = "1")
  void agreesWithBruteForce(
      @ForAll long seed, @ForAll Question question, @ForAll QAll.Algorithm algorithm) {
    Sample sample = new Sample(new Random(seed));
    sample.check(QAll.solve(sample.problem, question, algorithm, CHECKED), question, NONE, NONE);
  }

  /**
   * Where a switch is on, S copies 60 bits, which expansion alone would try in all their values.
   */
  @Test
  void choicesThatFollowTheSharedVariablesAreLearnedOnOneThreadOrTwo() {
    int bits = 60;
    int on = bits + 1;
    for (int threads = 1; threads <= 2; threads++) {
      for (boolean holds : new boolean[] {true, false}) {
        QAllProblem.Builder builder = QAllProblem.builder().shared(on);
        for (int x = 1; x <= bits; x++) {
          int y = on + x;
          int differs = y + bits;
          builder.shared(x).s(-on, -differs);
          builder.s(-differs, x, y).s(-differs, -x, -y).s(differs, -x, y).s(differs, x, -y);
        }
        if (!holds) {
          builder.s(IntStream.rangeClosed(on, on + bits).map(variable -> -variable).toArray());
        }
        Options options = CHECKED.withThreads(threads);
        assertEquals(
            Optional.of(holds), QAll.solve(builder.build(), Question.HOLDS, options).holds());
      }
    }
  }

  /** Pairs of faults that exclude each other, each with two remedies, all under one switch. */
  @Test
  void workIsLinearInTheNumberOfIndependentFaults() {
    int pairs = 60;
    int power = 6 * pairs + 1;
    for (Question question : Question.values()) {
      QAllProblem.Builder builder = QAllProblem.builder().shared(power).r(power);
      for (int fault = 1; fault <= 2 * pairs; fault++) {
        int remedy = 2 * pairs + 2 * fault;
        builder.shared(fault).s(-power, -fault, remedy - 1, remedy).s(-remedy, 1 - remedy, fault);
        builder.cost(fault, BigDecimal.ONE).cost(remedy, BigDecimal.TEN);
        builder.cost(remedy - 1, BigDecimal.valueOf(2 + fault % 2));
        if (fault % 2 == 0) {
          builder.r(-fault, 1 - fault).r(fault, fault - 1);
        }
      }
      if (question == Question.MIN_UNSAT) {
        builder.s(-2 * pairs);
      }
      QAllProblem problem = builder.build();
      for (Verdict verdict :
          List.of(
              QAll.solve(problem, question, CHECKED),
              CompiledQAll.of(problem, CHECKED).solve(question, NONE, NONE, CHECKED))) {
        assertEquals(Optional.of(question != Question.MIN_UNSAT), verdict.holds());
        assertEquals(
            Map.of(Question.MIN_UNSAT, pairs, Question.MAX_MINSAT, 3 * pairs)
                .getOrDefault(question, 0),
            verdict.outcome().best().flatMap(Valuation::cost).orElse(BigDecimal.ZERO).intValue());
        assertTrue(verdict.outcome().statistics().get("SAT calls") < 60L * pairs);
      }
    }
  }

  @Property(tries = 400, seed = "2")
  void compiledCasesAgreeWithBruteForce(@ForAll long seed, @ForAll boolean vectors) {
    Random random = new Random(seed);
    Sample sample = new Sample(random);
    CompiledQAll compiled =
        CompiledQAll.of(
            sample.problem, vectors ? CHECKED : CHECKED.withBudget(Budget.of(Duration.ZERO)));
    if (!vectors || Threshold.QBF_VECTORS.get() == Threshold.QBF_VECTORS.standard) {
      assertEquals(vectors, compiled.hasVectors());
    }
    random
        .longs(8)
        .parallel()
        .mapToObj(Random::new)
        .forEach(
            own -> {
              int[] given = RandomFormulas.clause(own, VARIABLES, own.nextInt(3), false);
              int[] manifestations = RandomFormulas.clause(own, VARIABLES, own.nextInt(2), false);
              Question question = List.of(Question.values()).get(own.nextInt(3));
              sample.check(
                  compiled.solve(question, given, manifestations, CHECKED),
                  question,
                  given,
                  manifestations);
            });
  }

  @Property(tries = 500, seed = "3")
  void aFormulaFailsExactlyIfItsAbductionProblemHasAnExplanation(@ForAll long seed) {
    QAllProblem problem = new Sample(new Random(seed)).problem;
    assertEquals(
        QAll.solve(problem, Question.HOLDS, CHECKED).holds().orElseThrow(),
        Abduction.cheapest(Transformations.toAbduction(problem), CHECKED).best().isEmpty());
  }

  @Property(tries = 500, seed = "4")
  void theCheapestCounterexampleIsTheCheapestExplanation(@ForAll long seed) {
    AbductionProblem problem = RandomFormulas.abduction(new Random(seed), 7, 6);
    assertEquals(
        Abduction.cheapest(problem, CHECKED).best().map(best -> Decimals.plain(best.cost())),
        QAll.solve(Transformations.toQAll(problem), Question.MIN_UNSAT, CHECKED)
            .outcome()
            .best()
            .flatMap(Valuation::cost));
  }

  @Property(tries = 500, seed = "5")
  void minSatAndMinimalSatAgreeWithBruteForce(@ForAll long seed) {
    Sample sample = new Sample(new Random(seed));
    Formula formula = sample.problem.s();
    assertEquals(
        sample.induced(sample.s, NONE, 1).values().stream().min(Comparator.naturalOrder()),
        MinSat.cheapest(formula, sample.costs, CHECKED).best().flatMap(Valuation::cost));
    int[] models = BruteForce.models(VARIABLES, sample.s);
    Optional<Valuation> minimal = MinSat.minimal(formula, Set.of(1, 2, 3, 4, 5), CHECKED).best();
    assertEquals(models.length > 0, minimal.isPresent());
    minimal.ifPresent(
        found -> {
          int bits =
              found.literals().stream()
                  .filter(literal -> literal > 0)
                  .mapToInt(literal -> 1 << (literal - 1))
                  .sum();
          assertTrue(BruteForce.satisfies(bits, sample.s));
          assertFalse(
              IntArrays.any(
                  models, other -> (other & 31 & ~bits) == 0 && (other & 31) != (bits & 31)));
        });
  }
}
