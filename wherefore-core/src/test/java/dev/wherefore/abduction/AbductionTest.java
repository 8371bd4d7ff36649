package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wherefore.abduction.Abduction.Algorithm;
import dev.wherefore.internal.subset.Run;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.testing.Agreement;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class AbductionTest {
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @Property(tries = 3000, seed = "1")
  void autoAgreesWithBruteForce(@ForAll long seed) {
    Agreement.ofAbduction(seed, Algorithm.AUTO, ONE_THREAD);
  }

  @Property(tries = 2000, seed = "2")
  void everyAlgorithmAgreesWithBruteForce(@ForAll long seed, @ForAll Algorithm algorithm) {
    Agreement.ofAbduction(seed, algorithm, Options.defaults());
  }

  /** Too large for brute force, but Hyper uses none of the reasoning that auto does. */
  @Property(tries = 300, seed = "3")
  void autoAgreesWithHyperOnLargerProblems(@ForAll long seed) {
    AbductionProblem problem = RandomFormulas.abduction(new Random(seed), 16, 20);
    assertEquals(
        Abduction.cheapest(problem, Algorithm.HYPER, ONE_THREAD).best().map(Explanation::cost),
        Abduction.cheapest(problem, ONE_THREAD.withVerify(true)).best().map(Explanation::cost));
  }

  @Property(tries = 2500, seed = "4")
  void listsEachMinimalExplanationOnce(@ForAll long seed) {
    Random random = new Random(seed);
    AbductionProblem problem = RandomFormulas.abduction(random, 2 + random.nextInt(7), 10);
    List<Integer> listed = new ArrayList<>();
    Outcome<Explanation> outcome =
        Abduction.all(
            problem, ONE_THREAD.withVerify(true), e -> listed.add(BruteForce.mask(e.hypotheses())));
    Collections.sort(listed);
    Set<Integer> truth = new BruteForce(problem.formula()).explanations(problem.manifestations());
    assertEquals(List.copyOf(truth), listed);
    assertEquals(Status.COMPLETE, outcome.status());
    assertEquals(truth.size(), outcome.count());
  }

  @Test
  void aListingThatIsCutShortSaysSo() {
    AbductionProblem.Builder builder = AbductionProblem.builder().observe("m");
    List.of("a", "b", "c").forEach(name -> builder.hypothesis(1, name).rule(List.of(name), "m"));
    List<Explanation> listed = new ArrayList<>();
    Outcome<Explanation> outcome =
        Abduction.all(builder.build(), ONE_THREAD.withMaxResults(2), listed::add);
    assertEquals(Status.RESULT_LIMIT, outcome.status());
    assertEquals(2, listed.size());
  }

  @Test
  void aSpentBudgetIsNotTakenForNoExplanation() {
    AbductionProblem problem = AbductionProblem.builder().hypothesis(1, "m").observe("m").build();
    for (Algorithm algorithm : Algorithm.values()) {
      Options spent = ONE_THREAD.withBudget(Budget.of(Duration.ZERO));
      Outcome<Explanation> outcome = Abduction.cheapest(problem, algorithm, spent);
      assertEquals(Status.OUT_OF_TIME, outcome.status());
      assertEquals(Optional.empty(), outcome.reason());
    }
  }

  @Test
  void oneMaxSatCallSolvesAnAcyclicHornProblem() {
    AbductionProblem.Builder builder = AbductionProblem.builder().observe("e20").clause("e0");
    for (int i = 1; i <= 20; i++) {
      builder.hypothesis(2, "a" + i).hypothesis(2, "b" + i).hypothesis(5, "c" + i);
      builder.rule(List.of("e" + (i - 1), "a" + i, "b" + i), "e" + i);
      builder.rule(List.of("e" + (i - 1), "c" + i), "e" + i);
    }
    Outcome<Explanation> outcome = Abduction.cheapest(builder.build(), ONE_THREAD);
    assertEquals(BigDecimal.valueOf(80), outcome.best().orElseThrow().cost());
    assertEquals(1, outcome.statistics().get("iterations"));
  }

  @Test
  void saysWhyThereIsNoExplanation() {
    assertEquals("the theory contradicts itself", reason(b -> b.clause("a").forbid("a")));
    assertEquals("the theory rules out 'm'", reason(b -> b.forbid("m")));
    assertEquals(
        "'m' does not follow even from all hypotheses together", reason(b -> b.hypothesis(1, "a")));
    assertEquals(
        "the theory rules out that the observations hold together",
        reason(b -> b.observe("n").forbid("m", "n").hypothesis(1, "m").hypothesis(1, "n")));
    assertEquals(
        "no set of hypotheses that is consistent with the theory entails all observations",
        reason(b -> b.hypothesis(1, "a").hypothesis(1, "-a")));
  }

  private static String reason(Consumer<AbductionProblem.Builder> content) {
    AbductionProblem.Builder builder = AbductionProblem.builder().observe("m");
    content.accept(builder);
    return Abduction.cheapest(builder.build(), ONE_THREAD).reason().orElseThrow();
  }

  @Test
  void theVerifierRejectsEachKindOfWrongAnswer() {
    AbductionProblem problem =
        AbductionProblem.builder()
            .hypothesis(1, "m")
            .hypothesis(1, "idle")
            .hypothesis(1, "impossible")
            .forbid("impossible")
            .observe("m")
            .build();
    Run<Explanation> run =
        Abduction.run(problem.system(), problem.formula(), ONE_THREAD.withVerify(true));
    assertEquals(1, run.any((context, each) -> each.accept(new int[] {0})).count());
    for (int[] wrong : new int[][] {{1}, {2}, {0, 1}}) {
      assertThrows(
          VerificationException.class, () -> run.any((context, each) -> each.accept(wrong)));
    }
  }
}
