package dev.wherefore.internal.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.sat.Solver;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.ProofChecker;
import dev.wherefore.testing.RandomCircuits;
import dev.wherefore.testing.RandomFormulas;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class SingleCallTest {
  private static final Options TWO = Options.defaults().withThreads(2);

  @Property(tries = 12, seed = "1")
  void provesItsAnswerOnOneThreadOrTwo(@ForAll long seed, @ForAll boolean alone) {
    List<int[]> clauses = RandomCircuits.clauses(new Random(seed), 300, 245);
    decide(alone ? TWO.withThreads(1) : TWO, 300, clauses);
  }

  @Test
  void finishesAloneWhenTheExecutorNeverRunsTheTwin() {
    AtomicInteger submitted = new AtomicInteger();
    decide(TWO.withExecutor(task -> submitted.incrementAndGet()), 130, threeSat(130, 650));
    assertEquals(1, submitted.get());
  }

  @Test
  void stopsWhereverItsBudgetEnds() {
    List<int[]> clauses = threeSat(600, 2700);
    for (int checks = 0; checks < 300; checks += 1 + checks / 3) {
      AtomicInteger left = new AtomicInteger(checks);
      Budget budget = Budget.unlimited().until(() -> left.decrementAndGet() < 0);
      Context context = new Context(TWO.withBudget(budget));
      assertThrows(Stopped.class, () -> SingleCall.solve(context, 600, clauses));
    }
  }

  private static List<int[]> threeSat(int variables, int count) {
    Random random = new Random(1);
    return Stream.generate(() -> RandomFormulas.clause(random, variables, 3, false))
        .filter(clause -> IntStream.of(clause).map(Math::abs).distinct().count() == 3)
        .limit(count)
        .toList();
  }

  private static void decide(Options options, int variables, List<int[]> clauses) {
    ProofChecker checker = new ProofChecker(variables);
    clauses.forEach(checker::give);
    Solver solver = new Solver(variables, true, 50);
    solver.writeProofTo(checker::derive);
    Optional<Model> model = SingleCall.solve(new Context(options), solver, variables, clauses);
    assertTrue(model.isPresent() ? model.get().satisfiesAll(clauses) : checker.follows());
  }
}
